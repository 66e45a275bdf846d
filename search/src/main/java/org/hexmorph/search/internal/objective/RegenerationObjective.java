package org.hexmorph.search.internal.objective;

import static org.hexmorph.search.internal.objective.Bound.ramp;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Interval;
import org.hexmorph.search.Space;

/** The cut rows fill again: to what they held before, and to what they hold in the uncut twin. */
final class RegenerationObjective extends BuiltInObjective {
  private static final double SERIOUS_WOUND = 400;

  private static final Map<String, ToDoubleFunction<Outcome>> PARTS =
      ImmutableMap.of(
          "wound", run -> filled(run, Measure.AMPUTATED, SERIOUS_WOUND),
          "restored", run -> filled(run, Measure.REGROWN, run.get(Measure.AMPUTATED)),
          "like uncut", run -> likeness(run.get(Measure.REGROWN), run.get(Measure.UNCUT)),
          "speed", run -> speed(run.get(Measure.RECOVERY_STEPS)),
          "one lasting body", RegenerationObjective::wholeness);

  RegenerationObjective() {
    super(
        "tissue grows back after one cut, whether or not the form does",
        Experiment.of("cutStep=200", 400).withLimits(Limits.ofArea(8000)),
        Stream.concat(
                Stream.of(SURVIVES),
                PARTS.entrySet().stream()
                    .map(
                        part ->
                            new Derived(part.getKey(), part.getValue(), Interval.atLeast(2.0 / 3))))
            .toList());
    revision = 2; // The first misread the recovery of a body that reaches across an edge.
    evidence = Measure.REGROWN;
    papersSet = Preset.REGROW_LIMBS;
  }

  @Override
  double merit(Outcome outcome) {
    return product(parts(outcome));
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    return Maps.transformValues(PARTS, part -> part.applyAsDouble(outcome));
  }

  private static double filled(Outcome outcome, Measure measure, double enough) {
    return 0.05 + 0.95 * ramp(outcome.get(measure), enough);
  }

  private static double speed(double steps) {
    return Double.isNaN(steps) ? 0.5 : 0.5 + 0.5 / (1 + steps * steps / 1e4);
  }

  private static double likeness(double one, double other) {
    return 0.05 + 0.95 * ramp(Math.min(one, other), Math.max(one, other));
  }

  /** Noise and full grids close any wound, but have no form to restore. */
  private static double wholeness(Outcome outcome) {
    double finite = ramp(0.6 - outcome.get(Measure.COVERAGE), 0.3);
    return finite
        * ramp(outcome.get(Measure.PERSISTENCE), 0.6)
        / Math.max(1, outcome.get(Measure.COMPONENTS));
  }

  @Override
  public Settings settingsFor(Space set) {
    // As in the paper, the cut passes half way between the centre and the top of the disc.
    double rows =
        set.extreme(Parameter.SIZE, false) / 2
            - Math.floor(set.extreme(Parameter.RADIUS, false) / 2);
    return experiment().settings().with(Parameter.CUT_ROWS, Math.max(1, rows));
  }

  @Override
  public List<String> notices(Space region) {
    return region.varied().containsKey(Parameter.SIZE)
        ? List.of(
            "The cut is placed for the smallest size, and may miss the body on larger grids; run one study for each size.")
        : List.of();
  }
}
