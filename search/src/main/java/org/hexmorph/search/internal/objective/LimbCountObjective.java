package org.hexmorph.search.internal.objective;

import static org.hexmorph.search.internal.objective.Bound.ramp;

import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Interval;
import org.hexmorph.search.Target;

/**
 * A limbed body whose number of limbs or arms is one of the targets, and which reaches out of its
 * disc.
 */
final class LimbCountObjective extends TargetObjective {
  /** The rim of a frozen wheel pokes out of the disc too, but no farther than five cells. */
  private static final Bound BEYOND_RIM = new Bound(Measure.LIMB_REACH, Interval.atLeast(5.0001));

  /** The persistence of a body that churns all over, and of one that moves only at its tips. */
  private static final double CHURNING = 0.62;

  private static final double CALM = 0.8;
  private static final int FEW = 4;

  private final LimbsObjective anyCount;
  private final List<Target> counts;

  LimbCountObjective(List<Target> targets) {
    super(
        "so many limbs",
        targets,
        roomFor(targets),
        LimbsObjective.ONE_BODY,
        LimbsObjective.FEW_HOLES,
        BEYOND_RIM);
    counts = targets.stream().filter(MeasureTarget::countsLimbs).toList();
    anyCount =
        new LimbsObjective(targets.stream().filter(target -> !counts.contains(target)).toList());
  }

  @Override
  double merit(Outcome outcome) {
    double nearness = countCloseness(outcome) * anyCount.merit(outcome);
    // A few limbs can be had on most seeds, and then how often matters more than how long they are.
    double passing = asksForFew() ? 0.85 : 0.5;
    return calm(outcome)
        * (succeeds(outcome) ? passing + (1 - passing) * nearness : 0.5 * nearness);
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    Map<String, Double> parts = anyCount.parts(outcome);
    parts.put("limb count", countCloseness(outcome));
    parts.put("calm", calm(outcome));
    return parts;
  }

  /** Calm bodies grow the same number on most seeds, and so lead the way; but they grow few. */
  private double calm(Outcome outcome) {
    return asksForFew()
        ? 0.1 + 0.9 * ramp(outcome.get(Measure.PERSISTENCE) - CHURNING, CALM - CHURNING)
        : 1;
  }

  private boolean asksForFew() {
    return counts.stream()
        .flatMap(count -> count.subject().flatMap(count::on).stream())
        .anyMatch(aim -> aim.high() <= FEW);
  }

  private double countCloseness(Outcome outcome) {
    return counts.stream()
        .mapToDouble(count -> count.closeness(outcome))
        .reduce(1, (a, b) -> a * b);
  }
}
