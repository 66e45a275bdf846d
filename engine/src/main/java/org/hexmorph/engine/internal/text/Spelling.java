package org.hexmorph.engine.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the name that a misspelling was probably meant to be. */
public final class Spelling {
  private Spelling() {}

  public static Optional<String> nearest(String typed, List<String> names) {
    String lower = typed.toLowerCase(Locale.ROOT);
    ToDoubleFunction<String> edits = name -> edits(lower, name.toLowerCase(Locale.ROOT));
    return names.stream()
        .filter(name -> edits.applyAsDouble(name) <= Math.min(3, (lower.length() + 1) / 3))
        .min(Comparator.comparingDouble(edits));
  }

  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
