package org.hexmorph.search.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.Study;

/** The points of a sweep of one or two parameters, in their places. */
public final class PhaseGrid {
  /** Of a larger sweep an even sample is read. */
  private static final int MOST_POINTS = 20_000;

  private static final int MOST_LEVELS = 141;
  private static final int MOST_BINS = 64;

  /** A column and a row, from the lowest values up. */
  public record Place(int column, int row) {}

  /** A place, and how many places away the nearest one is that differs. */
  public record Depth(Place place, double cells) {}

  /**
   * A set well inside a regime.
   *
   * @param edges the sides of the window that the regime reaches, as in "the highest w"
   */
  public record Centre(Parameters set, double column, double row, List<String> edges) {}

  public final Parameter across;

  /** The same as {@link #across} in a sweep of one parameter, which has one row. */
  public final Parameter up;

  public final List<Double> columns;
  public final List<Double> rows;

  /** Each place has the result nearest to it, which on a grid is that very point. */
  public final Map<Place, Result> results = new LinkedHashMap<>();

  private final Plan plan;

  private PhaseGrid(Study study, int mostLevels) {
    plan = study.plan();
    List<Parameter> names = List.copyOf(plan.space().varied().keySet());
    across = names.get(0);
    up = names.get(names.size() - 1);
    int bins =
        Math.min(
            Math.min(MOST_BINS, mostLevels),
            Integer.highestOneBit(
                (int)
                    Math.max(
                        2,
                        names.size() == 1
                            ? (double) plan.points()
                            : Math.sqrt((double) plan.points()))));
    columns = levels(across, mostLevels, bins);
    rows = names.size() == 1 ? List.of(0.0) : levels(up, mostLevels, bins);
    for (Result result : study.sample(MOST_POINTS)) {
      results.merge(
          new Place(
              (int) Math.round(column(valueOf(result, across))),
              (int) Math.round(row(valueOf(result, up)))),
          result,
          (held, rival) -> miss(rival) < miss(held) ? rival : held);
    }
  }

  public static PhaseGrid of(Study study) {
    return of(study, MOST_LEVELS);
  }

  /** With at most so many places a side. */
  public static PhaseGrid of(Study study, int mostLevels) {
    return new PhaseGrid(study, mostLevels);
  }

  private List<Double> levels(Parameter parameter, int most, int bins) {
    Domain domain = requireNonNull(plan.space().varied().get(parameter));
    if (domain instanceof Domain.Levels levels && levels.values().size() <= most) {
      return levels.values();
    }
    return IntStream.range(0, bins).mapToObj(i -> domain.at((i + 0.5) / bins)).distinct().toList();
  }

  /** Where a value lies among the columns, and within them. */
  public double column(double value) {
    return position(columns, value);
  }

  public double row(double value) {
    return position(rows, value);
  }

  private static double position(List<Double> levels, double value) {
    int found = Collections.binarySearch(levels, value);
    int next = -found - 1;
    if (found >= 0 || next == 0 || next == levels.size()) {
      return found >= 0 ? found : Math.max(0, next - 1);
    }
    return next - (levels.get(next) - value) / (levels.get(next) - levels.get(next - 1));
  }

  private double miss(Result result) {
    return Math.abs(Math.IEEEremainder(column(valueOf(result, across)), 1))
        + Math.abs(Math.IEEEremainder(row(valueOf(result, up)), 1));
  }

  /** Whether every result lies exactly at its place. */
  public boolean isExact() {
    return results.entrySet().stream()
        .allMatch(
            point ->
                valueOf(point.getValue(), across) == columns.get(point.getKey().column)
                    && (across.equals(up)
                        || valueOf(point.getValue(), up) == rows.get(point.getKey().row)));
  }

  /** The set that the sweep was given, if it lies within the window. */
  public Optional<Settings> given() {
    return plan.listed().stream()
        .map(set -> set.stated())
        .filter(
            set ->
                holds(columns, set.get(across)) && (across.equals(up) || holds(rows, set.get(up))))
        .findFirst();
  }

  private static boolean holds(List<Double> levels, double value) {
    return value >= levels.get(0) && value <= levels.get(levels.size() - 1);
  }

  /** A place and those of the eight around it that have a result. */
  public List<Place> around(Place place) {
    return IntStream.range(0, 9)
        .mapToObj(i -> new Place(place.column + i % 3 - 1, place.row + i / 3 - 1))
        .filter(results::containsKey)
        .toList();
  }

  /** The place of some that is farthest from all others, and from the window's edge. */
  public Depth deepest(Set<Place> inside) {
    Set<Place> rim = new HashSet<>();
    inside.forEach(
        place ->
            IntStream.range(0, 9)
                .mapToObj(
                    i ->
                        new Place(
                            place.column + i % 3 - 1, rows.size() == 1 ? 0 : place.row + i / 3 - 1))
                .filter(other -> !inside.contains(other))
                .forEach(rim::add));
    return results.keySet().stream()
        .filter(inside::contains)
        .map(
            place ->
                new Depth(
                    place,
                    Math.sqrt(
                        rim.stream()
                            .mapToInt(
                                other ->
                                    (other.column - place.column) * (other.column - place.column)
                                        + (other.row - place.row) * (other.row - place.row))
                            .min()
                            .orElseThrow())))
        .max(
            Comparator.comparingDouble(Depth::cells)
                .thenComparingDouble(depth -> success(depth.place)))
        .orElseThrow();
  }

  /**
   * The given set's regime: the places around it that succeed at least half as often as the best.
   * Each counts together with its neighbours, as one point has few seeds. For the same reason a
   * place of half that success, which has passed at all, joins two parts of a thin regime.
   */
  public Set<Place> regime() {
    Map<Place, Double> success =
        Maps.toMap(
            results.keySet(),
            place ->
                (success(place)
                        + around(place).stream().mapToDouble(this::success).average().orElseThrow())
                    / 2);
    double enough = success.values().stream().mapToDouble(share -> share).max().orElse(0) / 2;
    Deque<Place> waiting = new ArrayDeque<>();
    given()
        .ifPresent(
            set ->
                waiting.addAll(
                    around(
                        new Place(
                            (int) Math.round(column(set.get(across))),
                            (int) Math.round(row(set.get(up)))))));
    Set<Place> reached = new HashSet<>();
    while (!waiting.isEmpty()) {
      Place place = waiting.remove();
      double smoothed = success.getOrDefault(place, 0.0);
      if ((smoothed > enough || (smoothed > enough / 2 && success(place) > 0))
          && reached.add(place)) {
        waiting.addAll(around(place));
      }
    }
    reached.removeIf(place -> success.getOrDefault(place, 0.0) <= enough);
    return reached;
  }

  private double success(Place place) {
    return requireNonNull(results.get(place)).summary().success();
  }

  /** The set that lies deepest in that regime, with no more digits than keep it about as deep. */
  public Optional<Centre> centre() {
    Set<Place> regime = regime();
    if (regime.isEmpty()) {
      return Optional.empty();
    }
    Depth deepest = deepest(regime);
    // At the regime's edge, any rounding may leave it.
    double slack = (deepest.cells - 1) / 3;
    Parameters set = requireNonNull(results.get(deepest.place)).parameters();
    Map<Parameter, Double> values =
        new HashMap<>(Map.of(across, briefest(columns, deepest.place.column, slack)));
    if (!across.equals(up)) {
      values.put(up, briefest(rows, deepest.place.row, slack));
    }
    Parameters brief =
        new Space(set.changes(), Map.of()).point(values).filter(any -> isExact()).orElse(set);
    // Its neighbours alone may carry a place into the regime, which says nothing of what lies
    // beyond it.
    double best = regime.stream().mapToDouble(this::success).max().orElseThrow();
    Set<Place> passing = Sets.filter(regime, place -> success(place) >= best / 2);
    List<String> edges = new ArrayList<>(edges(passing, Place::column, across, columns));
    edges.addAll(across.equals(up) ? List.of() : edges(passing, Place::row, up, rows));
    return Optional.of(new Centre(brief, column(brief.get(across)), row(brief.get(up)), edges));
  }

  private static List<String> edges(
      Set<Place> regime, ToIntFunction<Place> index, Parameter parameter, List<Double> levels) {
    return Stream.of(0, levels.size() - 1)
        .filter(end -> regime.stream().anyMatch(place -> index.applyAsInt(place) == end))
        .map(end -> (end == 0 ? "the lowest " : "the highest ") + parameter)
        .toList();
  }

  private static double briefest(List<Double> levels, int index, double slack) {
    BigDecimal exact = new BigDecimal(Decimals.exact(levels.get(index)));
    return IntStream.rangeClosed(1, exact.precision())
        .mapToDouble(digits -> exact.round(new MathContext(digits)).doubleValue())
        .filter(value -> holds(levels, value) && Math.abs(position(levels, value) - index) <= slack)
        .findFirst()
        .orElseThrow();
  }

  private double valueOf(Result result, Parameter parameter) {
    return plan.space().coordinate(result.parameters(), parameter);
  }

  /** A value along one side, as users read it. */
  public String text(Parameter side, double value) {
    return plan.space().text(side, value);
  }
}
