package org.hexmorph.search.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;

/** The questions that can be put to a study of any format, by its reader or its writer. */
public final class Queries {

  public final Plan plan;
  public final int format;
  public final ResultTable table;

  public Queries(Database database, Plan plan, int format) {
    this.plan = plan;
    this.format = format;
    table = new ResultTable(database, plan, format);
  }

  public static Progress progress(Database database, DoubleFunction<Progress.Headway> headway) {
    return database.one(
        "SELECT runs, skipped, best, finished FROM progress",
        row ->
            new Progress(
                row.getLong(1),
                row.getLong(2),
                headway.apply(row.getDouble(3)),
                row.getBoolean(4)));
  }

  public static SortedMap<Long, Double> history(Database database) {
    SortedMap<Long, Double> history = new TreeMap<>();
    database
        .list("SELECT runs, best FROM history", row -> Map.entry(row.getLong(1), row.getDouble(2)))
        .forEach(point -> history.put(point.getKey(), point.getValue()));
    return history;
  }

  public static long lastId(Database database) {
    return database.number("SELECT max(id) FROM packed");
  }

  public Optional<Result> find(Database database, long id) {
    return table.where(database, "id = ?", id).stream().findFirst();
  }

  public List<Result> after(Database database, long id, int limit) {
    return table.where(database, "id > ? ORDER BY id LIMIT ?", id, limit);
  }

  /** Cuts the ids into equal stretches, and takes the first set after a random place in each. */
  public List<Result> sample(Database database, int limit) {
    long last = lastId(database);
    long count = Math.min(limit, last);
    Random jitter = new Random(1);
    StringJoiner stretches = new StringJoiner(",", "[", "]");
    for (long i = 0; i < count; i++) {
      long first = i * last / count;
      long end = (i + 1) * last / count;
      stretches.add("[" + (first + (long) (jitter.nextDouble() * (end - first))) + "," + end + "]");
    }
    return table.where(
        database,
        """
        id IN (
          SELECT (SELECT min(id) FROM packed WHERE id > stretch.value ->> 0 AND id <= stretch.value ->> 1)
          FROM json_each(?) AS stretch)
        ORDER BY id
        """,
        stretches.toString());
  }

  /** The revision of the objective that scored a set. */
  public int revisionOf(Database database, long id) {
    return format < 2
        ? 1
        : database
            .list("SELECT revision FROM packed WHERE id = ?", row -> row.getInt(1), id)
            .stream()
            .findFirst()
            .orElse(plan.revision());
  }

  /** Whether a column is stored as the number that users see. */
  public boolean stores(String column) {
    return table.has(column)
        && !List.of("fate", ResultTable.KIND, ResultTable.CONDITION).contains(column);
  }

  public boolean hasRevisions() {
    return format > 1;
  }

  public boolean hasKinds() {
    return table.has(ResultTable.KIND);
  }

  /** The confirmed set with the highest score, of those that a search was not given. */
  public Optional<Result> challenger(Database database) {
    Set<Parameters> given = Set.copyOf(plan.givenSets());
    return table
        .where(
            database,
            "confirmed = 1 AND revision = ? ORDER BY score DESC, id LIMIT ?",
            plan.revision(),
            given.size() + 1)
        .stream()
        .filter(result -> !given.contains(result.parameters()))
        .findFirst();
  }

  /**
   * The first set that showed a kind, at whichever stage, how many have, and how many of those had
   * no term.
   */
  public record Seen(long firstId, long sets, long plainSets) {}

  public Seen sightings(Database database, String kind) {
    return database
        .list(
            "SELECT min(id), count(*), sum("
                + ResultTable.termCount(plan)
                + " = 0) FROM packed WHERE kind = ?",
            row -> new Seen(row.getLong(1), row.getLong(2), row.getLong(3)),
            kind)
        .get(0);
  }
}
