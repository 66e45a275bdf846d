package org.hexmorph.search.internal.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Method;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.strategy.Batch;
import org.hexmorph.search.internal.strategy.Checkpoint;
import org.hexmorph.search.internal.strategy.Job;
import org.hexmorph.search.internal.strategy.Strategy;

/** The one writer of a study. */
public final class StudyWriter implements AutoCloseable {
  private static final int CARRIED_ON = Axis.BINS * Axis.BINS;

  /** What the user should know of how the study was taken up. */
  public final List<String> notices = new ArrayList<>();

  private final Blueprint plan;
  private final FolderLock lock;
  private final Database database;
  private final Queries queries;

  public StudyWriter(Blueprint plan, Path folder) {
    this.plan = plan;
    Path file = folder.resolve(Schema.FILE);
    // A link to a study is that study, and needs its lock.
    lock =
        FolderLock.acquire(
            Files.isSymbolicLink(file) ? requireNonNull(Schema.target(file).getParent()) : folder);
    Database opened = null;
    try {
      Queries found = Files.exists(file) ? inspect(file, folder) : null;
      if (found == null) {
        Schema.create(plan, file);
      }
      opened = new Database(file, "mode=rw", file);
      database = opened;
      database.execute("PRAGMA synchronous = NORMAL");
      database.execute("PRAGMA journal_size_limit = " + (8 << 20));
      database.execute("BEGIN");
      if (found != null && found.format < Schema.FORMAT) {
        Schema.migrate(database, plan);
      }
      if (ResultTable.extend(database, plan)) {
        putPending(List.of()); // They lack the new measures.
      }
      StoredPlan.writeSettings(plan, database);
      StoredPlan.writeList(plan, database);
      queries = new Queries(database, file);
      catchUpWithRevisions();
      if (found != null && StoredPlan.grown(found.plan, plan).contains("repeat")) {
        startOver(
            "This sweep now has more seeds for each point, so its points are run again with all of them.");
      }
      commit();
      ResolvedFile.write(plan, found == null ? null : found.plan, folder, notices);
    } catch (RuntimeException e) {
      try (lock) {
        if (opened != null) {
          opened.close();
        }
      }
      throw e;
    }
  }

  /** Looks without writing, so that a study that is refused stays as it was. */
  private Queries inspect(Path file, Path folder) {
    try (Snapshot snapshot = new Snapshot(file)) {
      Queries found = snapshot.read(stored -> new Queries(stored, file));
      boolean rewritten =
          found.format < 2
              || snapshot.read(stored -> stored.number("SELECT strategyRevision FROM checkpoint"))
                  != Strategy.of(found.plan).revision();
      StoredPlan.requireResumable(found.plan, plan, rewritten, folder);
      return found;
    }
  }

  /** A checkpoint is of use only to the strategy and the objective that wrote it. */
  private void catchUpWithRevisions() {
    Strategy strategy = Strategy.of(plan);
    boolean corrected =
        database.number("SELECT objectiveRevision FROM checkpoint") != plan.revision();
    boolean rewritten =
        database.number("SELECT strategyRevision FROM checkpoint") != strategy.revision();
    long lastId = Queries.lastId(database);
    if (lastId == 0 && (corrected || rewritten)) {
      save(new Checkpoint(0, 0), strategy, new Progress(0, 0, 0, false));
    } else if (plan.method() == Method.SWEEP && corrected) {
      startOver("This sweep's scoring has been corrected, so its points are scored again.");
    } else if (corrected || rewritten) {
      Progress progress = Queries.progress(database);
      strategy.carryOn(queries.top(database, Ranking.best(CARRIED_ON)), lastId);
      save(new Checkpoint(checkpoint().generation() + 1, progress.runs()), strategy, progress);
      notices.add(
          "Another version of the "
              + (corrected ? "objective" : "search")
              + " began this study, so it carries on from its best stored sets"
              + (corrected ? ", and the earlier scores are not ranked with the new." : "."));
    }
    if (corrected || rewritten) {
      putPending(List.of());
    }
    database.execute(
        "UPDATE checkpoint SET strategyRevision = ?, objectiveRevision = ?",
        strategy.revision(),
        plan.revision());
  }

  /** Visits a sweep's points again. Each row stays until its new result replaces it. */
  private void startOver(String why) {
    save(new Checkpoint(0, 0), Strategy.of(plan), new Progress(0, 0, 0, false));
    putPending(List.of());
    database.execute("DELETE FROM history");
    notices.add(why);
  }

  public Checkpoint checkpoint() {
    return database.one(
        "SELECT generation, runs FROM checkpoint",
        row -> new Checkpoint(row.getLong(1), row.getLong(2)));
  }

  /** The strategy as it was at the checkpoint. */
  public Strategy strategy() {
    Strategy strategy = Strategy.of(plan);
    byte[] state = database.one("SELECT state FROM checkpoint", row -> row.getBytes(1));
    try {
      // A study that has not begun has one byte.
      if (state.length > 1) {
        strategy.restore(state);
      }
    } catch (IOException e) {
      throw new InputException("The study's checkpoint is damaged, so it cannot be resumed.", e);
    }
    if (plan.method() != Method.SWEEP) {
      queries.table.forEachPoint(database, strategy::remember);
    }
    return strategy;
  }

  public SortedMap<Long, Double> history() {
    return Queries.history(database);
  }

  public Optional<Result> resultOf(Job job) {
    // Most jobs have no row, and asking for all columns costs far more than for one.
    return database
        .list(
            "SELECT id FROM packed WHERE id = ? AND runs = ? AND revision = ?",
            row -> row.getLong(1),
            job.id(),
            job.runs(plan),
            plan.revision())
        .stream()
        .flatMap(id -> queries.table.where(database, "id = ?", id).stream())
        .filter(result -> result.parameters().equals(job.parameters()))
        .findFirst();
  }

  public void put(List<Batch.Scored> results) {
    queries.table.put(database, results);
  }

  /** The single runs that an earlier sitting left of its unfinished blocks. */
  public List<Batch.Run> pending() {
    return database.list(
        "SELECT id, place, outcome FROM pending",
        row -> run(row.getLong(1), row.getInt(2), row.getString(3)));
  }

  public void putPending(List<Batch.Run> runs) {
    database.execute("DELETE FROM pending");
    database.executeAll(
        "INSERT INTO pending VALUES (?, ?, ?)",
        runs.stream()
            .map(
                run ->
                    List.of(
                        run.id(),
                        run.place(),
                        text(run.outcome())
                            + " score="
                            + run.score()
                            + " success="
                            + run.success())));
  }

  private static String text(Outcome outcome) {
    return Arrays.stream(Measure.values())
        .filter(measure -> !Double.isNaN(outcome.get(measure)))
        .map(measure -> " " + measure.label() + "=" + outcome.get(measure))
        .collect(joining("", "fate=" + outcome.fate().label(), ""));
  }

  private static Batch.Run run(long id, int place, String text) {
    Map<String, String> values = Splitter.on(' ').withKeyValueSeparator('=').split(text);
    ToDoubleFunction<String> number = name -> Double.parseDouble(values.getOrDefault(name, "NaN"));
    Outcome outcome =
        new Outcome(
            Fate.named(requireNonNull(values.get("fate"))),
            measure -> number.applyAsDouble(measure.label()));
    return new Batch.Run(
        id,
        place,
        outcome,
        number.applyAsDouble("score"),
        Boolean.parseBoolean(values.get("success")));
  }

  public void noteBest(long runs, double score) {
    database.execute("REPLACE INTO history VALUES (?, ?)", runs, score);
  }

  /** The score of a search's first confirmed set. */
  public Optional<Double> firstScore() {
    return queries.firstScore(database);
  }

  /** A search's best score is that of the set that ranks first. */
  public Progress withBest(Progress progress) {
    return plan.method() == Method.SWEEP
        ? progress
        : new Progress(
            progress.runs(), progress.skipped(), firstScore().orElse(0.0), progress.finished());
  }

  public void save(Checkpoint checkpoint, Strategy strategy, Progress progress) {
    try {
      database.execute(
          "UPDATE checkpoint SET generation = ?, runs = ?, state = ?",
          checkpoint.generation(),
          checkpoint.runs(),
          strategy.save());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    database.execute(
        "UPDATE progress SET runs = ?, skipped = ?, best = ?, finished = ?",
        progress.runs(),
        progress.skipped(),
        progress.best(),
        progress.finished());
  }

  public void commit() {
    database.execute("COMMIT");
    database.execute("BEGIN");
  }

  /** Drops whatever has not been committed. */
  @Override
  public void close() {
    try (lock) {
      database.close();
    }
  }
}
