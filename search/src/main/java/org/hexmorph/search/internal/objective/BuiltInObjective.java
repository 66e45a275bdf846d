package org.hexmorph.search.internal.objective;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Criterion;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Space;
import org.hexmorph.search.Summary;
import org.hexmorph.search.Target;
import org.hexmorph.search.internal.space.NaturalUnits;
import org.jspecify.annotations.Nullable;

/**
 * An objective that {@link Objectives} lists. Under each, any survivor beats a failure, and a late
 * failure an early one. Its constructor sets those of its traits that are not the usual ones.
 */
public abstract class BuiltInObjective implements Objective {
  /** The figure that an objective is about, and the words that follow that number in a report. */
  public record Headline(Measure measure, String words) {}

  static final Criterion SURVIVES = new Survival();
  private static final double BEST_FAILURE = 0.02;

  /** Its line of help. */
  final String meaning;

  /** Raise it whenever a correction changes scores. */
  int revision = 1;

  /** The targets that it has unless the user moves them. */
  List<Target> targets = List.of();

  /** The units of its genes, which come with the ranges that a search varies. */
  NaturalUnits units = NaturalUnits.EDGE;

  /** The ranges that it has in place of those, or beside them. */
  List<Domain.Range> ranges = List.of();

  /** Whether one run says most about a set, so that CMA-ES pays. */
  boolean steady;

  /** The measure without which it has nothing to judge. */
  @Nullable Measure evidence;

  /** The measures whose targets suggest that the user wants this objective. */
  Set<Measure> subjects = Set.of();

  @Nullable Headline headline;

  /** The paper's set for the same task. */
  Preset papersSet = Preset.REFERENCE;

  private final Experiment experiment;
  private final List<Criterion> criteria;

  BuiltInObjective(String meaning, Experiment experiment, List<Criterion> criteria) {
    this.meaning = meaning;
    this.experiment = experiment;
    this.criteria = criteria;
  }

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

  @Override
  public final List<Criterion> criteria() {
    return criteria;
  }

  @Override
  public final Experiment experiment() {
    return experiment;
  }

  public String meaning() {
    return meaning;
  }

  public int revision() {
    return revision;
  }

  public List<Target> targets() {
    return targets;
  }

  public Optional<Measure> evidence() {
    return Optional.ofNullable(evidence);
  }

  public Set<Measure> subjects() {
    return subjects;
  }

  public Optional<Headline> headline() {
    return Optional.ofNullable(headline);
  }

  public Preset papersSet() {
    return papersSet;
  }

  /** What a search varies unless told otherwise. */
  public Map<Parameter, Domain> space() {
    Map<Parameter, Domain> space = units.space();
    ranges.forEach(range -> space.put(range.parameter(), range));
    return space;
  }

  /** The same objective with these targets, which include its own. */
  public Objective aimedAt(List<Target> wanted) {
    return NarrowedObjective.of(this, wanted);
  }

  /**
   * How much more a climb should prize some runs for their room to spare, as a share of their
   * score. That foretells how often a set will pass far better than one pass does.
   */
  public double spare(Summary runs) {
    return 0;
  }

  /** What it fills in for a set, given the set's other values. */
  public Settings settingsFor(Space set) {
    return experiment.settings();
  }

  /** What a user should know before searching a space for it. */
  public List<String> notices(Space space) {
    return List.of();
  }

  boolean failed(Outcome outcome) {
    return !SURVIVES.isMet(outcome);
  }

  static double product(Map<String, Double> parts) {
    return parts.values().stream().reduce(1.0, (a, b) -> a * b);
  }
}
