package org.hexmorph.search.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Summary;

/**
 * How far one parameter of a set can move, the others held, before its success halves. A set that
 * never succeeds is judged by its score instead.
 *
 * @param low the lowest value tried that keeps more than half
 * @param lostBelow the next value tried, which does not; NaN if none was lost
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
   * For each number that the judge's plan varies, and for w, G and R if it varies none. A set with
   * an impossible condition has none.
   */
  public static List<Tolerance> of(Judge judge, Parameters set, long firstSeed, int seeds) {
    List<Parameter> varied =
        judge.plan.space().varied().keySet().stream()
            .filter(p -> p.kind() != Parameter.Kind.SWITCH && p != Parameter.SIZE)
            .toList();
    Summary home = judge.summary(set, firstSeed, seeds);
    if (home.seeds() == 0) {
      return List.of();
    }
    ToDoubleFunction<Summary> worth = home.success() > 0 ? Summary::success : Summary::score;
    Predicate<Parameters> holds =
        moved ->
            worth.applyAsDouble(judge.summary(moved, firstSeed, seeds))
                > worth.applyAsDouble(home) / 2;
    return (varied.isEmpty() ? List.of(Parameter.W, Parameter.G, Parameter.R) : varied)
        .stream()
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
    List<Parameters> moves =
        Arrays.stream(parameter.kind() == Parameter.Kind.REAL ? REAL_STEPS : WHOLE_STEPS)
            .boxed()
            .flatMap(step -> moved(set, parameter, Decimals.round(home + direction * step)))
            .filter(moved -> plan.impossibleConditions(moved).isEmpty())
            .toList();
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

  private static Stream<Parameters> moved(Parameters set, Parameter parameter, double value) {
    try {
      return Stream.of(set.with(parameter, value));
    } catch (InputException outOfBounds) {
      return Stream.empty();
    }
  }
}
