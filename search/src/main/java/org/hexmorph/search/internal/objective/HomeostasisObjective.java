package org.hexmorph.search.internal.objective;

import static org.hexmorph.search.internal.objective.Bound.ramp;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Interval;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.space.NaturalUnits;

/**
 * A body that has a form, returns to it after each of three halvings, and keeps it if left alone.
 */
final class HomeostasisObjective extends BuiltInObjective {

  private static final double SAME_FORM = 0.8;

  /** Overlap to spare. A set that passes narrowly on some seeds fails on others. */
  private static final double MARGIN = 0.06;

  private static final Bound SIZE = new Bound(Measure.FORM_AREA, new Interval(50, 5000));
  private static final Bound ONE_PIECE = new Bound(Measure.FORM_COMPONENTS, Interval.exactly(1));
  private static final Bound RETURNS = new Bound(Measure.OVERLAP, Interval.atLeast(SAME_FORM));
  private static final Bound EACH_TIME = new Bound(Measure.HEALINGS, Interval.atLeast(3));
  private static final Bound LASTS = new Bound(Measure.UNCUT_OVERLAP, Interval.atLeast(SAME_FORM));

  HomeostasisObjective() {
    super(
        "a body keeps its form, and returns to it after three halvings",
        Experiment.of("radius=10 halveStep=200", 650)
            .withLimits(
                new Limits(
                    (int) (SIZE.range().high() / SAME_FORM),
                    Integer.MAX_VALUE,
                    new Bound.AnyBroken(List.of(SIZE, ONE_PIECE, RETURNS)))),
        List.of(SURVIVES, SIZE, ONE_PIECE, RETURNS, EACH_TIME, LASTS));
    units = NaturalUnits.FORM;
    steady = true;
    evidence = Measure.OVERLAP;
    subjects =
        Sets.union(
            EnumSet.range(Measure.RECOVERY_INDEX, Measure.UNCUT),
            EnumSet.range(Measure.FORM_AREA, Measure.UNCUT_OVERLAP));
    headline = new Headline(Measure.FORM_AREA, "cells in its form");
    papersSet = Preset.REGROW_LIMBS;
  }

  @Override
  double merit(Outcome outcome) {
    double spare =
        Math.min(outcome.get(Measure.OVERLAP), outcome.get(Measure.UNCUT_OVERLAP)) - SAME_FORM;
    double passed = succeeds(outcome) ? 0.65 + 0.15 * ramp(spare, MARGIN) : 0;
    return size(outcome)
        * form(outcome)
        * (0.02 + heals(outcome) * (0.08 + 0.1 * LASTS.reached(outcome)) + passed);
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    return ImmutableMap.of(
        "has a form",
        form(outcome),
        "heals",
        heals(outcome),
        "lasts",
        LASTS.reached(outcome),
        "size",
        size(outcome));
  }

  /** A hundredth of overlap is then worth as much as a fifth more cells. */
  @Override
  public double spare(Summary runs) {
    return 3 * ramp(runs.mean(Measure.OVERLAP) - SAME_FORM - MARGIN, 1);
  }

  private static double form(Outcome outcome) {
    return SIZE.reached(outcome) * SIZE.kept(outcome) * ONE_PIECE.kept(outcome);
  }

  /** A stump that does nothing has an overlap of a half. */
  private static double heals(Outcome outcome) {
    return 0.7 * ramp(outcome.get(Measure.OVERLAP) - 0.5, SAME_FORM - 0.5)
        + 0.3 * EACH_TIME.reached(outcome);
  }

  /** Logarithmic, so that a smaller body that always heals beats a larger one that often fails. */
  private static double size(Outcome outcome) {
    double least = SIZE.range().low();
    return 0.4
        + 0.6
            * ramp(
                StrictMath.log(outcome.get(Measure.FORM_AREA) / least),
                StrictMath.log(SIZE.range().high() / least));
  }
}
