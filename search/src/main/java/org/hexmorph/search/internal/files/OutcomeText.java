package org.hexmorph.search.internal.files;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;

/** An outcome as one line of names and values, which reads back exactly. */
public final class OutcomeText {
  private OutcomeText() {}

  public static String of(Outcome outcome) {
    return Arrays.stream(Measure.values())
        .filter(measure -> !Double.isNaN(outcome.get(measure)))
        .map(measure -> " " + measure.label() + "=" + outcome.get(measure))
        .collect(Collectors.joining("", "fate=" + outcome.fate().label(), ""));
  }

  /** The line's values by name. It may have more than an outcome's. */
  public static Map<String, String> values(String line) {
    return Splitter.on(' ').withKeyValueSeparator('=').split(line);
  }

  public static Outcome read(Map<String, String> values) {
    return new Outcome(
        Fate.named(values.getOrDefault("fate", "")),
        measure -> Double.parseDouble(values.getOrDefault(measure.label(), "NaN")));
  }
}
