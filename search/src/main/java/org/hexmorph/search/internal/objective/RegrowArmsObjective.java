package org.hexmorph.search.internal.objective;

import com.google.common.collect.ImmutableMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Objective;
import org.hexmorph.search.internal.space.Interval;

/** A body with arms, which has as many again after each of three halvings, and if left alone. */
public final class RegrowArmsObjective extends BuiltInObjective {
  private static final int HALVINGS = 3;
  private static final int FEWEST_ARMS = 3;

  /** Six more cells of length are then worth about as much as passing on a tenth more seeds. */
  private static final double FULL_LENGTH = 35;

  /** Arms of this length are plain to see, and no mere bumps. */
  private static final double CLEAR_LENGTH = 12;

  private static final int MAX_AREA = 3000;

  /**
   * The arms that are wanted. A run is lost once its form lacks them, is not whole, or has not come
   * back.
   */
  private record ArmCount(int fewest, int most) implements Limits.Failure {
    @Override
    public boolean isCertain(Observation row) {
      double arms = row.get(Measure.FORM_ARMS);
      return !Double.isNaN(row.get(Measure.FORM_AREA))
          && (row.get(Measure.LIKENESS) < 1
              || row.get(Measure.FORM_COMPONENTS) != 1
              || row.get(Measure.FORM_HOLES) > 0
              || !(arms >= fewest && arms <= most));
    }
  }

  private final ArmCount wanted;

  public RegrowArmsObjective() {
    this(new ArmCount(FEWEST_ARMS, Integer.MAX_VALUE));
  }

  private RegrowArmsObjective(ArmCount wanted) {
    this.wanted = wanted;
  }

  @Override
  double merit(Outcome outcome) {
    return succeeds(outcome)
        ? 0.65 + 0.35 * length(outcome)
        : form(outcome) * (0.1 + 0.15 * regrows(outcome) + 0.05 * lasts(outcome));
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return !failed(outcome)
        && wholeness(outcome) == 1
        && missingArms(outcome) == 0
        && outcome.get(Measure.REGROWTHS) >= HALVINGS
        && outcome.get(Measure.LIKENESS) == 1
        && outcome.get(Measure.UNCUT_LIKENESS) == 1;
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    return ImmutableMap.of(
        "has arms", form(outcome),
        "regrows", regrows(outcome),
        "lasts", lasts(outcome),
        "arm length", length(outcome));
  }

  private double form(Outcome outcome) {
    double clear = 0.2 + 0.8 * ramp(outcome.get(Measure.FORM_ARM_LENGTH), CLEAR_LENGTH);
    return ramp(wholeness(outcome) * clear / (1 + missingArms(outcome)), 1);
  }

  private static double wholeness(Outcome outcome) {
    return 1
        / (1 + Math.abs(outcome.get(Measure.FORM_COMPONENTS) - 1))
        / (1 + outcome.get(Measure.FORM_HOLES));
  }

  private double missingArms(Outcome outcome) {
    double arms = outcome.get(Measure.FORM_ARMS);
    return Math.max(0, Math.max(wanted.fewest() - arms, arms - wanted.most()));
  }

  private static double regrows(Outcome outcome) {
    return ramp(outcome.get(Measure.REGROWTHS) + outcome.get(Measure.LIKENESS), HALVINGS + 1);
  }

  private static double lasts(Outcome outcome) {
    return ramp(outcome.get(Measure.UNCUT_LIKENESS), 1);
  }

  private static double length(Outcome outcome) {
    return ramp(outcome.get(Measure.FORM_ARM_LENGTH), FULL_LENGTH);
  }

  @Override
  public Experiment experiment() {
    return Experiment.of("layers=2 radius=10 halveStep=400 halveEvery=400", 1600)
        .withLimits(new Limits(MAX_AREA, Integer.MAX_VALUE, wanted));
  }

  @Override
  public String meaning() {
    return "a body with a core grows arms, and as many again after three halvings";
  }

  /** A number of arms is part of the test, so that a run with another is given up at once. */
  @Override
  public Objective aimedAt(List<Target> targets) {
    int fewest = FEWEST_ARMS;
    int most = Integer.MAX_VALUE;
    for (Interval aim : targets.stream().flatMap(target -> armsAskedBy(target).stream()).toList()) {
      fewest = Math.max(fewest, (int) Math.ceil(aim.low()));
      most = Math.min(most, (int) Math.floor(aim.high()));
    }
    if (most < fewest) {
      throw new InputException(
          "regrow-arms needs a whole number of arms, and at least "
              + FEWEST_ARMS
              + ", but the target allows none.");
    }
    return NarrowedObjective.of(
        new RegrowArmsObjective(new ArmCount(fewest, most)),
        targets.stream().filter(target -> armsAskedBy(target).isEmpty()).toList());
  }

  private static Optional<Interval> armsAskedBy(Target target) {
    return target.on(Measure.ARMS).or(() -> target.on(Measure.FORM_ARMS));
  }

  @Override
  public Optional<Measure> evidence() {
    return Optional.of(Measure.LIKENESS);
  }

  @Override
  public Set<Measure> subjects() {
    return EnumSet.range(Measure.FORM_HOLES, Measure.UNCUT_LIKENESS);
  }

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline(Measure.FORM_ARMS, "arms"));
  }

  @Override
  public Preset papersSet() {
    return Preset.REGROW_LIMBS;
  }
}
