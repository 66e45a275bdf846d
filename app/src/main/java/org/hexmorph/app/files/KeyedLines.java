package org.hexmorph.app.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException;

/** A file of {@code Key: value} lines below a title, in which every key must be known. */
final class KeyedLines {
  private static final Pattern ENTRY =
      Pattern.compile("([^:=\t\\uff1a]+)[:=\t\\uff1a](.*)", Pattern.DOTALL);

  private record Entry(int line, String value) {}

  private final TextFile file;
  private final Map<String, Entry> entries = new HashMap<>();

  /**
   * @param more further keys, by what the lines so far have said
   */
  KeyedLines(TextFile file, List<String> keys, Function<KeyedLines, List<String>> more) {
    this.file = file;
    List<String> lines = file.text().lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      int number = i + 1;
      String line = lines.get(i);
      if (!line.startsWith("#") && !TextFile.tidy(line).matches("[-=\\s]*")) {
        file.atLine(
            number,
            () ->
                add(
                    number,
                    line,
                    Stream.concat(keys.stream(), more.apply(this).stream()).toList()));
      }
    }
  }

  private void add(int number, String line, List<String> keys) {
    Matcher entry = ENTRY.matcher(line);
    if (entry.matches()) {
      String key = InputException.choose("key", TextFile.tidy(entry.group(1)), keys, name -> name);
      if (entries.put(key, new Entry(number, entry.group(2).strip())) != null) {
        throw new InputException(key + " is given twice.");
      }
    } else if (!entries.isEmpty()) {
      throw new InputException("expected Key: value, but got " + InputException.quote(line) + ".");
    }
  }

  <T> Optional<T> optional(String key, Function<String, T> parser) {
    return asTyped(key, text -> parser.apply(TextFile.tidy(text).strip()));
  }

  Optional<Path> path(String key) {
    return asTyped(key, UserPath::of);
  }

  private <T> Optional<T> asTyped(String key, Function<String, T> parser) {
    return Optional.ofNullable(entries.get(key))
        .map(
            entry -> {
              try {
                return parser.apply(entry.value());
              } catch (InputException e) {
                throw file.mistake(entry.line(), String.valueOf(e.getMessage()));
              }
            });
  }

  <T> T required(String key, Function<String, T> parser) {
    return optional(key, parser)
        .orElseThrow(
            () ->
                new InputException(
                    file.path() + " has no " + key + " line, so it is not a whole settings file."));
  }
}
