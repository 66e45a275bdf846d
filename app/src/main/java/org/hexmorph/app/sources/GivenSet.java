package org.hexmorph.app.sources;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.objective.Definition;
import org.jspecify.annotations.Nullable;

/**
 * A parameter set from any source, with whatever else that source knows.
 *
 * @param name by which the user knows it
 * @param seed as it was written, which matters only to whoever replays it
 * @param start the file of the first body, or null for the disc
 * @param study the plan of the study that it comes from
 * @param stated the parameters that the source gives, and does not just leave at their defaults
 */
public record GivenSet(
    String name,
    Parameters parameters,
    Map<String, String> labels,
    @Nullable String seed,
    @Nullable Integer steps,
    @Nullable Path start,
    @Nullable Plan study,
    Set<Parameter> stated) {

  public static GivenSet bare(String name, Parameters parameters, @Nullable String seed) {
    return new GivenSet(
        name, parameters, Map.of(), seed, null, null, null, parameters.changes().keySet());
  }

  /** A preset comes with a seed that shows what it is named for. */
  public static GivenSet of(String name, Preset preset) {
    return bare(name, preset.parameters(), typicalSeed(preset));
  }

  public static String typicalSeed(Preset preset) {
    // Seed 1 is one of the few on which this set grows a fifth arm.
    return preset == Preset.FOUR_LIMBS ? "2" : "1";
  }

  public boolean isPreset() {
    return name.isEmpty()
        || Arrays.stream(Preset.values()).anyMatch(preset -> preset.label().equalsIgnoreCase(name));
  }

  /** The objective that its core, its interventions, or their absence, suggest. */
  public static Goal goalOf(Parameters set) {
    Stream<Goal> byCore =
        Arrays.stream(Goal.values())
            .filter(
                goal ->
                    set.hasCore()
                        && set.get(Parameter.ISOLATE_STEP) == 0
                        && set.cutStep() == 0
                        && startsWithCore(goal.definition()));
    Stream<Goal> byIntervention =
        Stream.of(Parameter.ISOLATE_STEP, Parameter.HALVE_STEP, Parameter.CUT_STEP)
            .filter(step -> set.get(step) > 0)
            .flatMap(
                step ->
                    Arrays.stream(Goal.values())
                        .filter(
                            goal ->
                                goal.definition()
                                    .evidence()
                                    .flatMap(Definition::cause)
                                    .equals(Optional.of(step))));
    return Stream.concat(byCore, byIntervention).findFirst().orElse(Goal.LIMBS);
  }

  private static boolean startsWithCore(Definition goal) {
    return Parameters.parse(goal.objective(goal.targets()).settings()).hasCore();
  }

  /** The set without the trial that its study's objective gave it, if another is to judge it. */
  public Parameters judgedBy(@Nullable String objective) {
    if (study == null
        || objective == null
        || objective.equalsIgnoreCase(study.settings().get("objective"))) {
      return parameters;
    }
    Map<Parameter, Double> values = parameters.changes();
    values
        .entrySet()
        .removeAll(Parameters.parse(study.objective().settings()).changes().entrySet());
    values.put(Parameter.LAYERS, parameters.get(Parameter.LAYERS)); // The core is the set's own.
    return Parameters.of(values);
  }
}
