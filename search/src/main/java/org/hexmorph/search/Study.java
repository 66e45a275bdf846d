package org.hexmorph.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.search.internal.store.Database;
import org.hexmorph.search.internal.store.ResultTable;

/** A study's results as they stood when it was opened. It may still be running. */
public final class Study implements AutoCloseable {
  private static final int MAX_RANKED = 200_000;

  private final Database database;
  private final Plan plan;
  private final ResultTable table;

  private Study(Database database) {
    this.database = database;
    database.execute("PRAGMA query_only = ON");
    database.execute("BEGIN");
    PlanBuilder builder = Plan.builder();
    database.list(
        "SELECT key, value FROM settings", row -> builder.put(row.getString(1), row.getString(2)));
    plan = builder.build();
    table = new ResultTable(plan.space());
  }

  /**
   * Opens the study in a folder.
   *
   * @throws InputException if there is none, or it cannot be read
   */
  public static Study open(Path folder) {
    Database database = Database.open(folder);
    try {
      return new Study(database);
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  public Plan plan() {
    return plan;
  }

  public Progress progress() {
    return database.one(
        "SELECT runs, skipped, best, finished FROM progress",
        row -> new Progress(row.getLong(1), row.getLong(2), row.getDouble(3), row.getBoolean(4)));
  }

  /** The best confirmed score, by the number of runs at which it changed. */
  public SortedMap<Long, Double> history() {
    SortedMap<Long, Double> history = new TreeMap<>();
    database
        .list("SELECT runs, best FROM history", row -> Map.entry(row.getLong(1), row.getDouble(2)))
        .forEach(point -> history.put(point.getKey(), point.getValue()));
    return history;
  }

  public Optional<Result> find(long id) {
    return table.find(database, id);
  }

  /** Hands over every result in the order of the ids, without holding them. */
  public void forEach(Consumer<Result> action) {
    database.scan(
        "SELECT * FROM packed ORDER BY id",
        row -> {
          action.accept(table.read(row));
          return true;
        });
  }

  /** At most so many results, evenly spaced over the ids. */
  public List<Result> sample(int limit) {
    long last = database.one("SELECT max(id) FROM packed", row -> row.getLong(1));
    long count = Math.min(limit, last);
    return LongStream.rangeClosed(1, count)
        .mapToObj(i -> find(i * last / count))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The leading results. Until a first set is confirmed, unconfirmed ones stand in. */
  public List<Result> top(Ranking ranking) {
    boolean confirmedOnly =
        !ranking.everySet()
            && database.one(
                "SELECT EXISTS (SELECT 1 FROM packed WHERE confirmed = 1)",
                row -> row.getBoolean(1));
    Measure measure = ranking.measure();
    Fate fate = ranking.fate();
    String key = measure == null ? "score" : measure.label();
    boolean distinct = !ranking.everySet() && plan.method() != Method.SWEEP;
    String sql =
        "SELECT id, niche FROM packed WHERE "
            + key
            + " IS NOT NULL"
            + (confirmedOnly ? " AND confirmed = 1" : "")
            + (fate == null ? "" : " AND fate = " + fate.ordinal())
            + " ORDER BY "
            + key
            + (ranking.ascending() ? "" : " DESC")
            + ", id LIMIT "
            + (distinct ? MAX_RANKED : ranking.limit());
    Set<Long> niches = new HashSet<>();
    List<Result> leaders = new ArrayList<>();
    database.scan(
        sql,
        row -> {
          if (!distinct || niches.add(row.getLong(2))) {
            find(row.getLong(1)).ifPresent(leaders::add);
          }
          return leaders.size() < ranking.limit();
        });
    return leaders;
  }

  @Override
  public void close() {
    database.close();
  }
}
