package org.hexmorph.search.internal.objective;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.internal.space.Interval;

/** Something that the user asks of every run. */
public sealed interface Target permits MeasureTarget, KindTarget, FateTarget {
  /** The kind and the fate come first, and then the measures in their own order. */
  Comparator<String> ORDER = Comparator.comparingInt(name -> names().indexOf(name));

  /** A measure's label, or kind or fate. */
  static String named(String typed) {
    return InputException.choose("measure", typed, names(), name -> name);
  }

  private static List<String> names() {
    return Stream.concat(
            Stream.of("kind", "fate"), Arrays.stream(Measure.values()).map(Measure::label))
        .toList();
  }

  static Target parse(String name, String wanted, double weight) {
    return switch (name) {
      case "kind" -> KindTarget.parse(wanted, weight);
      case "fate" -> new FateTarget(Fate.named(wanted), weight);
      default -> MeasureTarget.parse(Measure.named(name), wanted, weight);
    };
  }

  String name();

  /** As {@link #parse} reads it. */
  String wanted();

  double weight();

  /** 1 on the target, and less the farther a run is from it. */
  double closeness(Outcome outcome);

  boolean isMet(Outcome outcome);

  /** Its measure, if it is about one. */
  default Optional<Measure> subject() {
    return Optional.empty();
  }

  /** What it asks of a measure, if it is about that one. */
  default Optional<Interval> on(Measure measure) {
    return Optional.empty();
  }

  default boolean countsLimbs() {
    return false;
  }

  /** Whether the first revision of the objectives judged this target otherwise. */
  default boolean wasCorrected() {
    return false;
  }
}
