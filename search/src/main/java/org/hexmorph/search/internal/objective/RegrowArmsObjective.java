package org.hexmorph.search.internal.objective;

import static org.hexmorph.search.internal.objective.Bound.ramp;

import com.google.common.collect.ImmutableMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Interval;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Target;

/** A body with arms, which has as many again after each of three halvings, and if left alone. */
final class RegrowArmsObjective extends BuiltInObjective {

  private static final int FEWEST_ARMS = 3;

  /** Six more cells of length are then worth about as much as passing on a tenth more seeds. */
  private static final double FULL_LENGTH = 35;

  /** Arms of this length are plain to see, and no mere bumps. */
  private static final double CLEAR_LENGTH = 12;

  private static final int MAX_AREA = 3000;

  private static final Bound ONE_PIECE = new Bound(Measure.FORM_COMPONENTS, Interval.exactly(1));
  private static final Bound NO_HOLE = new Bound(Measure.FORM_HOLES, Interval.exactly(0));
  private static final Bound RETURNS = new Bound(Measure.LIKENESS, Interval.exactly(1));
  private static final Bound EACH_TIME = new Bound(Measure.REGROWTHS, Interval.atLeast(3));
  private static final Bound LASTS = new Bound(Measure.UNCUT_LIKENESS, Interval.exactly(1));

  private final Bound arms;

  RegrowArmsObjective() {
    this(new Bound(Measure.FORM_ARMS, Interval.atLeast(FEWEST_ARMS)));
  }

  private RegrowArmsObjective(Bound arms) {
    super(
        "a body with a core grows arms, and as many again after three halvings",
        Experiment.of("layers=2 radius=10 halveStep=400 halveEvery=400", 1600)
            .withLimits(
                new Limits(
                    MAX_AREA,
                    Integer.MAX_VALUE,
                    new Bound.AnyBroken(List.of(ONE_PIECE, NO_HOLE, arms, RETURNS)))),
        List.of(SURVIVES, ONE_PIECE, NO_HOLE, arms, RETURNS, EACH_TIME, LASTS));
    this.arms = arms;
    evidence = Measure.LIKENESS;
    subjects = EnumSet.range(Measure.FORM_HOLES, Measure.UNCUT_LIKENESS);
    headline = new Headline(Measure.FORM_ARMS, "arms");
    papersSet = Preset.REGROW_LIMBS;
  }

  @Override
  double merit(Outcome outcome) {
    return succeeds(outcome)
        ? 0.65 + 0.35 * length(outcome)
        : form(outcome) * (0.1 + 0.15 * regrows(outcome) + 0.05 * LASTS.reached(outcome));
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    return ImmutableMap.of(
        "has arms", form(outcome),
        "regrows", regrows(outcome),
        "lasts", LASTS.reached(outcome),
        "arm length", length(outcome));
  }

  private double form(Outcome outcome) {
    double clear = 0.2 + 0.8 * ramp(outcome.get(Measure.FORM_ARM_LENGTH), CLEAR_LENGTH);
    double whole = 1 / (1 + ONE_PIECE.miss(outcome)) / (1 + NO_HOLE.miss(outcome));
    return ramp(whole * clear / (1 + arms.miss(outcome)), 1);
  }

  private static double regrows(Outcome outcome) {
    return ramp(
        outcome.get(Measure.REGROWTHS) + outcome.get(Measure.LIKENESS),
        EACH_TIME.range().low() + 1);
  }

  private static double length(Outcome outcome) {
    return ramp(outcome.get(Measure.FORM_ARM_LENGTH), FULL_LENGTH);
  }

  /** A number of arms is part of the test, so that a run with another is given up at once. */
  @Override
  public Objective aimedAt(List<Target> targets) {
    double fewest = FEWEST_ARMS;
    double most = Double.POSITIVE_INFINITY;
    for (Interval aim : targets.stream().flatMap(target -> armsAskedBy(target).stream()).toList()) {
      fewest = Math.max(fewest, Math.ceil(aim.low()));
      most = Math.min(most, Math.floor(aim.high()));
    }
    if (most < fewest) {
      throw new InputException(
          "regrow-arms needs a whole number of arms, and at least "
              + FEWEST_ARMS
              + ", but the target allows none.");
    }
    return NarrowedObjective.of(
        new RegrowArmsObjective(new Bound(Measure.FORM_ARMS, new Interval(fewest, most))),
        targets.stream().filter(target -> armsAskedBy(target).isEmpty()).toList());
  }

  private static Optional<Interval> armsAskedBy(Target target) {
    return target.on(Measure.ARMS).or(() -> target.on(Measure.FORM_ARMS));
  }
}
