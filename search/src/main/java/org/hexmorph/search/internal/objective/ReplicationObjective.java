package org.hexmorph.search.internal.objective;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Preset;

/** Lasting individuals that descend from one small disc by repeated division. */
public final class ReplicationObjective extends BuiltInObjective {
  /** About the least room that an individual and the gap around it take. */
  private static final double CELLS_EACH = 45;

  /** For each division. Daughters often touch again a few times before they part. */
  private static final double TOLERATED_FUSIONS = 10;

  @Override
  double merit(Outcome outcome) {
    return 0.95 * colony(outcome) * keepsDividing(outcome) * staysApart(outcome)
        + 0.05 * division(outcome);
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return outcome.fate() == Fate.REPLICATING
        && descendants(outcome) >= 4
        && staysApart(outcome) == 1;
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
    return outcome.fate() == Fate.REPLICATING ? 1 : 0.25;
  }

  /** A churning front also leaves pieces behind, but it fuses dozens for each one that lasts. */
  private static double staysApart(Outcome outcome) {
    return ramp(
        TOLERATED_FUSIONS * (outcome.get(Measure.DIVISIONS) + 1), outcome.get(Measure.FUSIONS));
  }

  private static double division(Outcome outcome) {
    return outcome.get(Measure.DIVISIONS) / (outcome.get(Measure.DIVISIONS) + 5);
  }

  @Override
  public Experiment experiment() {
    return Experiment.of("radius=7", 1000).withLimits(new Limits(Integer.MAX_VALUE, 3000, null));
  }

  @Override
  public String meaning() {
    return "many lasting pieces at step 1000, whether or not one could found a colony";
  }

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline(Measure.LASTING, "lasting individuals"));
  }

  @Override
  public Preset papersSet() {
    return Preset.REPLICATION;
  }
}
