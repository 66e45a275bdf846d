package org.hexmorph.search.internal.objective;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.space.NaturalUnits;

/**
 * An objective that {@code Goal} lists. Under each, any survivor beats a failure, and a late
 * failure an early one.
 */
public abstract class BuiltInObjective implements Objective {
  /** The figure that an objective is about, and the words that follow that number in a report. */
  public record Headline(Measure measure, String words) {}

  private static final double BEST_FAILURE = 0.02;

  /** How well a survivor did, from 0 to 1. */
  abstract double merit(Outcome outcome);

  @Override
  public final double score(Outcome outcome) {
    if (failed(outcome)) {
      double step = outcome.get(Measure.TIME_STEP);
      return BEST_FAILURE * step / (step + 100);
    }
    return BEST_FAILURE + (1 - BEST_FAILURE) * merit(outcome);
  }

  /** Its line of help. */
  public abstract String meaning();

  /** The same objective with these targets, which include its own. */
  public Objective aimedAt(List<Target> targets) {
    return NarrowedObjective.of(this, targets);
  }

  /** Raise it whenever a correction changes scores. */
  public int revision() {
    return 1;
  }

  /** The targets that it has unless the user moves them. */
  public List<Target> targets() {
    return List.of();
  }

  /** The units of its genes, which come with the ranges that a search varies. */
  public NaturalUnits units() {
    return NaturalUnits.EDGE;
  }

  /** What a search varies unless told otherwise. */
  public Map<Parameter, Domain> space() {
    return units().space();
  }

  /** Whether one run says most about a set, so that CMA-ES pays. */
  public boolean isSteady() {
    return false;
  }

  /** What it fills in for a set, given the set's other values. */
  public Settings settingsFor(Space set) {
    return experiment().settings();
  }

  /** What a user should know before searching a space for it. */
  public List<String> notices(Space space) {
    return List.of();
  }

  /** The measure without which it has nothing to judge. */
  public Optional<Measure> evidence() {
    return Optional.empty();
  }

  /** The measures whose targets suggest that the user wants this objective. */
  public Set<Measure> subjects() {
    return Set.of();
  }

  public Optional<Headline> headline() {
    return Optional.empty();
  }

  /** The paper's set for the same task. */
  public Preset papersSet() {
    return Preset.REFERENCE;
  }

  boolean failed(Outcome outcome) {
    return outcome.fate() == Fate.EXTINCT || outcome.fate() == Fate.OVERGROWN;
  }

  /** Rises from 0 to 1 as a value reaches what is enough. An undefined value gives 0. */
  static double ramp(double value, double enough) {
    return value > 0 ? Math.min(1, value / enough) : 0;
  }

  static double product(Map<String, Double> parts) {
    return parts.values().stream().reduce(1.0, (a, b) -> a * b);
  }
}
