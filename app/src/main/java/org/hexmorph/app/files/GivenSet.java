package org.hexmorph.app.files;

import java.nio.file.Path;
import java.util.Map;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A parameter set from any source, with whatever else that source knows.
 *
 * @param name by which the user knows it
 * @param seed as it was written, which matters only to whoever replays it
 * @param start the file of the first body, or null for the disc
 * @param study the plan of the study that it comes from
 */
public record GivenSet(
    String name,
    Parameters parameters,
    Map<String, String> labels,
    @Nullable String seed,
    @Nullable Integer steps,
    @Nullable Path start,
    @Nullable Plan study) {

  public static GivenSet bare(String name, Parameters parameters, @Nullable String seed) {
    return new GivenSet(name, parameters, Map.of(), seed, null, null, null);
  }

  /** The objective that its interventions, or their absence, suggest. */
  public static Goal goalOf(Parameters set) {
    if (set.get(Parameter.ISOLATE_STEP) > 0) {
      return Goal.FISSION;
    }
    return set.get(Parameter.HALVE_STEP) > 0
        ? Goal.HOMEOSTASIS
        : set.cutStep() > 0 ? Goal.REGENERATION : Goal.LIMBS;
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
    return Parameters.of(values);
  }
}
