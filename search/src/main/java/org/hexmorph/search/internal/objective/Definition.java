package org.hexmorph.search.internal.objective;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Objective;
import org.hexmorph.search.internal.space.NaturalUnits;
import org.hexmorph.search.internal.space.Region;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is known of a built-in objective by name. Its own file holds it, and {@link Goal}
 * lists it.
 */
public interface Definition {
  /** The figure that an objective is about, and the words that follow that number in a report. */
  record Headline(Measure measure, String words) {}

  /** What users type. */
  String name();

  /** Its line of help. */
  String meaning();

  /** Its start, horizon, limits, score and test, with its own targets and the user's. */
  Objective objective(List<Target> targets);

  /** Raise it whenever a correction changes scores. */
  default int revision() {
    return 1;
  }

  /** The targets that it has unless the user moves them. */
  default List<Target> targets() {
    return List.of();
  }

  /** The units of its genes, which come with the ranges that a search varies. */
  default NaturalUnits units() {
    return NaturalUnits.EDGE;
  }

  /** What a search varies unless told otherwise. */
  default Map<Parameter, Domain> space() {
    return units().space();
  }

  /** Whether one run says most about a set, so that climbing pays. */
  default boolean isSteady() {
    return false;
  }

  /** What it fills in for a set, beyond its objective's settings, given the set's other values. */
  default Map<Parameter, Double> settingsFor(Region set) {
    return Map.of();
  }

  /** What a user should know before searching a region for it. */
  default List<String> notices(Region region) {
    return List.of();
  }

  /** The measure of the intervention that it judges. */
  default Optional<Measure> evidence() {
    return Optional.empty();
  }

  /** The measures whose targets suggest that the user wants this objective. */
  default Set<Measure> subjects() {
    return Set.of();
  }

  default Optional<Headline> headline() {
    return Optional.empty();
  }

  /**
   * Whether it asks what kind of body a set is. Nearly any set has one, so the paper's is no
   * yardstick, and a probe of a set's surroundings may fill the grid.
   */
  default boolean namesKinds() {
    return false;
  }

  static boolean namesKinds(@Nullable String name) {
    return named(name).filter(one -> one.namesKinds()).isPresent();
  }

  /** The paper's set for the same task. */
  default Preset papersSet() {
    return Preset.REFERENCE;
  }

  /** The objective of this name, unless it is one in the user's own code. */
  static Optional<Definition> named(@Nullable String name) {
    return Arrays.stream(Goal.values())
        .map(Goal::definition)
        .filter(one -> one.name().equals(name))
        .findFirst();
  }

  /** The parameter that sets off the intervention which a measure describes. */
  static Optional<Parameter> cause(Measure measure) {
    return switch (measure) {
      case RECOVERY_INDEX, RECOVERY_STEPS, AMPUTATED, REGROWN, UNCUT ->
          Optional.of(Parameter.CUT_STEP);
      case FOUNDER_AREA, OFFSPRING -> Optional.of(Parameter.ISOLATE_STEP);
      case FORM_AREA,
          FORM_COMPONENTS,
          HEALINGS,
          OVERLAP,
          UNCUT_OVERLAP,
          FORM_HOLES,
          FORM_ARMS,
          FORM_ARM_LENGTH,
          REGROWTHS,
          LIKENESS,
          UNCUT_LIKENESS ->
          Optional.of(Parameter.HALVE_STEP);
      default -> Optional.empty();
    };
  }
}
