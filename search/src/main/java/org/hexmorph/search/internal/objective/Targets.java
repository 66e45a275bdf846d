package org.hexmorph.search.internal.objective;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.search.Target;

/** The list of what a target may be about. */
public final class Targets {
  private static final List<String> NAMES =
      Stream.concat(Stream.of("kind", "fate"), Arrays.stream(Measure.values()).map(Measure::label))
          .toList();

  /** The kind and the fate come first, and then the measures in their own order. */
  public static final Comparator<String> ORDER = Comparator.comparingInt(NAMES::indexOf);

  private Targets() {}

  public static String named(String typed) {
    return InputException.choose("measure", typed, NAMES, name -> name);
  }

  /** Reads what {@link Target#wanted} prints. */
  public static Target parse(String name, String wanted) {
    return switch (named(name)) {
      case "kind" -> KindTarget.parse(wanted);
      case "fate" -> new FateTarget(Fate.named(wanted), 1);
      default -> MeasureTarget.parse(Measure.named(name), wanted);
    };
  }
}
