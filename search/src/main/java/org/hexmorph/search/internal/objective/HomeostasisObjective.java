package org.hexmorph.search.internal.objective;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.internal.space.NaturalUnits;

/**
 * A body that has a form, returns to it after each of three halvings, and keeps it if left alone.
 */
public final class HomeostasisObjective extends BuiltInObjective {
  private static final int HALVINGS = 3;
  private static final double SAME_FORM = 0.8;

  /** Overlap to spare. A set that passes narrowly on some seeds fails on others. */
  private static final double MARGIN = 0.06;

  private static final double MIN_AREA = 50;
  private static final double MAX_AREA = 5000;

  /** It has no form of the right size, or has failed to return to it. */
  private record LostForm() implements Limits.Failure {
    @Override
    public boolean isCertain(Observation row) {
      double area = row.get(Measure.FORM_AREA);
      return !Double.isNaN(area)
          && (row.get(Measure.OVERLAP) < SAME_FORM
              || area < MIN_AREA
              || area > MAX_AREA
              || row.get(Measure.FORM_COMPONENTS) != 1);
    }
  }

  @Override
  double merit(Outcome outcome) {
    double spare =
        Math.min(outcome.get(Measure.OVERLAP), outcome.get(Measure.UNCUT_OVERLAP)) - SAME_FORM;
    double passed = succeeds(outcome) ? 0.65 + 0.15 * ramp(spare, MARGIN) : 0;
    return size(outcome)
        * form(outcome)
        * (0.02 + heals(outcome) * (0.08 + 0.1 * lasts(outcome)) + passed);
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return !failed(outcome)
        && form(outcome) == 1
        && outcome.get(Measure.HEALINGS) >= HALVINGS
        && outcome.get(Measure.OVERLAP) >= SAME_FORM
        && outcome.get(Measure.UNCUT_OVERLAP) >= SAME_FORM;
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    return ImmutableMap.of(
        "has a form",
        form(outcome),
        "heals",
        heals(outcome),
        "lasts",
        lasts(outcome),
        "size",
        size(outcome));
  }

  private static double form(Outcome outcome) {
    double area = outcome.get(Measure.FORM_AREA);
    return ramp(area, MIN_AREA)
        * ramp(MAX_AREA, area)
        * ramp(1, outcome.get(Measure.FORM_COMPONENTS));
  }

  /** A stump that does nothing has an overlap of a half. */
  private static double heals(Outcome outcome) {
    return 0.7 * ramp(outcome.get(Measure.OVERLAP) - 0.5, SAME_FORM - 0.5)
        + 0.3 * ramp(outcome.get(Measure.HEALINGS), HALVINGS);
  }

  private static double lasts(Outcome outcome) {
    return ramp(outcome.get(Measure.UNCUT_OVERLAP), SAME_FORM);
  }

  /** Logarithmic, so that a smaller body that always heals beats a larger one that often fails. */
  private static double size(Outcome outcome) {
    return 0.4
        + 0.6
            * ramp(
                StrictMath.log(outcome.get(Measure.FORM_AREA) / MIN_AREA),
                StrictMath.log(MAX_AREA / MIN_AREA));
  }

  @Override
  public Experiment experiment() {
    return Experiment.of("radius=10 halveStep=200", 650)
        .withLimits(new Limits((int) (MAX_AREA / SAME_FORM), Integer.MAX_VALUE, new LostForm()));
  }

  @Override
  public String meaning() {
    return "a body keeps its form, and returns to it after three halvings";
  }

  @Override
  public NaturalUnits units() {
    return NaturalUnits.FORM;
  }

  @Override
  public boolean isSteady() {
    return true;
  }

  @Override
  public Optional<Measure> evidence() {
    return Optional.of(Measure.OVERLAP);
  }

  @Override
  public Set<Measure> subjects() {
    return Sets.union(
        EnumSet.range(Measure.RECOVERY_INDEX, Measure.UNCUT),
        EnumSet.range(Measure.FORM_AREA, Measure.UNCUT_OVERLAP));
  }

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline(Measure.FORM_AREA, "cells in its form"));
  }

  @Override
  public Preset papersSet() {
    return Preset.REGROW_LIMBS;
  }
}
