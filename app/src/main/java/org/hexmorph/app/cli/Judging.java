package org.hexmorph.app.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.jspecify.annotations.Nullable;

/**
 * How a study judges its sets, so that another command can do the same, or say that it does not.
 */
final class Judging {
  private static final List<String> RULES =
      List.of("objective", "steps", "body", "target.", "weight.", "across.");

  /** Another objective explains every other difference. */
  private static final List<String> ALWAYS_NAMED = List.of("objective", "body");

  private static final String NO_LIMIT = Integer.toString(Integer.MAX_VALUE);

  private Judging() {}

  /** The settings that say what is scored, when, and under which conditions. */
  static Map<String, String> rules(Map<String, String> settings) {
    return Maps.filterKeys(settings, key -> RULES.stream().anyMatch(key::startsWith));
  }

  static Map<String, String> limits(Trial.Limits limits) {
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
    Map<String, String> own = new LinkedHashMap<>(limits(study.settings()));
    own.entrySet().removeAll(limits(study.objective().limits()).entrySet());
    return own;
  }

  static boolean isLimit(String value) {
    return !value.equals(NO_LIMIT);
  }

  /**
   * A sentence on the first of the sets that these settings judge otherwise than its source did.
   */
  static Optional<String> differences(List<GivenSet> sets, Map<String, String> settings) {
    Map<String, String> here = all(settings);
    for (GivenSet set : sets) {
      Plan study = set.study();
      Map<String, String> there = new LinkedHashMap<>(study == null ? here : all(study.settings()));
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
      if (!keys.isEmpty()) {
        return Optional.of(
            keys.stream()
                .filter(key -> !keys.contains("objective") || ALWAYS_NAMED.contains(key))
                .map(
                    key ->
                        key.equals("body")
                            ? "it starts from another body"
                            : "%s was %s there and is %s here"
                                .formatted(key, shown(there.get(key)), shown(here.get(key))))
                .collect(
                    joining(
                        ", ",
                        InputException.quote(set.name())
                            + " is not judged as its source judged it: ",
                        ".")));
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

  private static Map<String, String> all(Map<String, String> settings) {
    Map<String, String> all = new LinkedHashMap<>(rules(settings));
    all.putAll(Maps.filterValues(limits(settings), Judging::isLimit));
    return all;
  }

  private static Map<String, String> limits(Map<String, String> settings) {
    return Maps.toMap(
        limits(Trial.Limits.NONE).keySet(), key -> settings.getOrDefault(key, NO_LIMIT));
  }
}
