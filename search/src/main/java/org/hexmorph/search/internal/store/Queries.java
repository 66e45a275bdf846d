package org.hexmorph.search.internal.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Method;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study.Sightings;
import org.hexmorph.search.internal.kind.Family;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.plan.Blueprint;

/** The questions that can be put to a study of any format, by its reader or its writer. */
public final class Queries {
  private static final int MAX_RANKED = 200_000;

  /** Of a census's confirmed sets, those that it lists. The sign keeps SQLite on the ranking. */
  private static final String LISTED =
      "+kind IS NOT NULL AND success >= " + Math.round(Kind.AGREEMENT * ResultTable.SCALE);

  public final Blueprint plan;
  final int format;
  final ResultTable table;

  public Queries(Database database, Path file) {
    format = Schema.format(database, file);
    plan = StoredPlan.read(database, format);
    table = new ResultTable(database, plan, format);
  }

  public static Progress progress(Database database) {
    return database.one(
        "SELECT runs, skipped, best, finished FROM progress",
        row -> new Progress(row.getLong(1), row.getLong(2), row.getDouble(3), row.getBoolean(4)));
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

  public List<Result> top(Database database, Ranking ranking) {
    // Sets that were scored before a correction are ranked only as long as there are no others.
    boolean current = format > 1 && exists(database, "revision = " + plan.revision());
    String rows = current ? "revision = " + plan.revision() : "1";
    if (!ranking.everySet() && plan.method() == Method.CENSUS) {
      return kinds(database, rows, ranking);
    }
    boolean confirmedOnly = !ranking.everySet() && exists(database, rows + " AND confirmed = 1");
    boolean distinct = !ranking.everySet() && plan.method() != Method.SWEEP;
    Measure measure = ranking.measure();
    Fate fate = ranking.fate();
    String key =
        measure != null
            ? measure.label()
            : confirmedOnly && distinct && format > 1 ? "standing" : "score";
    if (!table.has(key)) {
      return List.of();
    }
    String sql =
        "SELECT id, niche FROM packed WHERE "
            + rows
            + " AND "
            + key
            + " IS NOT NULL"
            + (confirmedOnly ? " AND confirmed = 1" : "")
            + (fate == null ? "" : " AND fate = " + table.fates.indexOf(fate.label()))
            + " ORDER BY "
            + key
            + (ranking.ascending() ? "" : " DESC")
            + ", id LIMIT "
            + (distinct ? MAX_RANKED : ranking.limit());
    Set<Long> niches = new HashSet<>();
    Set<Parameters> sets = new HashSet<>();
    List<Result> leaders = new ArrayList<>();
    database.scan(
        sql,
        row -> {
          if (!distinct || niches.add(row.getLong(2))) {
            // Format 1 could hold equal parameters under several ids.
            find(database, row.getLong(1))
                .filter(result -> !distinct || sets.add(result.parameters()))
                .ifPresent(leaders::add);
          }
          return leaders.size() < ranking.limit();
        });
    return leaders;
  }

  /** The set that stands highest in each kind, family by family unless a measure is asked for. */
  private List<Result> kinds(Database database, String rows, Ranking ranking) {
    Map<String, Result> best =
        new TreeMap<>(Comparator.comparing(Family::of).thenComparing(name -> name));
    table
        .where(
            database,
            "confirmed = 1 AND " + LISTED + " AND " + rows + " ORDER BY standing DESC, id")
        .forEach(result -> best.putIfAbsent(result.summary().kind().orElseThrow(), result));
    Measure measure = ranking.measure();
    ToDoubleFunction<Result> key =
        result ->
            measure == null ? 0 : result.summary().mean(measure) * (ranking.ascending() ? 1 : -1);
    return best.values().stream()
        .filter(result -> ranking.fate() == null || result.summary().fate() == ranking.fate())
        .filter(result -> !Double.isNaN(key.applyAsDouble(result)))
        .sorted(Comparator.comparingDouble(key))
        .limit(ranking.limit())
        .toList();
  }

  public boolean hasRevisions() {
    return format > 1;
  }

  public boolean hasKinds() {
    return table.has(ResultTable.KIND);
  }

  /** The confirmed set with the highest score, of those that a search was not given. */
  public Optional<Result> challenger(Database database) {
    List<Parameters> given = List.copyOf(plan.givenSets());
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

  /** The first set that showed a kind, on however short a look, and how many have. */
  public Sightings sightings(Database database, String kind) {
    return database
        .list(
            "SELECT min(id), count(*) FROM packed WHERE kind = ?",
            row -> new Sightings(row.getLong(1), row.getLong(2)),
            kind)
        .get(0);
  }

  /** The score of a search's first confirmed set, or the number of kinds that a census lists. */
  Optional<Double> firstScore(Database database) {
    if (plan.method() == Method.CENSUS) {
      return Optional.of(
          (double)
              database.number(
                  "SELECT count(DISTINCT +kind) FROM packed INDEXED BY ranking WHERE confirmed = 1 AND "
                      + LISTED
                      + " AND revision = "
                      + plan.revision()));
    }
    return database
        .list(
            "SELECT score / 1e4 FROM packed WHERE confirmed = 1 AND revision = ? ORDER BY standing DESC, id LIMIT 1",
            row -> row.getDouble(1),
            plan.revision())
        .stream()
        .findFirst();
  }

  private static boolean exists(Database database, String condition) {
    return database.number("SELECT EXISTS (SELECT 1 FROM packed WHERE " + condition + ")") == 1;
  }
}
