package org.hexmorph.search.internal.store;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.files.OutcomeText;
import org.hexmorph.search.internal.sort.Sort;
import org.hexmorph.search.internal.sort.Sorts;
import org.hexmorph.search.internal.strategy.Batch;
import org.hexmorph.search.internal.strategy.Checkpoint;
import org.hexmorph.search.internal.strategy.Job;
import org.hexmorph.search.internal.strategy.Strategy;
import org.hexmorph.search.internal.table.Database;
import org.hexmorph.search.internal.table.Queries;
import org.hexmorph.search.internal.table.ResultTable;
import org.hexmorph.search.internal.table.Rows;

/** The one writer of a study. */
public final class StudyWriter implements AutoCloseable {
  private static final int CARRIED_ON = 1000;
  private static final int WITNESSES = 4;

  /** What the user should know of how the study was taken up. */
  public final List<String> notices = new ArrayList<>();

  private final Plan plan;
  private final Sort sort;
  private final FolderLock lock;
  private final Database database;
  private final Queries queries;

  public StudyWriter(Plan plan, Path folder) {
    this.plan = plan;
    sort = Sorts.of(plan);
    sort.requireWork(plan);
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
      database.execute("PRAGMA checkpoint_fullfsync = ON"); // Or macOS only asks the disk to write.

      database.execute("PRAGMA journal_size_limit = " + (8 << 20));
      database.execute("BEGIN");
      if (found != null && found.format < Schema.FORMAT) {
        Schema.migrate(database);
      }
      if (ResultTable.extend(database, plan)) {
        putPending(List.of()); // They lack the new measures.
        database.execute("DELETE FROM listed"); // It is written again, as it is now spelt.
      }
      if (!database.columns("checkpoint").contains("checksum")) {
        database.execute("ALTER TABLE checkpoint ADD checksum INTEGER");
      }
      sort.indexes().forEach(index -> database.execute("CREATE INDEX IF NOT EXISTS " + index));
      StoredPlan.writeSettings(plan, database);
      StoredPlan.writeList(plan, database);
      queries = Schema.open(database, file);
      catchUp(found != null && !found.plan.targets().equals(plan.targets()));
      if (found != null
          && sort.grown(found.plan, plan).contains(new StudyKey(Quantity.REPEAT.key))) {
        startOver(
            "This sweep now has more seeds for each point, so its points are run again with all of them.");
      }
      commit();
      ResolvedFile.write(
          plan,
          found == null || !PlanKeys.of(found.plan).equals(PlanKeys.of(plan)),
          folder,
          notices);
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
      Queries found = snapshot.read(stored -> Schema.open(stored, file));
      boolean rewritten =
          found.format < 2
              || snapshot.read(stored -> stored.number("SELECT strategyRevision FROM checkpoint"))
                  != sort.strategy(plan).revision();
      StoredPlan.requireResumable(found.plan, plan, rewritten, folder);
      return found;
    }
  }

  /**
   * A checkpoint is of use only to the strategy and the objective that wrote it, and only if it is
   * whole.
   */
  private void catchUp(boolean retargeted) {
    Strategy strategy = sort.strategy(plan);
    boolean corrected =
        retargeted
            || database.number("SELECT objectiveRevision FROM checkpoint") != plan.revision();
    boolean rewritten =
        database.number("SELECT strategyRevision FROM checkpoint") != strategy.revision();
    if (!corrected && !rewritten && restore(sort.strategy(plan))) {
      return;
    }
    long lastId = Queries.lastId(database);
    if (lastId == 0) {
      save(new Checkpoint(0, 0), strategy, new Progress(0, 0, sort.describe(0), false));
    } else if (!strategy.carryOn(
        () -> new Rows(queries, database).top(Ranking.best(CARRIED_ON), sort::ranked), lastId)) {
      startOver(
          corrected
              ? "This sweep's scoring has been corrected, so its points are scored again."
              : "This sweep's checkpoint is damaged, so its points are run again.");
    } else {
      Progress progress = progress();

      save(new Checkpoint(checkpoint().generation() + 1, progress.runs()), strategy, progress);
      notices.add(
          (corrected || rewritten
                  ? "Another version of the "
                      + (corrected ? "objective" : "search")
                      + " began this study"
                  : "This study's checkpoint is damaged")
              + ", so it carries on from its best stored sets"
              + (corrected ? ", and the earlier scores are not ranked with the new." : "."));
    }
    putPending(List.of());
    database.execute(
        "UPDATE checkpoint SET strategyRevision = ?, objectiveRevision = ?",
        strategy.revision(),
        plan.revision());
  }

  /** Gives a strategy its saved state, unless that is damaged. A release kept no checksum. */
  private boolean restore(Strategy strategy) {
    byte[] state =
        database.one(
            "SELECT coalesce(state, x'') FROM checkpoint",
            row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]));
    long checksum = checksum(checkpoint(), state);
    if (database.number("SELECT coalesce(checksum, " + checksum + ") FROM checkpoint")
        != checksum) {
      return false;
    }
    try {
      // A study that has not begun has one byte.
      if (state.length != 1) {
        strategy.restore(state);
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static long checksum(Checkpoint checkpoint, byte[] state) {
    return Hashing.crc32()
        .newHasher()
        .putLong(checkpoint.generation())
        .putLong(checkpoint.runs())
        .putBytes(state)
        .hash()
        .padToLong();
  }

  public Progress progress() {
    return Queries.progress(database, sort::describe);
  }

  /** A few results that are cheap to score again: the highest, and some from all over the study. */
  public List<Result> witnesses() {
    String cheap =
        "revision = " + plan.revision() + " AND seeds <= 16 * (SELECT min(seeds) FROM packed)";
    return Stream.concat(
            queries
                .table
                .where(database, cheap + " ORDER BY score DESC, id LIMIT ?", WITNESSES)
                .stream(),
            queries
                .table
                .where(
                    database,
                    cheap + " AND score > 0 ORDER BY id * 7919 % 1009, id LIMIT ?",
                    WITNESSES)
                .stream())
        .toList();
  }

  /** Visits a sweep's points again. Each row stays until its new result replaces it. */
  private void startOver(String why) {
    save(new Checkpoint(0, 0), sort.strategy(plan), new Progress(0, 0, sort.describe(0), false));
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
    Strategy strategy = sort.strategy(plan);
    restore(strategy);
    strategy.remember(action -> queries.table.forEachPoint(database, action));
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
                        OutcomeText.of(run.outcome())
                            + " score="
                            + run.score()
                            + " success="
                            + run.success())));
  }

  private static Batch.Run run(long id, int place, String text) {
    Map<String, String> values = OutcomeText.values(text);
    return new Batch.Run(
        id,
        place,
        OutcomeText.read(values),
        Double.parseDouble(values.getOrDefault("score", "NaN")),
        Boolean.parseBoolean(values.get("success")));
  }

  /** Counts the new sets among some jobs by their terms, since a census keeps no row for most. */
  void noteTried(List<Job> jobs) {
    jobs.stream()
        .filter(job -> job.earlierRuns() == 0)
        .collect(
            Collectors.groupingBy(
                job -> plan.space().termCount(job.parameters()), Collectors.counting()))
        .forEach(
            (terms, sets) ->
                database.execute(
                    "INSERT INTO tried VALUES (?, ?) ON CONFLICT DO UPDATE SET sets = sets + excluded.sets",
                    terms,
                    sets));
  }

  public void noteBest(long runs, double score) {
    database.execute("REPLACE INTO history VALUES (?, ?)", runs, score);
  }

  OptionalDouble headway(double seen) {
    return sort.headway(new Rows(queries, database), seen);
  }

  public void save(Checkpoint checkpoint, Strategy strategy, Progress progress) {
    try {
      byte[] state = strategy.save();
      database.execute(
          "UPDATE checkpoint SET generation = ?, runs = ?, state = ?, checksum = ?",
          checkpoint.generation(),
          checkpoint.runs(),
          state,
          checksum(checkpoint, state));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    database.execute(
        "UPDATE progress SET runs = ?, skipped = ?, best = ?, finished = ?",
        progress.runs(),
        progress.skipped(),
        progress.headway().value(),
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
