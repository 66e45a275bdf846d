package org.hexmorph.search.analysis;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.space.DomainParser;

/**
 * Finds the ranges of a sweep that hold the whole regime around one set: the connected region in
 * which the objective's test is passed. Regimes are thin and tilted, so it follows them point by
 * point, and not along the axes.
 */
public final class Window {
  private static final int SEEDS = 4;

  /** A longer run is dear, and says more. */
  private static final int LONG_RUN = 5000;

  private static final int HOME_SEEDS = 8;
  private static final int DOUBLINGS = 13;

  /**
   * Cells of the probe's lattice: across the regime at the set, and as far as it looks where there
   * is no end.
   */
  private static final int ACROSS = 3;

  private static final int OPEN_REACH = 12;

  /** So many points are tried before the lattice is made coarser, and that so many times. */
  private static final int POINTS_A_LATTICE = 300;

  private static final int LATTICES = 4;
  private static final double MARGIN = 0.2;

  private final Judge judge;
  private final Parameters home;
  private final List<Parameter> axes;
  private final Map<List<Double>, Boolean> tried = new HashMap<>();
  private final double[] steps;
  private final double[] low;
  private final double[] high;
  private final double[] floor;
  private final double[] ceiling;
  private Experiment experiment;

  private Window(Judge judge, Parameters home, List<Parameter> axes) {
    this.judge = judge;
    this.home = home;
    this.axes = axes;
    experiment = judge.plan.experiment();
    steps = new double[axes.size()];
    low = axes.stream().mapToDouble(home::get).toArray();
    high = low.clone();
    floor = axes.stream().mapToDouble(Parameter::min).toArray();
    ceiling = axes.stream().mapToDouble(Parameter::max).toArray();
  }

  /** The seeds for a point of such a sweep, unless the user says otherwise. */
  public static int usualSeeds(Plan plan) {
    return plan.steps() >= LONG_RUN ? 1 : SEEDS;
  }

  /**
   * For each of one or two parameters, about so many evenly spaced values, of which the set's own
   * is one.
   *
   * @param notices hears of the directions in which the regime has no end
   */
  public static Map<Parameter, Domain> around(
      Judge judge, Parameters set, List<Parameter> axes, int values, Consumer<String> notices) {
    if (axes.size() > 2) {
      throw new InputException(
          "A sweep finds the window of one or two parameters; give the others a range.");
    }
    axes.stream()
        .filter(
            axis ->
                axis.kind() == Parameter.Kind.SWITCH
                    || !set.has(axis)
                    || axis.equals(Parameter.SIZE))
        .findFirst()
        .ifPresent(
            axis -> {
              throw axis.group() == Parameter.Group.OWN
                  ? Parameter.unknown(axis.label(), set.changes().own())
                  : new InputException(
                      "A sweep cannot find a window for "
                          + axis
                          + " around this set; give its values.");
            });
    Window window = new Window(judge, set, axes);
    window.tryHome();
    IntStream.range(0, axes.size()).forEach(axis -> window.measure(axis, notices));
    window.flood();
    Map<Parameter, Domain> ranges = new LinkedHashMap<>();
    IntStream.range(0, axes.size())
        .forEach(axis -> ranges.put(axes.get(axis), window.range(axis, values)));
    return ranges;
  }

  /**
   * A body that grows far beyond the set's own has left the regime, and would cost a hundred times
   * as much.
   */
  private void tryHome() {
    List<Outcome> passes =
        judge.run(trials(home, HOME_SEEDS)).stream()
            .filter(judge.plan.objective()::succeeds)
            .toList();
    if (passes.isEmpty()) {
      throw new InputException(
          "The set does not pass the test of the objective %s, so it has no regime to sweep around; name another objective, such as census, or a target, such as its fate."
              .formatted(judge.plan.objectiveName()));
    }
    double most =
        passes.stream()
            .mapToDouble(
                run ->
                    Double.isNaN(run.get(Measure.PEAK_AREA))
                        ? run.get(Measure.ACTIVE_CELLS)
                        : run.get(Measure.PEAK_AREA))
            .max()
            .orElseThrow();
    Limits limits = experiment.limits();
    experiment =
        experiment.withLimits(
            new Limits(
                (int) Math.min(limits.area(), Math.max(2000, 4 * most)),
                limits.componentArea(),
                limits.failure()));
  }

  /** Steps along one axis in doubling strides, to learn the regime's width. */
  private void measure(int axis, Consumer<String> notices) {
    Parameter parameter = axes.get(axis);
    double value = home.get(parameter);
    boolean whole = parameter.kind() == Parameter.Kind.WHOLE;
    double scale = value == 0 ? 0.1 : Math.abs(value);
    double width = 0;
    List<Integer> open = new ArrayList<>();
    for (int direction : new int[] {-1, 1}) {
      double stride = whole ? 1 : scale / 1024;
      int doublings = 0;
      for (;
          doublings < DOUBLINGS && isInside(moved(axis, value + direction * stride));
          doublings++) {
        stride *= 2;
      }
      if (doublings < DOUBLINGS) {
        width += stride * 0.75;
      } else {
        open.add(direction);
        notices.accept(
            "The regime has no end towards %s %s: it still holds at %s."
                .formatted(
                    direction < 0 ? "lower" : "higher",
                    parameter,
                    Decimals.exact(Decimals.significant(value + direction * stride / 2))));
      }
    }
    steps[axis] = width == 0 ? scale / OPEN_REACH : Math.min(width / ACROSS, scale / 4);
    steps[axis] = whole ? Math.max(1, Math.rint(steps[axis])) : steps[axis];
    floor[axis] = open.contains(-1) ? value - OPEN_REACH * steps[axis] : floor[axis];
    // Only survivors grow, so every G below R gives the same run, and that would be followed for
    // ever.
    if (parameter.equals(Parameter.G) && !axes.contains(Parameter.R)) {
      floor[axis] = Math.max(floor[axis], Math.min(value, home.get(Parameter.R)) - steps[axis]);
    }
    ceiling[axis] = open.contains(1) ? value + OPEN_REACH * steps[axis] : ceiling[axis];
  }

  private List<Double> moved(int axis, double value) {
    return IntStream.range(0, axes.size())
        .mapToObj(i -> i == axis ? Decimals.significant(value) : home.get(axes.get(i)))
        .toList();
  }

  private boolean isInside(List<Double> point) {
    return !inside(List.of(point)).isEmpty();
  }

  private void flood() {
    List<List<Double>> edge = List.of(axes.stream().map(home::get).toList());
    for (int lattice = 0; lattice < LATTICES && !edge.isEmpty(); lattice++) {
      Set<List<Double>> seen = new HashSet<>();
      while (!edge.isEmpty() && seen.size() < POINTS_A_LATTICE) {
        edge =
            inside(
                edge.stream().flatMap(point -> around(point).stream()).filter(seen::add).toList());
        edge.forEach(
            point ->
                IntStream.range(0, axes.size())
                    .forEach(
                        axis -> {
                          low[axis] = Math.min(low[axis], point.get(axis));
                          high[axis] = Math.max(high[axis], point.get(axis));
                        }));
      }
      Arrays.setAll(
          steps,
          axis ->
              high[axis] - low[axis] > OPEN_REACH * steps[axis] ? 2 * steps[axis] : steps[axis]);
    }
  }

  /** The points of the present lattice at and beside one. */
  private List<List<Double>> around(List<Double> point) {
    return Lists.cartesianProduct(
        IntStream.range(0, axes.size())
            .mapToObj(
                axis -> {
                  double origin = home.get(axes.get(axis));
                  double nearest = Math.rint((point.get(axis) - origin) / steps[axis]);
                  return IntStream.rangeClosed(-1, 1)
                      .mapToObj(side -> Decimals.clean(origin + (nearest + side) * steps[axis]))
                      .filter(value -> value >= floor[axis] && value <= ceiling[axis])
                      .toList();
                })
            .toList());
  }

  /** Those of some points that pass on half of their seeds. */
  private List<List<Double>> inside(List<List<Double>> points) {
    int seeds = usualSeeds(judge.plan);
    Space space = new Space(home.changes(), Map.of());
    Map<List<Double>, Parameters> sets = new LinkedHashMap<>();
    points.stream()
        .filter(point -> !tried.containsKey(point))
        .forEach(
            point ->
                space
                    .point(Maps.toMap(axes, axis -> point.get(axes.indexOf(axis))))
                    .ifPresent(set -> sets.put(point, set)));
    Iterator<List<Outcome>> runs =
        Lists.partition(
                judge.run(
                    sets.values().stream().flatMap(set -> trials(set, seeds).stream()).toList()),
                seeds)
            .iterator();
    sets.keySet()
        .forEach(
            point ->
                tried.put(
                    point,
                    2 * runs.next().stream().filter(judge.plan.objective()::succeeds).count()
                        >= seeds));
    return points.stream().filter(point -> tried.getOrDefault(point, false)).toList();
  }

  private List<Trial> trials(Parameters set, int seeds) {
    return LongStream.range(0, seeds)
        .mapToObj(i -> new Trial(set, experiment, judge.plan.firstSeed(0) + i))
        .toList();
  }

  private Domain range(int axis, int values) {
    Parameter parameter = axes.get(axis);
    double margin = Math.max(steps[axis], MARGIN * (high[axis] - low[axis]));
    double from = Math.max(parameter.min(), low[axis] - margin);
    double to = Math.min(parameter.max(), high[axis] + margin);
    double value = home.get(parameter);
    BigDecimal step =
        new BigDecimal((to - from) / (values - 1)).round(new MathContext(2, RoundingMode.UP));
    step = parameter.kind() == Parameter.Kind.WHOLE ? step.setScale(0, RoundingMode.UP) : step;
    long below =
        Math.min(
            Math.round((value - from) / step.doubleValue()),
            (long) ((value - parameter.min()) / step.doubleValue()));
    long above =
        Math.min(
            Math.min(values - 1 - below, (long) Math.ceil((to - value) / step.doubleValue()) + 2),
            (long) ((parameter.max() - value) / step.doubleValue()));
    BigDecimal own = new BigDecimal(Decimals.exact(value));
    return DomainParser.steps(
        new Domain.Range(
            parameter,
            own.subtract(step.multiply(BigDecimal.valueOf(below))).doubleValue(),
            own.add(step.multiply(BigDecimal.valueOf(above))).doubleValue()),
        step);
  }
}
