package org.hexmorph.search.internal.objective;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Objective;

/**
 * The paper's indices, on one body without a net of holes that has grown limbs beyond its start.
 */
public final class LimbsObjective extends TargetObjective {
  private static final int MIN_LIMBS = 3;
  private static final int MAX_HOLES = 2;
  private static final double FULL_LENGTH = 7;

  public LimbsObjective(List<Target> targets) {
    super(targets, roomFor(targets));
  }

  @Override
  double merit(Outcome outcome) {
    double passed = succeeds(outcome) ? 1 : 0;
    double nearness = super.merit(outcome) * product(anatomy(outcome));
    return (0.5 * passed + 0.5 * nearness) * (0.2 + 0.8 * length(outcome));
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return super.succeeds(outcome) && product(anatomy(outcome)) == 1;
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    Map<String, Double> parts = super.parts(outcome);
    parts.putAll(anatomy(outcome));
    parts.put("limb length", length(outcome));
    return parts;
  }

  static Map<String, Double> wholeness(Outcome outcome) {
    Map<String, Double> parts = new LinkedHashMap<>();
    parts.put("one body", 1 / (1 + Math.abs(outcome.get(Measure.COMPONENTS) - 1)));
    parts.put("few holes", 1 / (1 + Math.max(0, outcome.get(Measure.HOLES) - MAX_HOLES) / 2));
    return parts;
  }

  private static Map<String, Double> anatomy(Outcome outcome) {
    Map<String, Double> parts = wholeness(outcome);
    parts.put("limb count", ramp(outcome.get(Measure.LIMBS) + 0.5, MIN_LIMBS + 0.5));
    return parts;
  }

  private static double length(Outcome outcome) {
    return ramp(outcome.get(Measure.LIMB_LENGTH), FULL_LENGTH);
  }

  @Override
  public String meaning() {
    return "the paper's three indices, on one body that really grew limbs";
  }

  @Override
  public Objective aimedAt(List<Target> targets) {
    return targets.stream().anyMatch(Target::countsLimbs)
        ? new LimbCountObjective(targets)
        : new LimbsObjective(targets);
  }

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline(Measure.LIMBS, "limbs"));
  }
}
