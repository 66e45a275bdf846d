package org.hexmorph.search.internal.objective;

import static org.hexmorph.search.internal.objective.Bound.ramp;

import com.google.common.collect.ImmutableMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Criterion;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Interval;
import org.hexmorph.search.internal.space.NaturalUnits;

/**
 * One body that keeps its size and travels. Among sets that do so reliably, the faster are better.
 */
final class LocomotionObjective extends BuiltInObjective {
  private static final double FULL_SPEED = 150;
  private static final double MOST_GROWTH = 1.5;
  private static final Bound ONE_PIECE = new Bound(Measure.INTACT, Interval.exactly(1));
  private static final Bound LARGE_ENOUGH = new Bound(Measure.LEAST_AREA, Interval.atLeast(30));
  private static final Bound SMALL_ENOUGH = new Bound(Measure.MOST_AREA, Interval.atMost(2000));
  private static final Bound MOVES = new Bound(Measure.SPEED, Interval.atLeast(20));
  private static final Criterion SAME_SIZE =
      new Derived(
          "mostArea / leastArea",
          outcome -> outcome.get(Measure.MOST_AREA) / outcome.get(Measure.LEAST_AREA),
          Interval.atMost(MOST_GROWTH));

  /** It has crumbled, split or changed its size, or is far too slow to catch up. */
  private record Stranded() implements Limits.Failure {
    /** What its speed must have gained with each stretch, up to half of the least. */
    private static final double SPEED_A_STRETCH = 3;

    @Override
    public boolean isCertain(Observation row) {
      int step = row.simulation().step();
      if (step % Occasion.STRETCH != 0 || Double.isNaN(row.get(Measure.SPEED))) {
        return row.hasCrumbled();
      }
      int stretches = step / Occasion.STRETCH - 1;
      return row.lines().size() != 1
          || sameSize(row.get(Measure.LEAST_AREA), row.get(Measure.MOST_AREA)) < 1
          || row.get(Measure.SPEED)
              < Math.min(MOVES.range().low() / 2, SPEED_A_STRETCH * stretches);
    }
  }

  LocomotionObjective() {
    super(
        "one body that keeps its size and travels, by a rule under which cells tire",
        Experiment.of(
                "radius=7 formula=sumX-w*sumY-fatigue*cellAge fatigue=0", 10 * Occasion.STRETCH)
            .withLimits(
                new Limits(
                    (int) (MOST_GROWTH * SMALL_ENOUGH.range().high()),
                    Integer.MAX_VALUE,
                    new Stranded())),
        List.of(SURVIVES, ONE_PIECE, LARGE_ENOUGH, SMALL_ENOUGH, SAME_SIZE, MOVES));
    units = NaturalUnits.DISC;
    // A glider steers by old tokens, which a logarithmic Y seldom gives.
    ranges =
        List.of(
            new Domain.Range(Parameter.Y, 4, 64),
            new Domain.Range(Parameter.named("fatigue"), 0.002, 0.5, true));
    evidence = Measure.SPEED;
    subjects = EnumSet.range(Measure.INTACT, Measure.MOST_AREA);
    headline = new Headline(Measure.SPEED, "cells of travel in 200 steps");
  }

  @Override
  double merit(Outcome outcome) {
    if (succeeds(outcome)) {
      return 0.7 + 0.3 * Math.sqrt(ramp(outcome.get(Measure.SPEED), FULL_SPEED));
    }
    return 0.2
        * MOVES.reached(outcome)
        * keepsSize(outcome)
        * (0.3 + 0.7 * ONE_PIECE.reached(outcome));
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    return ImmutableMap.of(
        "one piece",
        ONE_PIECE.reached(outcome),
        "keeps its size",
        keepsSize(outcome),
        "speed",
        ramp(outcome.get(Measure.SPEED), FULL_SPEED));
  }

  private static double keepsSize(Outcome outcome) {
    return sameSize(outcome.get(Measure.LEAST_AREA), outcome.get(Measure.MOST_AREA));
  }

  private static double sameSize(double least, double most) {
    return Double.isNaN(most)
        ? 0
        : ramp(least, LARGE_ENOUGH.range().low())
            * ramp(SMALL_ENOUGH.range().high(), most)
            * ramp(MOST_GROWTH * least, most);
  }
}
