package org.hexmorph.search.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;

/** A set that the user gave, as compact text, with the user's own columns. */
public record ListedSet(String settings, Map<String, String> labels) {
  public static final int MAX_IN_SWEEP = 200_000;
  public static final int MAX_IN_SEARCH = 200;

  /** Unchecked as a whole, since what the study fixes or varies may yet make it valid. */
  public Settings stated() {
    return Settings.restore(settings);
  }

  /** The parameters of its formula. Most sets of a long list have none, and need no parsing. */
  List<Parameter> own() {
    return settings.contains("formula=") ? stated().own() : List.of();
  }

  /**
   * With an objective's values wherever it states none, so that it no longer depends on them.
   * Defaults that override nothing are left out, so that equal sets have equal texts.
   */
  ListedSet over(Settings base) {
    Settings all = stated().over(base);
    return new ListedSet(
        all.only(parameter -> base.has(parameter) || !isDefault(all, parameter)).toString(),
        labels);
  }

  private static boolean isDefault(Settings all, Parameter parameter) {
    return all.text(parameter)
        .equals(
            parameter.group() == Parameter.Group.OWN
                ? ""
                : all.only(other -> !other.equals(parameter)).text(parameter));
  }

  /** Tells lists apart, so that a sweep is resumed only with its own. */
  static String digest(List<ListedSet> sets) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    sets.forEach(set -> hasher.putString(set.settings + "\n" + set.labels + "\n", UTF_8));
    return sets.size() + " sets, digest " + hasher.hash().toString().substring(0, 12);
  }
}
