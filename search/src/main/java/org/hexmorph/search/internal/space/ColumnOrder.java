package org.hexmorph.search.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;

/** Keeps released columns in their places, however many parameters, measures and fates follow. */
public final class ColumnOrder {
  /** For each release, the columns that came after it. A new release adds its own entry. */
  private static final List<Set<String>> LATER =
      List.of(
          after(
              Parameter.HALVE_ANGLE,
              Measure.LIMB_REACH,
              Fate.BOILING,
              "successLow",
              "successHigh",
              "steps",
              "revision",
              "kind",
              "kindShare"));

  private ColumnOrder() {}

  /** Sorting by this, stably, puts the columns of each release behind those of the one before. */
  public static long arrival(String column) {
    return LATER.stream().filter(later -> later.contains(column)).count();
  }

  private static Set<String> after(
      Parameter parameter, Measure measure, Fate fate, String... others) {
    return Stream.of(
            after(parameter).map(Parameter::label),
            after(measure).flatMap(later -> Stream.of(later.label(), later.label() + "Sd")),
            after(fate).map(later -> later.label() + "Share"),
            Stream.of(others))
        .flatMap(names -> names)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static <E extends Enum<E>> Stream<E> after(E last) {
    return Arrays.stream(last.getDeclaringClass().getEnumConstants()).skip(last.ordinal() + 1L);
  }
}
