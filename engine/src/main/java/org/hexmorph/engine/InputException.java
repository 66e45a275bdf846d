package org.hexmorph.engine;

import java.util.List;
import java.util.function.Function;
import org.hexmorph.engine.internal.text.Spelling;

/** A mistake in what the user gave. The message is one sentence, fit to show as it is. */
public final class InputException extends IllegalArgumentException {
  public InputException(String sentence) {
    super(sentence);
  }

  public InputException(String sentence, Throwable cause) {
    super(sentence, cause);
  }

  /**
   * Finds the choice that a user named, ignoring case and surrounding space.
   *
   * @throws InputException if there is none; it suggests the nearest spelling
   */
  public static <T> T choose(String what, String typed, List<T> choices, Function<T, String> name) {
    String wanted = typed.strip();
    for (T choice : choices) {
      if (name.apply(choice).equalsIgnoreCase(wanted)) {
        return choice;
      }
    }
    List<String> names = choices.stream().map(name).toList();
    String advice =
        Spelling.nearest(wanted, names)
            .map(near -> "did you mean " + near + "?")
            .orElse("choose from " + String.join(", ", names) + ".");
    throw new InputException("Unknown " + what + " " + quote(wanted) + "; " + advice);
  }

  /** Users' text as it should appear in a message: quoted, short and on one line. */
  public static String quote(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return "'" + (line.length() > 60 ? line.substring(0, 60) + "..." : line) + "'";
  }
}
