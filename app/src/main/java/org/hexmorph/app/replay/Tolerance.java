package org.hexmorph.app.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.jspecify.annotations.Nullable;

/**
 * How far one parameter of a set can move, the others held, before its regime is lost.
 *
 * @param low the lowest value tried that keeps the regime
 * @param lostBelow the next value tried, which does not; null if none was lost
 */
public record Tolerance(
    String name,
    double value,
    double low,
    double high,
    @Nullable Double lostBelow,
    @Nullable Double lostAbove) {
  private static final int SEEDS = 4;
  private static final double[] REAL_STEPS = {0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1};
  private static final double[] WHOLE_STEPS = {1, 2, 4};

  private record Reach(double kept, @Nullable Double lost) {}

  /** A regime is kept while the commonest fate stays and the score keeps half its value. */
  public static List<Tolerance> of(Result leader, Replays replays) {
    List<Parameter> numbers =
        replays.plan.space().varied().keySet().stream()
            .filter(p -> p.kind() != Parameter.Kind.SWITCH && p != Parameter.SIZE)
            .toList();
    return numbers.stream()
        .map(
            parameter -> {
              Reach down = reach(leader, parameter, -1, replays);
              Reach up = reach(leader, parameter, 1, replays);
              return new Tolerance(
                  parameter.label(),
                  leader.parameters().get(parameter),
                  down.kept(),
                  up.kept(),
                  down.lost(),
                  up.lost());
            })
        .toList();
  }

  /** Bisects the steps, taking it that a regime once lost does not come back. */
  private static Reach reach(Result leader, Parameter parameter, int direction, Replays replays) {
    double home = leader.parameters().get(parameter);
    List<Parameters> moves =
        Arrays.stream(parameter.kind() == Parameter.Kind.REAL ? REAL_STEPS : WHOLE_STEPS)
            .boxed()
            .flatMap(
                step ->
                    moved(leader.parameters(), parameter, Decimals.round(home + direction * step)))
            .toList();
    int kept = -1;
    int lost = moves.size();
    while (lost - kept > 1) {
      int middle = (kept + lost) / 2;
      Summary summary =
          Summary.of(
              replays.outcomes(moves.get(middle), leader.firstSeed(), SEEDS),
              replays.plan.objective());
      if (summary.share(leader.summary().fate()) < summary.share(summary.fate())
          || summary.score() < leader.summary().score() / 2) {
        lost = middle;
      } else {
        kept = middle;
      }
    }
    return new Reach(
        kept < 0 ? home : moves.get(kept).get(parameter),
        lost < moves.size() ? moves.get(lost).get(parameter) : null);
  }

  private static Stream<Parameters> moved(Parameters set, Parameter parameter, double value) {
    try {
      return Stream.of(set.with(parameter, value));
    } catch (InputException outOfBounds) {
      return Stream.empty();
    }
  }
}
