package org.hexmorph.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hexmorph.engine.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A mistake in what the user gave. The message is one sentence, fit to show as it is. */
public final class InputException extends IllegalArgumentException {
  /**
   * A key of a study file, which is an option too.
   *
   * @param table the one that it stands in, such as vary, or nothing
   */
  public record StudyKey(String table, String name) implements Serializable {
    public StudyKey(String name) {
      this("", name);
    }

    @Override
    public String toString() {
      return table.isEmpty() ? name : table + "." + name;
    }

    private String option() {
      return "--" + (table.isEmpty() ? name : table + " " + name);
    }
  }

  private final @Nullable StudyKey key;
  private final String inFlags;

  /** What the sentence says of a value, after that value's name; or nothing. */
  private String predicate = "";

  /** The names that an unknown one is not among. */
  private String[] known = {};

  public InputException(String sentence) {
    this(sentence, null, sentence);
  }

  private InputException(String sentence, @Nullable StudyKey key, String inFlags) {
    super(sentence);
    this.key = key;
    this.inFlags = inFlags;
  }

  /** A sentence that names a key of a study file, such as {@code vary.w}, between two texts. */
  public static InputException naming(String before, StudyKey key, String after) {
    return new InputException(before + key + after, key, before + key.option() + after);
  }

  /** A sentence that begins with the name of a value. */
  static InputException of(String name, String predicate) {
    InputException complaint = new InputException(name + predicate);
    complaint.predicate = predicate;
    return complaint;
  }

  /** The same complaint, with a key for the name of its value, if it begins with one. */
  public InputException calling(StudyKey key) {
    return predicate.isEmpty() ? this : naming("", key, predicate);
  }

  /** The same sentence, known to be about the value of a key. */
  public InputException about(StudyKey setting) {
    InputException complaint = new InputException(sentence(), setting, inFlags);
    complaint.known = known;
    return complaint;
  }

  /** Reads something, and takes any complaint that has no key of its own to be about this one. */
  public static <T> T about(StudyKey key, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e.key == null ? e.about(key) : e;
    }
  }

  /**
   * If it is about an unknown name that had a key: the same, where that name may also be a slip for
   * some others.
   */
  public InputException orAmong(String what, List<String> others) {
    return key == null || known.length == 0
        ? this
        : unknown(what, key.name, Stream.concat(others.stream(), Arrays.stream(known)).toList());
  }

  /** The key that it is about, if any. */
  public Optional<StudyKey> key() {
    return Optional.ofNullable(key);
  }

  public String sentence() {
    return String.valueOf(getMessage());
  }

  /** The sentence for a user who typed options, and not keys. */
  public String inFlags() {
    return inFlags;
  }

  public InputException(String sentence, Throwable cause) {
    this(sentence);
    initCause(cause);
  }

  /**
   * Finds the choice that a user named, in another case if need be.
   *
   * @throws InputException if there is none; it suggests the nearest spelling
   */
  public static <T> T choose(String what, String typed, List<T> choices, Function<T, String> name) {
    String wanted = typed.strip();
    return choices.stream()
        .filter(choice -> name.apply(choice).equals(wanted))
        .findFirst()
        .or(
            () ->
                choices.stream()
                    .filter(choice -> name.apply(choice).equalsIgnoreCase(wanted))
                    .findFirst())
        .orElseThrow(() -> unknown(what, wanted, choices.stream().map(name).toList()));
  }

  /** The complaint about a name that is none of these. */
  public static InputException unknown(String what, String typed, List<String> names) {
    InputException complaint =
        new InputException("Unknown " + what + " " + quote(typed) + "; " + advice(typed, names));
    complaint.known = names.toArray(new String[0]);
    return complaint;
  }

  /** The end of such a sentence. */
  public static String advice(String typed, List<String> names) {
    return Spelling.nearest(typed, names)
        .map(near -> "did you mean " + near + "?")
        .orElse("choose from " + String.join(", ", names) + ".");
  }

  /** Users' text as it should appear in a message: quoted, short and on one line. */
  public static String quote(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return "'" + (line.length() > 60 ? line.substring(0, 60) + "..." : line) + "'";
  }

  /** Refuses with a sentence, unless something holds. */
  public static void require(boolean holds, String sentence) {
    if (!holds) {
      throw new InputException(sentence);
    }
  }

  /** The same with a sentence that names a key. */
  public static void require(boolean holds, String before, StudyKey key, String after) {
    if (!holds) {
      throw naming(before, key, after);
    }
  }
}
