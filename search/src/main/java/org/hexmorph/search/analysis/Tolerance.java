package org.hexmorph.search.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Space;
import org.hexmorph.search.Summary;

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

  /**
   * For each number that the judge's plan varies, or else for w, G and R, and for the formula's
   * own. A set with an impossible condition has none.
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
    return Stream.concat(
            (varied.isEmpty() ? List.of(Parameter.W, Parameter.G, Parameter.R) : varied).stream(),
            set.formula().own().stream().filter(set::has))
        .distinct()
        .map(
            parameter -> {
              Reach down = reach(judge.plan, set, parameter, -1, holds);
              Reach up = reach(judge.plan, set, parameter, 1, holds);
              return new Tolerance(
                  parameter, set.get(parameter), down.kept, up.kept, down.lost, up.lost);
            })
        .toList();
  }

  /** Bisects the steps, taking it that what is once lost does not come back. */
  private static Reach reach(
      Plan plan, Parameters set, Parameter parameter, int direction, Predicate<Parameters> holds) {
    double home = set.get(parameter);
    List<Parameters> moves = moves(plan, set, parameter, direction);
    int kept = -1;
    int lost = moves.size();
    while (lost - kept > 1) {
      int middle = (kept + lost) / 2;
      if (holds.test(moves.get(middle))) {
        kept = middle;
      } else {
        lost = middle;
      }
    }
    return new Reach(
        kept < 0 ? home : moves.get(kept).get(parameter),
        lost < moves.size() ? moves.get(lost).get(parameter) : Double.NaN);
  }

  /** Ever farther sets. The first step that goes too far is cut short at the bound. */
  private static List<Parameters> moves(
      Plan plan, Parameters set, Parameter parameter, int direction) {
    double home = set.get(parameter);
    boolean real = parameter.kind() == Parameter.Kind.REAL;
    double grain = real ? REAL_STEPS[0] : 1;
    while (real && home != 0 && Math.abs(home) < 10 * grain) {
      grain /= 10;
    }
    double unit = grain;
    Space around = new Space(set.changes(), Map.of());
    LongFunction<Optional<Parameters>> moved =
        grains ->
            around
                .point(
                    Map.of(
                        parameter,
                        Decimals.clean(
                            Math.rint((home + direction * (double) grains * unit) * 1e14) / 1e14)))
                .filter(plan::canJudge);
    List<Parameters> moves = new ArrayList<>();
    long valid = 0;
    for (double step : real ? REAL_STEPS : WHOLE_STEPS) {
      long grains = Math.round(real ? step / REAL_STEPS[0] : step);
      if (moved.apply(grains).isEmpty()) {
        long last = valid;
        for (long invalid = grains; invalid - last > 1; ) {
          long middle = (last + invalid) / 2;
          if (moved.apply(middle).isPresent()) {
            last = middle;
          } else {
            invalid = middle;
          }
        }
        if (last > valid) {
          moves.add(moved.apply(last).orElseThrow());
        }
        break;
      }
      moves.add(moved.apply(grains).orElseThrow());
      valid = grains;
    }
    return moves;
  }
}
