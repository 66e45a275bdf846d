package org.hexmorph.search.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Parameter;

/** A set that the user gave, as compact text, with the user's own columns. */
public record ListedSet(String settings, Map<String, String> labels) {
  public static final int MAX_IN_SWEEP = 200_000;
  public static final int MAX_IN_SEARCH = 200;

  /** Unchecked as a whole, since what the study fixes or varies may yet make it valid. */
  public Map<Parameter, Double> changes() {
    Map<Parameter, Double> changes = new EnumMap<>(Parameter.class);
    Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(settings)
        .map(Assignment::parse)
        .forEach(
            one -> {
              Parameter parameter = Parameter.named(one.name());
              changes.put(parameter, parameter.parse(one.value()));
            });
    return changes;
  }

  /** With other values wherever it has the default, so that it no longer depends on them. */
  ListedSet over(Map<Parameter, Double> base) {
    Map<Parameter, Double> values = new TreeMap<>(base);
    values.putAll(changes());
    return new ListedSet(
        values.entrySet().stream()
            .map(value -> value.getKey().label() + "=" + value.getKey().format(value.getValue()))
            .collect(joining(" ")),
        labels);
  }

  /** Tells lists apart, so that a sweep is resumed only with its own. */
  static String digest(List<ListedSet> sets) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    sets.forEach(set -> hasher.putString(set.settings + "\n" + set.labels + "\n", UTF_8));
    return sets.size() + " sets, digest " + hasher.hash().toString().substring(0, 12);
  }
}
