package org.hexmorph.search.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Space;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.space.Terms;

/**
 * How far one parameter of a set can move, the others held, before its success halves. A set that
 * never succeeds is judged by its score instead.
 *
 * @param low the lowest value tried that keeps more than half
 * @param lostBelow the next value tried, which does not; NaN if every probe held, which says
 *     nothing of values beyond them
 */
public record Tolerance(
    Parameter parameter,
    double value,
    double low,
    double high,
    double lostBelow,
    double lostAbove) {
  private static final double[] REAL_STEPS = {
    0.0001, 0.0003, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10
  };
  private static final double[] WHOLE_STEPS = {1, 2, 4};

  /** The most sets that are tried for one parameter. */
  public static final int PROBES = 8;

  private record Reach(double kept, double lost) {}

  /** A number of a set, and the set with another value of it, if that can be judged. */
  private record Dial(
      Parameter parameter, double home, DoubleFunction<Optional<Parameters>> turned) {}

  /**
   * For each number that the judge's plan varies, or else for w, G and R, for the formula's own,
   * and for the coefficients of the terms that it has added. A parameter whose values a condition
   * lists has none, as the set's own is never run. A set with an impossible condition has none.
   */
  public static List<Tolerance> of(Judge judge, Parameters set, long firstSeed, int seeds) {
    List<Parameter> varied =
        judge.plan.space().varied().keySet().stream()
            .filter(
                p ->
                    p.kind() != Parameter.Kind.SWITCH
                        && !p.equals(Parameter.SIZE)
                        && !Double.isNaN(set.get(p)))
            .toList();
    Judge own = judge.around(set, firstSeed);
    Summary home = own.underWorst(set, firstSeed, seeds);
    if (home.seeds() == 0) {
      return List.of();
    }
    ToDoubleFunction<Summary> worth = home.success() > 0 ? Summary::success : Summary::score;
    Predicate<Parameters> holds =
        moved ->
            worth.applyAsDouble(own.underWorst(moved, firstSeed, seeds))
                > worth.applyAsDouble(home) / 2;
    Stream<Parameter> parameters =
        Stream.concat(
                (varied.isEmpty() ? List.of(Parameter.W, Parameter.G, Parameter.R) : varied)
                    .stream(),
                set.formula().own().stream().filter(set::has))
            .distinct()
            .filter(
                parameter ->
                    judge.plan.conditions().stream().noneMatch(one -> one.replaces(parameter)));
    return dials(judge.plan, set, parameters)
        .map(
            dial -> {
              Reach down = reach(dial, -1, holds);
              Reach up = reach(dial, 1, holds);
              return new Tolerance(
                  dial.parameter, dial.home, down.kept, up.kept, down.lost, up.lost);
            })
        .toList();
  }

  /** Those of some parameters, and then of the set's coefficients, which go by their terms. */
  private static Stream<Dial> dials(Plan plan, Parameters set, Stream<Parameter> parameters) {
    Terms terms = new Terms(plan.space().terms());
    Terms.Split rule = terms.split(set.formula());
    Space around = new Space(set.changes().with(rule.base()), Map.of(), terms.offered());
    Function<Parameter, DoubleFunction<Optional<Parameters>>> turning =
        parameter ->
            value -> {
              Map<Parameter, Double> point = new HashMap<>(rule.coefficients());
              point.put(parameter, value);
              return around.point(point).filter(plan::canJudge);
            };
    return Stream.concat(
        parameters.map(
            parameter -> new Dial(parameter, set.get(parameter), turning.apply(parameter))),
        new TreeMap<>(rule.coefficients())
            .entrySet().stream()
                .map(
                    added ->
                        new Dial(
                            Parameter.inFormula(
                                "*"
                                    + terms
                                        .offered()
                                        .get(terms.coefficients().indexOf(added.getKey()))),
                            added.getValue(),
                            turning.apply(added.getKey()))));
  }

  /** Bisects the steps, taking it that what is once lost does not come back. */
  private static Reach reach(Dial dial, int direction, Predicate<Parameters> holds) {
    List<Double> moves = moves(dial, direction);
    int kept = -1;
    int lost = moves.size();
    while (lost - kept > 1) {
      int middle = (kept + lost) / 2;
      if (holds.test(dial.turned.apply(moves.get(middle)).orElseThrow())) {
        kept = middle;
      } else {
        lost = middle;
      }
    }
    return new Reach(
        kept < 0 ? dial.home : moves.get(kept), lost < moves.size() ? moves.get(lost) : Double.NaN);
  }

  /** Ever farther values. The first step that goes too far is cut short at the bound. */
  private static List<Double> moves(Dial dial, int direction) {
    boolean real = dial.parameter.kind() == Parameter.Kind.REAL;
    double grain = real ? REAL_STEPS[0] : 1;
    while (real && dial.home != 0 && Math.abs(dial.home) < 10 * grain) {
      grain /= 10;
    }
    double unit = grain;
    LongToDoubleFunction moved =
        grains ->
            Decimals.clean(
                Math.rint((dial.home + direction * (double) grains * unit) * 1e14) / 1e14);
    LongPredicate possible = grains -> dial.turned.apply(moved.applyAsDouble(grains)).isPresent();
    List<Double> moves = new ArrayList<>();
    long valid = 0;
    for (double step : real ? REAL_STEPS : WHOLE_STEPS) {
      long grains = Math.round(real ? step / REAL_STEPS[0] : step);
      if (!possible.test(grains)) {
        long last = valid;
        for (long invalid = grains; invalid - last > 1; ) {
          long middle = (last + invalid) / 2;
          if (possible.test(middle)) {
            last = middle;
          } else {
            invalid = middle;
          }
        }
        if (last > valid) {
          moves.add(moved.applyAsDouble(last));
        }
        break;
      }
      moves.add(moved.applyAsDouble(grains));
      valid = grains;
    }
    return moves;
  }
}
