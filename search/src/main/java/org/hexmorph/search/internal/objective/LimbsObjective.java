package org.hexmorph.search.internal.objective;

import static org.hexmorph.search.internal.objective.Bound.ramp;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Interval;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Target;

/**
 * The paper's indices, on one body without a net of holes that has grown limbs beyond its start.
 */
final class LimbsObjective extends TargetObjective {
  static final Bound ONE_BODY = new Bound(Measure.COMPONENTS, Interval.exactly(1));
  static final Bound FEW_HOLES = new Bound(Measure.HOLES, Interval.atMost(2));
  private static final Bound LIMBED = new Bound(Measure.LIMBS, Interval.atLeast(3));
  private static final double FULL_LENGTH = 7;

  LimbsObjective(List<Target> targets) {
    super(
        "the paper's three indices, on one body that really grew limbs",
        targets,
        roomFor(targets),
        ONE_BODY,
        FEW_HOLES,
        LIMBED);
    headline = new Headline(Measure.LIMBS, "limbs");
  }

  @Override
  double merit(Outcome outcome) {
    double passed = succeeds(outcome) ? 1 : 0;
    double nearness = super.merit(outcome) * product(anatomy(outcome));
    return (0.5 * passed + 0.5 * nearness) * (0.2 + 0.8 * length(outcome));
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    Map<String, Double> parts = super.parts(outcome);
    parts.putAll(anatomy(outcome));
    parts.put("limb length", length(outcome));
    return parts;
  }

  private static Map<String, Double> anatomy(Outcome outcome) {
    return ImmutableMap.of(
        "one body",
        1 / (1 + ONE_BODY.miss(outcome)),
        "few holes",
        1 / (1 + FEW_HOLES.miss(outcome) / 2),
        "limb count",
        ramp(outcome.get(Measure.LIMBS) + 0.5, LIMBED.range().low() + 0.5));
  }

  private static double length(Outcome outcome) {
    return ramp(outcome.get(Measure.LIMB_LENGTH), FULL_LENGTH);
  }

  @Override
  public Objective aimedAt(List<Target> targets) {
    return targets.stream().anyMatch(MeasureTarget::countsLimbs)
        ? new LimbCountObjective(targets)
        : new LimbsObjective(targets);
  }
}
