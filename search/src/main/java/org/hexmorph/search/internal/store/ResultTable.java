package org.hexmorph.search.internal.store;

import static java.util.stream.Collectors.joining;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.Summary;

/** How results lie in SQLite. Decimals are whole ten-thousandths, which take half the room. */
public final class ResultTable {
  private static final double SCALE = 1e4;
  private static final List<String> LEADING =
      List.of("id", "runs", "seed", "confirmed", "niche", "fate");

  /** For searches only: a sweep confirms every row, and would slow down as the index grew. */
  static final String RANKING_INDEX =
      "CREATE INDEX ranking ON packed (score DESC) WHERE confirmed = 1";

  private final Space space;
  private final List<Parameter> varied;
  private final List<String> scaled = new ArrayList<>();

  public ResultTable(Space space) {
    this.space = space;
    varied = List.copyOf(space.varied().keySet());
    varied.forEach(parameter -> scaled.add(parameter.label()));
    scaled.addAll(Summary.NAMES);
  }

  /** The table, and a view in plain units for users' own queries. */
  List<String> schema() {
    String fateName =
        Arrays.stream(Fate.values())
            .map(fate -> "WHEN " + fate.ordinal() + " THEN '" + fate.label() + "'")
            .collect(joining(" ", "CASE fate ", " END AS fate"));
    return List.of(
        "CREATE TABLE packed (id INTEGER PRIMARY KEY, "
            + columns().skip(1).map(name -> name + " INTEGER").collect(joining(", "))
            + ")",
        "CREATE VIEW sets AS SELECT id, runs, seed, confirmed, niche, "
            + fateName
            + ", "
            + scaled.stream().map(name -> name + " / 1e4 AS " + name).collect(joining(", "))
            + " FROM packed");
  }

  String insert() {
    return "REPLACE INTO packed VALUES (" + columns().map(name -> "?").collect(joining(", ")) + ")";
  }

  void bind(Result result, PreparedStatement insert) throws SQLException {
    insert.setLong(1, result.id());
    insert.setInt(2, result.runs());
    insert.setLong(3, result.firstSeed());
    insert.setBoolean(4, result.confirmed());
    insert.setLong(5, result.niche());
    insert.setInt(6, result.summary().fate().ordinal());
    int column = LEADING.size();
    for (Parameter parameter : varied) {
      insert.setDouble(++column, Math.rint(result.parameters().get(parameter) * SCALE));
    }
    for (double value : result.summary().values) {
      insert.setDouble(++column, Math.rint(value * SCALE)); // SQLite stores NaN as NULL.
    }
  }

  public Result read(ResultSet row) throws SQLException {
    int column = LEADING.size();
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (Parameter parameter : varied) {
      values.put(parameter, row.getDouble(++column) / SCALE);
    }
    double[] statistics = new double[Summary.NAMES.size()];
    for (int i = 0; i < statistics.length; i++) {
      statistics[i] =
          row.getObject(++column) instanceof Number number
              ? number.doubleValue() / SCALE
              : Double.NaN;
    }
    return new Result(
        row.getLong(1),
        space.at(values),
        row.getInt(2),
        row.getLong(3),
        row.getBoolean(4),
        row.getLong(5),
        new Summary(statistics));
  }

  public Optional<Result> find(Database database, long id) {
    return database.list("SELECT * FROM packed WHERE id = ?", this::read, id).stream().findFirst();
  }

  private Stream<String> columns() {
    return Stream.concat(LEADING.stream(), scaled.stream());
  }
}
