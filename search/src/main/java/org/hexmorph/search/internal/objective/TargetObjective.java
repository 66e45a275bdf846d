package org.hexmorph.search.internal.objective;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;

/** The weighted geometric mean of how close each measure is to its target. */
public class TargetObjective extends GradedObjective {
  public static final List<Target> PAPERS_TARGETS =
      List.of(
          Target.parse(Measure.CIRCULARITY, "0.09"),
          Target.parse(Measure.DISPERSION, "70"),
          Target.parse(Measure.THICKNESS, "2.5"));

  private final List<Target> targets;
  private final Trial.Limits limits;

  public TargetObjective(List<Target> targets, Trial.Limits limits) {
    this.targets = List.copyOf(targets);
    this.limits = limits;
  }

  /** A solid disc of dispersion d has 0.33 d^2 cells; a body well beyond that is hopeless. */
  public static Trial.Limits roomFor(List<Target> targets) {
    double dispersion =
        targets.stream()
            .filter(t -> t.measure() == Measure.DISPERSION)
            .mapToDouble(target -> target.aim().high())
            .max()
            .orElseThrow();
    int cells = (int) (0.5 * dispersion * dispersion);
    return new Trial.Limits(Math.max(1, cells), Integer.MAX_VALUE);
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

  @Override
  public boolean succeeds(Outcome outcome) {
    return !failed(outcome) && targets.stream().allMatch(target -> target.isMet(outcome));
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    Map<String, Double> parts = new LinkedHashMap<>();
    targets.forEach(target -> parts.put(target.measure().label(), target.closeness(outcome)));
    return parts;
  }

  @Override
  public Trial.Limits limits() {
    return limits;
  }
}
