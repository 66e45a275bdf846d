package org.hexmorph.search.internal.objective;

import static org.hexmorph.search.internal.objective.Bound.ramp;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Criterion;
import org.hexmorph.search.Interval;

/** Lasting individuals that descend from one small disc by repeated division. */
final class ReplicationObjective extends BuiltInObjective {
  /** About the least room that an individual and the gap around it take. */
  private static final double CELLS_EACH = 45;

  /** For each division. Daughters often touch again a few times before they part. */
  private static final double TOLERATED_FUSIONS = 10;

  private static final Criterion KEEPS_DIVIDING = new FateTarget(Fate.REPLICATING, 1);

  ReplicationObjective() {
    super(
        "many lasting pieces at step 1000, whether or not one could found a colony",
        Experiment.of("radius=7", 1000).withLimits(new Limits(Integer.MAX_VALUE, 3000, null)),
        List.of(
            KEEPS_DIVIDING,
            new Derived("descendants", ReplicationObjective::descendants, Interval.atLeast(4)),
            new Derived("stays apart", ReplicationObjective::staysApart, Interval.exactly(1))));
    headline = new Headline(Measure.LASTING, "lasting individuals");
    papersSet = Preset.REPLICATION;
  }

  @Override
  double merit(Outcome outcome) {
    return 0.95 * colony(outcome) * keepsDividing(outcome) * staysApart(outcome)
        + 0.05 * division(outcome);
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    return ImmutableMap.of(
        "colony",
        colony(outcome),
        "keeps dividing",
        keepsDividing(outcome),
        "stays apart",
        staysApart(outcome),
        "divisions",
        division(outcome));
  }

  /** Logarithmic, so that a colony that always lives beats a larger one that often dies young. */
  private static double colony(Outcome outcome) {
    double gridCells = outcome.get(Measure.ACTIVE_CELLS) / outcome.get(Measure.COVERAGE);
    return ramp(StrictMath.log1p(descendants(outcome)), StrictMath.log1p(gridCells / CELLS_EACH));
  }

  private static double descendants(Outcome outcome) {
    return Math.min(outcome.get(Measure.LASTING), outcome.get(Measure.DIVISIONS) + 1);
  }

  private static double keepsDividing(Outcome outcome) {
    return KEEPS_DIVIDING.isMet(outcome) ? 1 : 0.25;
  }

  /** A churning front also leaves pieces behind, but it fuses dozens for each one that lasts. */
  private static double staysApart(Outcome outcome) {
    return ramp(
        TOLERATED_FUSIONS * (outcome.get(Measure.DIVISIONS) + 1), outcome.get(Measure.FUSIONS));
  }

  private static double division(Outcome outcome) {
    return outcome.get(Measure.DIVISIONS) / (outcome.get(Measure.DIVISIONS) + 5);
  }
}
