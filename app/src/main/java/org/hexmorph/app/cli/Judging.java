package org.hexmorph.app.cli;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Limits;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.plan.PlanKeys;
import org.jspecify.annotations.Nullable;

/**
 * How a study judges its sets, so that another command can do the same, or say that it does not.
 */
final class Judging {
  private static final String NO_LIMIT = Integer.toString(Integer.MAX_VALUE);

  private Judging() {}

  /** The keys that say when its runs are judged, by which targets, and under which conditions. */
  static Map<String, String> rules(Plan plan) {
    Map<String, String> keys = new LinkedHashMap<>(Map.of("steps", Integer.toString(plan.steps())));
    keys.putAll(PlanKeys.judging(plan));
    return keys;
  }

  static Map<String, String> limits(Limits limits) {
    return ImmutableMap.of(
        "maxArea",
        Integer.toString(limits.area()),
        "maxComponent",
        Integer.toString(limits.componentArea()));
  }

  /**
   * The limits that a study does not take from its objective. Those that it does follow the
   * targets.
   */
  static Map<String, String> ownLimits(Plan study) {
    Map<String, String> own = new LinkedHashMap<>(limits(study.experiment().limits()));
    own.entrySet().removeAll(limits(study.objective().experiment().limits()).entrySet());
    return own;
  }

  static boolean isLimit(String value) {
    return !value.equals(NO_LIMIT);
  }

  /**
   * A sentence on the first of the sets that a plan, with this experiment, judges otherwise than
   * its source did.
   */
  static Optional<String> differences(List<GivenSet> sets, Plan plan, Experiment experiment) {
    Map<String, String> here = all(plan, experiment);
    for (GivenSet set : sets) {
      Plan study = set.study();
      Map<String, String> there =
          new LinkedHashMap<>(study == null ? here : all(study, study.experiment()));
      if (study == null && !set.objective().isEmpty()) {
        there.put("objective", set.objective());
      }
      if (study == null && !set.condition().isEmpty()) {
        there.put("condition", set.condition());
      }
      if (set.steps() != null) {
        there.put("steps", set.steps().toString());
      }
      List<String> keys =
          Sets.union(there.keySet(), here.keySet()).stream()
              .filter(
                  key ->
                      !key.startsWith("weight.")
                          || (there.containsKey(key) && here.containsKey(key)))
              .filter(key -> !Objects.equals(there.get(key), here.get(key)))
              .toList();
      // Another objective explains every other difference of judging.
      Stream<String> judged =
          keys.stream()
              .filter(key -> !keys.contains("objective") || key.equals("objective"))
              .map(
                  key ->
                      "%s was %s there and is %s here"
                          .formatted(key, shown(there.get(key)), shown(here.get(key))));
      Stream<String> drawn =
          Arrays.stream(Drawn.values())
              .filter(
                  one ->
                      study != null
                          && !Objects.equals(
                              study.experiment().drawings().get(one),
                              experiment.drawings().get(one)))
              .map(one -> "it has another drawing of the " + one.word);
      List<String> all = Stream.concat(judged, drawn).toList();
      if (!all.isEmpty()) {
        return Optional.of(
            InputException.quote(set.name())
                + " is not judged as its source judged it: "
                + String.join(", ", all)
                + ".");
      }
    }
    return Optional.empty();
  }

  /** The colons and commas of ranges and lists would pass for the sentence's own. */
  private static String shown(@Nullable String value) {
    return value == null
        ? "unset"
        : value.matches(".*[:,].*") ? InputException.quote(value) : value;
  }

  private static Map<String, String> all(Plan plan, Experiment experiment) {
    Map<String, String> all = new LinkedHashMap<>(Map.of("objective", plan.objectiveName()));
    all.putAll(rules(plan));
    all.put("steps", Integer.toString(experiment.steps()));
    all.putAll(Maps.filterValues(limits(experiment.limits()), Judging::isLimit));
    return all;
  }
}
