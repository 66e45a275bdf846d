package org.hexmorph.search.internal.table;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.space.Terms;

/**
 * The rows of a study that may be ranked together. Those from before a correction of the objective
 * are so only as long as there are no others.
 */
public final class Rows {
  private final Queries queries;
  private final Database database;
  private final String current;

  public Rows(Queries queries, Database database) {
    this.queries = queries;
    this.database = database;
    String revision = "revision = " + queries.plan.revision();
    current = queries.hasRevisions() && exists(revision) ? revision : "1";
  }

  public Plan plan() {
    return queries.plan;
  }

  /** How many sets have been tried with so many terms, in a study that offers any. */
  public long tried(int terms) {
    return database.number("SELECT sum(sets) FROM tried WHERE terms = " + terms);
  }

  /** Those that a set without an added term has shown, at whichever stage. */
  public Set<String> kindsWithoutTerms() {
    return Set.copyOf(
        database.list(
            "SELECT DISTINCT kind FROM packed WHERE kind IS NOT NULL AND " + rungs().get(0),
            row -> row.getString(1)));
  }

  /** The confirmed set with the highest score, of those that a search was not given. */
  public Optional<Result> challenger() {
    return queries.hasRevisions() ? queries.challenger(database) : Optional.empty();
  }

  /** A decimal as the columns hold it. */
  public static long stored(double value) {
    return Math.round(value * ResultTable.SCALE);
  }

  public boolean any(String condition) {
    return exists(current + " AND " + condition);
  }

  /** A condition for each number of terms that a set may have, from none up. */
  public List<String> rungs() {
    return IntStream.rangeClosed(0, new Terms(queries.plan.space().terms()).most())
        .mapToObj(count -> ResultTable.termCount(queries.plan) + " = " + count)
        .toList();
  }

  /** The confirmed set of the highest standing on each rung that has one. */
  public List<Result> ladder() {
    return rungs().stream()
        .flatMap(rung -> bestOfEachNiche("confirmed = 1 AND " + rung, "standing", 1).stream())
        .map(this::find)
        .toList();
  }

  /** The column that confirmed sets are ranked by. */
  public String standing() {
    return queries.hasRevisions() ? "standing" : "score";
  }

  /** The ids with the highest values of a column. */
  public List<Long> inOrder(String column, int limit) {
    return database.list(
        "SELECT id" + from("1", column, false) + " LIMIT " + limit, row -> row.getLong(1));
  }

  /** The same among some rows, with one for each niche. */
  public List<Long> bestOfEachNiche(String condition, String column, int limit) {
    Set<Long> niches = new HashSet<>();
    Set<Parameters> sets = new HashSet<>();
    List<Long> ids = new ArrayList<>();
    database.scan(
        "SELECT id, niche" + from(condition, column, false),
        row -> {
          // Format 1 could hold equal parameters under several ids.
          if (niches.add(row.getLong(2)) && sets.add(find(row.getLong(1)).parameters())) {
            ids.add(row.getLong(1));
          }
          return ids.size() < limit;
        });
    return ids;
  }

  /** The kinds of some rows by their ids, the highest standing first. */
  public Map<Long, String> kinds(String condition) {
    Map<Long, String> kinds = new LinkedHashMap<>();
    database.scan(
        "SELECT id, kind" + from(condition, "standing", false),
        row -> kinds.put(row.getLong(1), row.getString(2)) == null);
    return kinds;
  }

  /** By id, the standing and the gains of the best of each niche among some rows. */
  public Map<Long, double[]> grounds(String condition) {
    List<String> columns = ResultTable.grounds(queries.plan);
    Map<Long, double[]> grounds = new LinkedHashMap<>();
    Set<Long> niches = new HashSet<>();
    database.scan(
        "SELECT id, niche, "
            + String.join(", ", columns)
            + from(
                condition
                    + columns.stream()
                        .map(name -> " AND " + name + " IS NOT NULL")
                        .collect(joining()),
                "standing",
                false),
        row -> {
          double[] values = new double[columns.size()];
          for (int i = 0; i < values.length; i++) {
            values[i] = row.getDouble(i + 3);
          }
          if (niches.add(row.getLong(2))) {
            grounds.put(row.getLong(1), values);
          }
          return true;
        });
    return grounds;
  }

  /** That of the confirmed set of the highest standing, under the present objective. */
  public OptionalDouble bestConfirmedScore() {
    return database
        .list(
            "SELECT score / 1e4"
                + from("confirmed = 1 AND revision = " + queries.plan.revision(), "standing", false)
                + " LIMIT 1",
            row -> row.getDouble(1))
        .stream()
        .mapToDouble(score -> score)
        .findFirst();
  }

  public List<Result> top(Ranking ranking, BiFunction<Rows, Integer, List<Long>> ranks) {
    Fate fate = ranking.fate();
    String column = ranking.column();
    if (column != null && !queries.stores(column)) {
      return List.of();
    }
    boolean plain = fate == null && column == null && !ranking.ascending();
    List<Long> ranked =
        ranking.everySet()
            ? List.of()
            : ranks.apply(this, plain ? ranking.limit() : Integer.MAX_VALUE);
    if (!ranking.everySet() && column == null) {
      return (ranking.ascending() ? Lists.reverse(ranked) : ranked)
          .stream()
              .map(this::find)
              .filter(result -> fate == null || result.summary().fate() == fate)
              .limit(ranking.limit())
              .toList();
    }
    Set<Long> listed = Set.copyOf(ranked);
    List<Result> found = new ArrayList<>();
    database.scan(
        "SELECT id"
            + from(
                fate == null ? "1" : "fate = " + queries.table.fates.indexOf(fate.label()),
                ResultTable.quoted(column == null ? "score" : column),
                ranking.ascending())
            + (ranking.everySet() ? " LIMIT " + ranking.limit() : ""),
        row -> {
          if (ranking.everySet() || listed.contains(row.getLong(1))) {
            found.add(find(row.getLong(1)));
          }
          return found.size() < ranking.limit();
        });
    return found;
  }

  private Result find(long id) {
    return queries.find(database, id).orElseThrow();
  }

  private String from(String condition, String column, boolean ascending) {
    return " FROM packed WHERE "
        + current
        + " AND "
        + condition
        + " AND "
        + column
        + " IS NOT NULL ORDER BY "
        + column
        + (ascending ? "" : " DESC")
        + ", id";
  }

  private boolean exists(String condition) {
    return database.number("SELECT EXISTS (SELECT 1 FROM packed WHERE " + condition + ")") == 1;
  }
}
