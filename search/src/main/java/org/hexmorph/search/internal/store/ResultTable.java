package org.hexmorph.search.internal.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Method;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.space.ColumnOrder;
import org.hexmorph.search.internal.strategy.Batch;

/**
 * How results lie in SQLite. Decimals are whole ten-thousandths, which take half the room. Columns
 * are found by name, and one that a study lacks reads as undefined.
 */
final class ResultTable {
  static final double SCALE = 1e4;

  /** SQLite stores it as NULL. */
  private static final Object UNDEFINED = Double.NaN;

  /** A row takes several kilobytes of heap until it is written. */
  private static final int ROWS_AT_ONCE = 256;

  static final String KIND = "kind";
  private static final List<String> PLAIN =
      List.of("id", "runs", "seed", "confirmed", "niche", "fate", "revision", KIND);
  private static final List<String> STATISTICS =
      List.copyOf(Summary.ofColumns(name -> 0).columns().keySet());

  private final Blueprint plan;
  private final List<String> columns;

  /** The columns of a {@link #row}. */
  private final List<String> names;

  private final Map<String, Integer> places = new HashMap<>();

  /** The labels of the fates, by their numbers in this study. */
  final List<String> fates;

  ResultTable(Database database, Blueprint plan, int format) {
    this.plan = plan;
    columns = database.columns("packed");
    names = Stream.concat(PLAIN.stream(), scaled(plan).stream()).toList();
    columns.forEach(name -> places.put(name, places.size()));
    fates = format < 2 ? Schema.FATES_OF_FORMAT_1 : fates(database);
  }

  /**
   * Adds the columns and fates that the study lacks, and a view in plain units for users.
   *
   * @return whether it lacked any column
   */
  static boolean extend(Database database, Blueprint plan) {
    List<String> lacking = new ArrayList<>(scaled(plan));
    lacking.removeAll(database.columns("packed"));
    lacking.forEach(name -> database.execute("ALTER TABLE packed ADD " + name + " INTEGER"));
    if (!database.columns("packed").contains(KIND)) {
      database.execute("ALTER TABLE packed ADD kind TEXT");
    }
    if (plan.method() == Method.CENSUS) {
      database.execute(
          "CREATE INDEX IF NOT EXISTS sightings ON packed (kind) WHERE kind IS NOT NULL");
    }
    List<String> known = fates(database);
    Arrays.stream(Fate.values())
        .map(Fate::label)
        .filter(fate -> !known.contains(fate))
        .forEach(fate -> database.execute("INSERT INTO fates (label) VALUES (?)", fate));
    database.execute("DROP VIEW IF EXISTS sets");
    database.execute(
        "CREATE VIEW sets AS SELECT id, runs, seed, confirmed, niche, (SELECT label FROM fates WHERE number = fate) AS fate, "
            + scaled(plan).stream()
                .sorted(Comparator.comparingLong(ColumnOrder::arrival))
                .map(name -> plain(name, plan))
                .collect(joining(", "))
            + ", kind FROM packed");
    return !lacking.isEmpty();
  }

  private static String plain(String column, Blueprint plan) {
    boolean whole =
        column.equals("seeds")
            || plan.region().varied().keySet().stream()
                .anyMatch(p -> p.kind() != Parameter.Kind.REAL && p.label().equals(column));
    return (whole ? "CAST(%s / 10000 AS INTEGER)" : "%s / 1e4").formatted(column)
        + " AS "
        + column
        + (column.equals("standing") ? ", revision" : "");
  }

  private static List<String> fates(Database database) {
    return database.list("SELECT label FROM fates ORDER BY number", row -> row.getString(1));
  }

  private static List<String> scaled(Blueprint plan) {
    return Stream.of(
            plan.region().varied().keySet().stream().map(Parameter::label),
            STATISTICS.stream(),
            Stream.of("standing"))
        .flatMap(names -> names)
        .toList();
  }

  boolean has(String column) {
    return places.containsKey(column);
  }

  void put(Database database, List<Batch.Scored> all) {
    for (List<Batch.Scored> results : Lists.partition(all, ROWS_AT_ONCE)) {
      List<List<Object>> rows = results.stream().map(this::row).toList();
      // In most studies half of the columns are always empty, and naming them would cost as much.
      List<Integer> used =
          IntStream.range(0, names.size())
              .filter(i -> rows.stream().anyMatch(row -> !UNDEFINED.equals(row.get(i))))
              .boxed()
              .toList();
      database.executeAll(
          "REPLACE INTO packed ("
              + String.join(", ", Lists.transform(used, names::get))
              + ") VALUES (?"
              + ", ?".repeat(used.size() - 1)
              + ")",
          rows.stream().map(row -> Lists.transform(used, row::get)));
    }
  }

  private List<Object> row(Batch.Scored scored) {
    Result result = scored.result();
    List<Object> row =
        new ArrayList<>(
            List.of(
                result.id(),
                result.runs(),
                result.firstSeed(),
                result.confirmed() ? 1 : 0,
                result.niche(),
                fates.indexOf(result.summary().fate().label()),
                plan.revision()));
    row.add(result.summary().kind().<Object>map(name -> name).orElse(UNDEFINED));
    DoubleConsumer scale = value -> row.add(Math.rint(value * SCALE));
    Arrays.stream(plan.region().coordinates(result.parameters())).forEach(scale);
    result.summary().columns().values().forEach(scale::accept);
    scale.accept(scored.standing());
    return row;
  }

  /** The results whose rows meet an SQL condition. */
  List<Result> where(Database database, String condition, Object... arguments) {
    return database.list("SELECT * FROM packed WHERE " + condition, this::read, arguments);
  }

  /** Hands over every set's id and varied values. */
  void forEachPoint(Database database, BiConsumer<Long, double[]> action) {
    int count = plan.region().varied().size();
    database.scan(
        "SELECT id, " + String.join(", ", scaled(plan).subList(0, count)) + " FROM packed",
        row -> {
          double[] values = new double[count];
          for (int i = 0; i < count; i++) {
            values[i] = row.getDouble(i + 2) / SCALE;
          }
          action.accept(row.getLong(1), values);
          return true;
        });
  }

  private Result read(ResultSet row) throws SQLException {
    double[] cells = new double[columns.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = row.getObject(i + 1) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
    ToDoubleFunction<String> plain = name -> has(name) ? cells[place(name)] / SCALE : Double.NaN;
    Map<Parameter, Double> varied = new EnumMap<>(Parameter.class);
    plan.region()
        .varied()
        .keySet()
        .forEach(parameter -> varied.put(parameter, plain.applyAsDouble(parameter.label())));
    long id = row.getLong(place("id") + 1);
    return new Result(
        id,
        plan.parameters(id, varied),
        (int) cells[place("runs")],
        row.getLong(place("seed") + 1),
        cells[place("confirmed")] == 1,
        row.getLong(place("niche") + 1),
        Summary.ofColumns(
            plain, has(KIND) ? Strings.nullToEmpty(row.getString(place(KIND) + 1)) : ""));
  }

  private int place(String column) {
    return requireNonNull(places.get(column));
  }
}
