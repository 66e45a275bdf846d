package org.hexmorph.search.internal.objective;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Space;

/** The cut rows fill again: to what they held before, and to what they hold in the uncut twin. */
public final class RegenerationObjective extends BuiltInObjective {
  private static final double SERIOUS_WOUND = 400;

  @Override
  double merit(Outcome outcome) {
    return product(parts(outcome));
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return !failed(outcome) && parts(outcome).values().stream().allMatch(part -> part >= 2.0 / 3);
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    double regrown = outcome.get(Measure.REGROWN);
    double steps = outcome.get(Measure.RECOVERY_STEPS);
    return ImmutableMap.of(
        "wound",
        0.05 + 0.95 * ramp(outcome.get(Measure.AMPUTATED), SERIOUS_WOUND),
        "restored",
        0.05 + 0.95 * ramp(regrown, outcome.get(Measure.AMPUTATED)),
        "like uncut",
        likeness(regrown, outcome.get(Measure.UNCUT)),
        "speed",
        Double.isNaN(steps) ? 0.5 : 0.5 + 0.5 / (1 + steps * steps / 1e4),
        "one lasting body",
        wholeness(outcome));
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
  public Experiment experiment() {
    return Experiment.of("cutStep=200", 400).withLimits(Limits.ofArea(8000));
  }

  @Override
  public String meaning() {
    return "tissue grows back after one cut, whether or not the form does";
  }

  @Override
  public int revision() {
    return 2; // The first misread the recovery of a body that reaches across an edge.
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

  @Override
  public Optional<Measure> evidence() {
    return Optional.of(Measure.REGROWN);
  }

  @Override
  public Preset papersSet() {
    return Preset.REGROW_LIMBS;
  }
}
