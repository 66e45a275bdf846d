package org.hexmorph.search.internal.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.space.Terms;
import org.hexmorph.search.internal.strategy.Batch;

/**
 * How results lie in SQLite. Decimals are whole ten-thousandths, which take half the room; a varied
 * value that is finer keeps its fraction. Columns are found by name, and one that a study lacks
 * reads as undefined.
 */
public final class ResultTable {
  static final double SCALE = 1e4;

  /** SQLite stores it as NULL. */
  private static final Object UNDEFINED = Double.NaN;

  /** A row takes several kilobytes of heap until it is written. */
  private static final int ROWS_AT_ONCE = 256;

  /** SQLite keeps two names for a row's own number. A parameter of such a name gets this mark. */
  private static final String NOT_THE_ROWS_ID = "'";

  static final String KIND = "kind";
  public static final String CONDITION = "condition";
  private static final List<String> PLAIN =
      List.of(
          "id", "runs", "seed", "confirmed", "niche", "fate", "revision", "stage", KIND, CONDITION);
  private static final List<String> STATISTICS =
      List.copyOf(Summary.ofColumns(name -> 0).columns().keySet());

  /** Format 1 numbered the fates in this order. */
  public static final List<String> FATES_OF_FORMAT_1 =
      List.of(
          "extinct",
          "overgrown",
          "full",
          "frozen",
          "spot",
          "blob",
          "limbs",
          "mesh",
          "fragments",
          "replicating",
          "boiling");

  private final Plan plan;
  private final List<Parameter> own;
  private final List<String> columns;

  /** The columns of a {@link #row}. */
  private final List<String> names;

  private final Map<String, Integer> places = new HashMap<>();

  /** The labels of the fates, by their numbers in this study. */
  final List<String> fates;

  ResultTable(Database database, Plan plan, int format) {
    this.plan = plan;
    own = plan.own();
    columns = columns(database);
    names = Stream.concat(PLAIN.stream(), scaled(plan).stream()).toList();
    columns.forEach(name -> places.put(name, places.size()));
    fates = format < 2 ? FATES_OF_FORMAT_1 : fates(database);
  }

  /**
   * Adds the columns and fates that the study lacks, and a view in plain units for users.
   *
   * @return whether it lacked any column
   */
  public static boolean extend(Database database, Plan plan) {
    List<String> lacking = new ArrayList<>(scaled(plan));
    lacking.add("stage");
    lacking.removeAll(columns(database));
    lacking.forEach(
        name -> database.execute("ALTER TABLE packed ADD " + quoted(name) + " INTEGER"));
    for (String text : List.of(KIND, CONDITION)) {
      if (!database.columns("packed").contains(text)) {
        database.execute("ALTER TABLE packed ADD " + text + " TEXT");
        lacking.add(text);
      }
    }

    List<String> known = fates(database);
    Arrays.stream(Fate.values())
        .map(Fate::label)
        .filter(fate -> !known.contains(fate))
        .forEach(fate -> database.execute("INSERT INTO fates (label) VALUES (?)", fate));
    database.execute("DROP VIEW IF EXISTS sets");
    database.execute(
        "CREATE VIEW sets AS SELECT id, runs, seed, confirmed, niche, (SELECT label FROM fates WHERE number = fate) AS fate, "
            + scaled(plan).stream().map(name -> plain(name, plan)).collect(joining(", "))
            + ", revision, stage, kind, condition FROM packed");
    return !lacking.isEmpty();
  }

  private static String plain(String column, Plan plan) {
    Space space = plan.space();
    if (column.equals(Parameter.FORMULA.label()) && space.variesExpression()) {
      return space.formulas().stream()
          .map(
              formula ->
                  " WHEN " + Math.round(SCALE * space.place(formula)) + " THEN '" + formula + "'")
          .collect(joining("", "CASE formula", " END AS formula"));
    }
    boolean whole =
        column.equals("seeds")
            || plan.space().varied().keySet().stream()
                .anyMatch(p -> p.kind() != Parameter.Kind.REAL && p.label().equals(column));
    return (whole ? "CAST(%s / 10000 AS INTEGER)" : "%s / 1e4").formatted(quoted(column))
        + " AS \""
        + column
        + '"';
  }

  private static List<String> columns(Database database) {
    return database.columns("packed").stream()
        .map(name -> name.replace(NOT_THE_ROWS_ID, ""))
        .toList();
  }

  /** A formula's parameter may be named like a word of SQL. No name has a quotation mark. */
  static String quoted(String column) {
    return '"' + column + (column.matches("(?i)rowid|oid") ? NOT_THE_ROWS_ID : "") + '"';
  }

  /** How many terms a row's set has, as SQL. */
  static String termCount(Plan plan) {
    return new Terms(plan.space().terms())
        .coefficients().stream()
            .map(coefficient -> " + (" + quoted(coefficient.label()) + " <> 0)")
            .collect(joining("", "(0", ")"));
  }

  /** What a set is ranked by. */
  static List<String> grounds(Plan plan) {
    return Stream.concat(
            Stream.of("standing"), IntStream.range(0, plan.aims().size()).mapToObj(i -> "aim" + i))
        .toList();
  }

  private static List<String> fates(Database database) {
    return database.list("SELECT label FROM fates ORDER BY number", row -> row.getString(1));
  }

  /** A statistic leaves its name to a parameter of the user's, in whichever case. */
  private static String columnOf(String statistic, List<Parameter> own) {
    return own.stream().anyMatch(parameter -> parameter.label().equalsIgnoreCase(statistic))
        ? statistic + " measured"
        : statistic;
  }

  private static List<String> scaled(Plan plan) {
    List<Parameter> own = plan.own();
    return Stream.of(
            plan.space().dimensions().stream().map(Parameter::label),
            STATISTICS.stream().map(statistic -> columnOf(statistic, own)),
            grounds(plan).stream())
        .flatMap(names -> names)
        .toList();
  }

  boolean has(String column) {
    return places.containsKey(column);
  }

  public void put(Database database, List<Batch.Scored> all) {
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
              + String.join(", ", Lists.transform(used, i -> quoted(names.get(i))))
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
                plan.revision(),
                result.stage()));
    row.add(result.summary().kind().<Object>map(name -> name).orElse(UNDEFINED));
    row.add(result.condition().isEmpty() ? UNDEFINED : result.condition().toString());
    DoubleConsumer exactly =
        value -> row.add(value == Decimals.round(value) ? Math.rint(value * SCALE) : value * SCALE);
    DoubleConsumer scale = value -> row.add(Math.rint(value * SCALE));
    Arrays.stream(plan.space().coordinates(result.parameters())).forEach(exactly);
    result.summary().columns().values().forEach(scale::accept);
    double[] gains = scored.grounds().gains();
    scale.accept(result.confirmed() ? scored.grounds().standing() : Double.NaN);
    IntStream.range(0, plan.aims().size())
        .forEach(i -> exactly.accept(result.confirmed() ? gains[i] : Double.NaN));
    return row;
  }

  /** The results whose rows meet an SQL condition. */
  public List<Result> where(Database database, String condition, Object... arguments) {
    return database.list("SELECT * FROM packed WHERE " + condition, this::read, arguments);
  }

  /** Hands over every set's id and varied values. */
  public void forEachPoint(Database database, BiConsumer<Long, double[]> action) {
    int count = plan.space().dimensions().size();
    database.scan(
        "SELECT id, "
            + String.join(
                ", ",
                Lists.transform(
                    names.subList(PLAIN.size(), PLAIN.size() + count), ResultTable::quoted))
            + " FROM packed",
        row -> {
          double[] values = new double[count];
          for (int i = 0; i < count; i++) {
            values[i] = Decimals.clean(number(row, i + 2) / SCALE);
          }
          action.accept(row.getLong(1), values);
          return true;
        });
  }

  private Result read(ResultSet row) throws SQLException {
    double[] cells = new double[columns.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = number(row, i + 1);
    }
    ToDoubleFunction<String> plain = name -> has(name) ? cells[place(name)] / SCALE : Double.NaN;
    Map<Parameter, Double> varied = new TreeMap<>();
    plan.space()
        .dimensions()
        .forEach(
            parameter ->
                varied.put(parameter, Decimals.clean(plain.applyAsDouble(parameter.label()))));
    long id = row.getLong(place("id") + 1);
    Summary summary =
        Summary.ofColumns(
            own.isEmpty() ? plain : statistic -> plain.applyAsDouble(columnOf(statistic, own)),
            text(row, KIND));
    int runs = (int) cells[place("runs")];
    double stage = has("stage") ? cells[place("stage")] : Double.NaN;
    return new Result(
        id,
        plan.parameters(id, varied),
        runs,
        row.getLong(place("seed") + 1),
        cells[place("confirmed")] == 1,
        Double.isNaN(stage)
            ? stageOf(runs - summary.seeds() * plan.runsPerSeed(), summary.seeds())
            : (int) stage,
        row.getLong(place("niche") + 1),
        Condition.Case.parse(text(row, CONDITION), own).orElse(Condition.Case.NONE),
        summary);
  }

  private String text(ResultSet row, String column) throws SQLException {
    return has(column) ? Strings.nullToEmpty(row.getString(place(column) + 1)) : "";
  }

  private int place(String column) {
    return requireNonNull(places.get(column));
  }

  private static double number(ResultSet row, int column) throws SQLException {
    return row.getObject(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The stage of a row that does not say, by its set's earlier runs and its own seeds. */
  private int stageOf(int earlierRuns, int seeds) {
    return Math.min(plan.stages().size() - 1, earlierRuns == 0 ? 0 : seeds == 1 ? 1 : 2);
  }
}
