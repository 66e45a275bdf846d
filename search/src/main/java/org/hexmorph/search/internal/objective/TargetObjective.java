package org.hexmorph.search.internal.objective;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.internal.space.Interval;

/** The weighted geometric mean of how close each measure is to its target. */
public abstract class TargetObjective extends BuiltInObjective {
  public static final List<Target> PAPERS_TARGETS =
      List.of(
          Target.parse("circularity", "0.09", 1),
          Target.parse("dispersion", "70", 1),
          Target.parse("thickness", "2.5", 1));

  private final List<Target> targets;
  private final Limits limits;

  TargetObjective(List<Target> targets, Limits limits) {
    this.targets = List.copyOf(targets);
    this.limits = limits;
  }

  /** A solid disc of dispersion d has 0.33 d^2 cells; a body well beyond that is hopeless. */
  static Limits roomFor(List<Target> targets) {
    double dispersion =
        targets.stream()
            .flatMap(target -> target.on(Measure.DISPERSION).stream())
            .mapToDouble(Interval::high)
            .max()
            .orElseThrow();
    return Limits.ofArea((int) (0.5 * dispersion * dispersion));
  }

  @Override
  double merit(Outcome outcome) {
    double logs = 0;
    double weights = 0;
    for (Target target : targets) {
      logs += target.weight() * StrictMath.log(Math.max(1e-6, target.closeness(outcome)));
      weights += target.weight();
    }
    return StrictMath.exp(logs / weights);
  }

  /** To die or to overgrow is no failure where that is the very fate that is wanted. */
  @Override
  boolean failed(Outcome outcome) {
    return super.failed(outcome)
        && targets.stream()
            .noneMatch(target -> target instanceof FateTarget && target.isMet(outcome));
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return !failed(outcome) && targets.stream().allMatch(target -> target.isMet(outcome));
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    Map<String, Double> parts = new LinkedHashMap<>();
    targets.forEach(target -> parts.put(target.name(), target.closeness(outcome)));
    return parts;
  }

  @Override
  public Experiment experiment() {
    return Experiment.of("", 400).withLimits(limits);
  }

  @Override
  public List<Target> targets() {
    return targets;
  }
}
