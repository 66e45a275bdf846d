package org.hexmorph.search.internal.objective;

import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;

/** A limbed body whose number of limbs is one of the targets, and which reaches out of its disc. */
public final class LimbCountObjective extends TargetObjective {
  /** The rim of a frozen wheel pokes out of the disc too, but no farther than this. */
  private static final double RIM = 5;

  public LimbCountObjective(List<Target> targets) {
    super(targets, roomFor(targets));
  }

  @Override
  double merit(Outcome outcome) {
    return (succeeds(outcome) ? 0.5 : 0)
        + 0.5
            * Math.sqrt(product(super.parts(outcome)) * product(LimbsObjective.wholeness(outcome)))
            * reach(outcome);
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return super.succeeds(outcome)
        && product(LimbsObjective.wholeness(outcome)) == 1
        && outcome.get(Measure.LIMB_REACH) > RIM;
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    Map<String, Double> parts = super.parts(outcome);
    parts.putAll(LimbsObjective.wholeness(outcome));
    parts.put("reach", reach(outcome));
    return parts;
  }

  private static double reach(Outcome outcome) {
    return 0.1 + 0.9 * ramp(outcome.get(Measure.LIMB_REACH), RIM + 2);
  }
}
