package org.hexmorph.search.internal.store;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.PreparedStatement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.strategy.Checkpoint;
import org.hexmorph.search.internal.strategy.Job;

/** The one writer of a study. Its lock is the operating system's, so it cannot go stale. */
public final class StudyWriter implements AutoCloseable {
  private final FileChannel lock;
  private final Database database;
  private final ResultTable table;
  private final PreparedStatement insert;
  private double best = Double.NaN;

  public StudyWriter(Plan plan, Path folder) {
    table = new ResultTable(plan.space());
    Path file = folder.resolve(Database.FILE);
    try {
      Files.createDirectories(folder);
      lock =
          FileChannel.open(
              folder.resolve("study.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new InputException(
          "Cannot write to "
              + folder
              + ": it must be a folder that you may write to, on a disk with room.",
          e);
    }
    try {
      acquire(folder);
      if (!Files.exists(file)) {
        Schema.create(plan, file);
      }
      requireSamePlan(plan, folder);
      database = Database.open(folder);
    } catch (RuntimeException e) {
      unlock();
      throw e;
    }
    database.execute("PRAGMA synchronous = NORMAL");
    database.execute("BEGIN");
    insert = database.call(open -> open.prepareStatement(table.insert()));
  }

  private void acquire(Path folder) {
    String busy =
        "Another hexmorph is writing to " + folder + "; stop it, or choose another --out.";
    try {
      if (lock.tryLock() == null) {
        throw new InputException(busy);
      }
    } catch (OverlappingFileLockException e) {
      throw new InputException(busy, e);
    } catch (IOException e) {
      throw new InputException(
          folder + " is on a file system without locks; choose a local --out.", e);
    }
  }

  private static void requireSamePlan(Plan plan, Path folder) {
    try (Study study = Study.open(folder)) {
      Map<String, String> there = study.plan().settings();
      Map<String, String> here = plan.settings();
      String differences =
          Sets.union(there.keySet(), here.keySet()).stream()
              .filter(key -> !Objects.equals(there.get(key), here.get(key)))
              .limit(4)
              .map(
                  key ->
                      key
                          + " is "
                          + there.getOrDefault(key, "unset")
                          + " there and "
                          + here.getOrDefault(key, "unset")
                          + " here")
              .collect(joining(", "));
      if (!differences.isEmpty()) {
        throw new InputException(
            folder
                + " holds a different study ("
                + differences
                + "); repeat its settings or choose another --out.");
      }
    }
  }

  public Checkpoint checkpoint() {
    return database.one(
        "SELECT generation, runs, state FROM checkpoint",
        row -> new Checkpoint(row.getLong(1), row.getLong(2), row.getBytes(3)));
  }

  public Optional<Result> resultOf(Job job) {
    return table
        .find(database, job.id())
        .filter(result -> result.runs() == job.earlierRuns() + job.seeds());
  }

  public void put(List<Result> results) {
    database.call(
        open -> {
          for (Result result : results) {
            table.bind(result, insert);
            insert.executeUpdate();
          }
          return true;
        });
  }

  public void noteBest(long runs, double score) {
    if (score != best) {
      database.execute("REPLACE INTO history VALUES (?, ?)", runs, score);
      best = score;
    }
  }

  public void commit(Checkpoint checkpoint, Progress progress) {
    database.execute(
        "UPDATE checkpoint SET generation = ?, runs = ?, state = ?",
        checkpoint.generation(),
        checkpoint.runs(),
        checkpoint.state());
    database.execute(
        "UPDATE progress SET runs = ?, skipped = ?, best = ?, finished = ?",
        progress.runs(),
        progress.skipped(),
        progress.best(),
        progress.finished());
    database.execute("COMMIT");
    database.execute("BEGIN");
  }

  /** Drops whatever has not been committed. */
  @Override
  public void close() {
    try {
      database.close();
    } finally {
      unlock();
    }
  }

  private void unlock() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
