package org.hexmorph.search.internal.objective;

import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Criterion;
import org.hexmorph.search.Interval;
import org.hexmorph.search.Target;

/** The weighted geometric mean of how close each measure is to its target. */
abstract class TargetObjective extends BuiltInObjective {
  static final List<Target> PAPERS_TARGETS =
      List.of(
          Targets.parse("circularity", "0.09"),
          Targets.parse("dispersion", "70"),
          Targets.parse("thickness", "2.5"));

  TargetObjective(String meaning, List<Target> targets, Limits limits, Criterion... more) {
    super(
        meaning,
        Experiment.of("", 400).withLimits(limits),
        Streams.<Criterion>concat(
                Stream.of(SURVIVES)
                    .filter(any -> targets.stream().noneMatch(FateTarget.class::isInstance)),
                targets.stream(),
                Stream.of(more))
            .toList());
    this.targets = targets;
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
  public Map<String, Double> parts(Outcome outcome) {
    Map<String, Double> parts = new LinkedHashMap<>();
    targets.forEach(target -> parts.put(target.name(), target.closeness(outcome)));
    return parts;
  }
}
