package org.hexmorph.search.internal.objective;

import com.google.common.collect.ImmutableMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Domain;
import org.hexmorph.search.internal.space.NaturalUnits;

/**
 * One body that keeps its size and travels. Among sets that do so reliably, the faster are better.
 */
public final class LocomotionObjective extends BuiltInObjective {
  private static final double LEAST_SPEED = 20;
  private static final double FULL_SPEED = 150;
  private static final double MIN_AREA = 30;
  private static final double MAX_AREA = 2000;
  private static final double MOST_GROWTH = 1.5;
  private static final Parameter FATIGUE = Parameter.named("fatigue");

  /** It has crumbled, split or changed its size, or is far too slow to catch up. */
  private record Stranded() implements Limits.Failure {
    /** What its speed must have gained with each stretch, up to half of the least. */
    private static final double SPEED_A_STRETCH = 3;

    @Override
    public boolean isCertain(Observation row) {
      int step = row.simulation().step();
      if (step % Occasion.STRETCH != 0 || Double.isNaN(row.get(Measure.SPEED))) {
        return row.hasCrumbled();
      }
      int stretches = step / Occasion.STRETCH - 1;
      return row.lines().size() != 1
          || sameSize(row.get(Measure.LEAST_AREA), row.get(Measure.MOST_AREA)) < 1
          || row.get(Measure.SPEED) < Math.min(LEAST_SPEED / 2, SPEED_A_STRETCH * stretches);
    }
  }

  @Override
  double merit(Outcome outcome) {
    if (succeeds(outcome)) {
      return 0.7 + 0.3 * Math.sqrt(ramp(outcome.get(Measure.SPEED), FULL_SPEED));
    }
    return 0.2
        * moves(outcome)
        * keepsSize(outcome)
        * (0.3 + 0.7 * ramp(outcome.get(Measure.INTACT), 1));
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return !failed(outcome)
        && outcome.get(Measure.INTACT) == 1
        && moves(outcome) == 1
        && keepsSize(outcome) == 1;
  }

  @Override
  public Map<String, Double> parts(Outcome outcome) {
    return ImmutableMap.of(
        "one piece",
        ramp(outcome.get(Measure.INTACT), 1),
        "keeps its size",
        keepsSize(outcome),
        "speed",
        ramp(outcome.get(Measure.SPEED), FULL_SPEED));
  }

  private static double moves(Outcome outcome) {
    return ramp(outcome.get(Measure.SPEED), LEAST_SPEED);
  }

  private static double keepsSize(Outcome outcome) {
    return sameSize(outcome.get(Measure.LEAST_AREA), outcome.get(Measure.MOST_AREA));
  }

  private static double sameSize(double least, double most) {
    return Double.isNaN(most)
        ? 0
        : ramp(least, MIN_AREA) * ramp(MAX_AREA, most) * ramp(MOST_GROWTH * least, most);
  }

  @Override
  public Experiment experiment() {
    return Experiment.of(
            "radius=7 formula=sumX-w*sumY-fatigue*cellAge fatigue=0", 10 * Occasion.STRETCH)
        .withLimits(new Limits((int) (MOST_GROWTH * MAX_AREA), Integer.MAX_VALUE, new Stranded()));
  }

  @Override
  public String meaning() {
    return "one body that keeps its size and travels, by a rule under which cells tire";
  }

  @Override
  public NaturalUnits units() {
    return NaturalUnits.DISC;
  }

  /** A glider steers by old tokens, which a logarithmic Y seldom gives. */
  @Override
  public Map<Parameter, Domain> space() {
    Map<Parameter, Domain> space = units().space();
    space.put(Parameter.Y, new Domain.Range(Parameter.Y, 4, 64));
    space.put(FATIGUE, new Domain.Range(FATIGUE, 0.002, 0.5, true));
    return space;
  }

  @Override
  public Optional<Measure> evidence() {
    return Optional.of(Measure.SPEED);
  }

  @Override
  public Set<Measure> subjects() {
    return EnumSet.range(Measure.INTACT, Measure.MOST_AREA);
  }

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline(Measure.SPEED, "cells of travel in 200 steps"));
  }
}
