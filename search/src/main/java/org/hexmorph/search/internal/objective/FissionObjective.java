package org.hexmorph.search.internal.objective;

import static org.hexmorph.search.internal.objective.Bound.ramp;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Criterion;
import org.hexmorph.search.Interval;
import org.hexmorph.search.internal.space.NaturalUnits;

/** One piece of a dividing body, left alone, divides into more pieces of its size. */
final class FissionObjective extends BuiltInObjective {
  /** Two rounds of division, which no body that merely breaks up achieves. */
  private static final Criterion COLONY =
      new Derived("offspring", FissionObjective::offspring, Interval.atLeast(4));

  /** About as many spots as the grid has room for. */
  private static final double FULL_COLONY = 150;

  /** A body that freezes, crumbles, keeps fusing or has no founder will found no colony. */
  private record NoColony() implements Limits.Failure {
    /** Without a death or a birth for this long, inherited tokens have settled too. */
    private static final int FROZEN_STEPS = 60;

    // Dividing spots touch now and then. Boiling noise fuses in every other step.
    private static final int FREE_FUSIONS = 30;
    private static final int FUSIONS_PER_DIVISION = 20;

    @Override
    public boolean isCertain(Observation row) {
      double isolateStep = row.simulation().parameters().get(Parameter.ISOLATE_STEP);
      return isolateStep > 0
          && (row.quietSteps() >= FROZEN_STEPS
              || (row.simulation().step() == isolateStep
                  && Double.isNaN(row.get(Measure.FOUNDER_AREA)))
              || row.hasCrumbled()
              || row.get(Measure.FUSIONS)
                  > FREE_FUSIONS + FUSIONS_PER_DIVISION * row.get(Measure.DIVISIONS));
    }
  }

  FissionObjective() {
    super(
        "one piece of a dividing body, left alone, divides into more of its size",
        Experiment.of("radius=7 isolateStep=500", 2500)
            .withLimits(new Limits(Integer.MAX_VALUE, 1000, new NoColony())),
        List.of(SURVIVES, COLONY));
    units = NaturalUnits.DISC;
    evidence = Measure.OFFSPRING;
    subjects =
        Sets.union(
            EnumSet.range(Measure.INDIVIDUALS, Measure.DOUBLING_TIME),
            EnumSet.of(Measure.FOUNDER_AREA, Measure.OFFSPRING));
    headline = new Headline(Measure.OFFSPRING, "offspring from one daughter");
    papersSet = Preset.REPLICATION;
  }

  @Override
  double merit(Outcome outcome) {
    double slope =
        0.02 + 0.03 * isolated(outcome) + 0.07 * divides(outcome) + 0.08 * dividesAlone(outcome);
    return (offspring(outcome) > 1 ? 0.2 : tidiness(outcome) * slope) + 0.8 * colony(outcome);
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    return ImmutableMap.of(
        "has a daughter",
        isolated(outcome),
        "divides alone",
        dividesAlone(outcome),
        "colony",
        colony(outcome));
  }

  private static double isolated(Outcome outcome) {
    return outcome.get(Measure.FOUNDER_AREA) > 0 ? 1 : 0;
  }

  /** Noise and debris hold their cells in crumbs, or in pieces that keep fusing. */
  private static double tidiness(Outcome outcome) {
    return ramp(
        outcome.get(Measure.INDIVIDUALS) * outcome.get(Measure.INDIVIDUAL_AREA),
        outcome.get(Measure.ACTIVE_CELLS));
  }

  private static double divides(Outcome outcome) {
    return ramp(StrictMath.log1p(outcome.get(Measure.DIVISIONS)), StrictMath.log1p(12));
  }

  /** A slope towards the first offspring: pieces that have lasted, of whatever size. */
  private static double dividesAlone(Outcome outcome) {
    return isolated(outcome) * ramp(outcome.get(Measure.LASTING) - 1, 2);
  }

  private static double colony(Outcome outcome) {
    return ramp(StrictMath.log(offspring(outcome)), StrictMath.log(FULL_COLONY));
  }

  /** None in a run that was given up, which leaves its last 30 steps unwatched. */
  private static double offspring(Outcome outcome) {
    return Double.isNaN(outcome.get(Measure.TURNOVER)) ? 0 : outcome.get(Measure.OFFSPRING);
  }
}
