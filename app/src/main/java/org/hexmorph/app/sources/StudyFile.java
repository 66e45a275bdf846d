package org.hexmorph.app.sources;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.KeyReader;
import org.hexmorph.search.internal.draft.Statements;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads a study's TOML file, as one layer of an order. */
public final class StudyFile {
  private static final Map<String, Drawn> DRAWINGS =
      Maps.uniqueIndex(List.of(Drawn.values()), drawn -> drawn.word + "File");
  private static final List<String> KEYS =
      Stream.of(KeyReader.KEYS, StudyOrder.KEYS, DRAWINGS.keySet())
          .flatMap(Collection::stream)
          .toList();

  private static final List<String> OF_PARAMETERS = List.of("set", "vary", "across");

  private final TextFile file;
  private final StudyOrder order;
  private final Draft draft = new Draft();

  /** The line of each key. */
  private final Map<StudyKey, Integer> lines = new LinkedHashMap<>();

  private StudyFile(TextFile file, StudyOrder order) {
    this.file = file;
    this.order = order;
  }

  public static void read(TextFile file, StudyOrder order) {
    StudyFile study = new StudyFile(file, order);
    study.readTable(TomlText.parse(file), "");
    order.say(study.draft);
    study.lines.forEach(
        (key, line) -> order.lines.put(key, sentence -> file.mistake(line, sentence)));
  }

  /** Checks what can be told only under the formula in force. */
  private static void checkName(String table, String name, Statements said) {
    Optional<Parameter> parameter = Parameter.find(name, said.own);
    refuseMisplaced(name, parameter.isEmpty());
    require(
        parameter
            .filter(table.equals("across") ? said.conditions::containsKey : said::decides)
            .isEmpty(),
        name + " is given twice.");
  }

  private static void refuseMisplaced(String name, boolean isNoParameter) {
    if (isNoParameter && KEYS.contains(name)) {
      throw new InputException(name + " belongs above the first [table].");
    }
  }

  private void readTable(TomlTable table, String title) {
    for (String name : table.keySet()) {
      Object value = requireNonNull(table.get(List.of(name)));
      int line = requireNonNull(table.inputPositionOf(List.of(name))).line();
      if (title.isEmpty() && value instanceof TomlTable inner) {
        file.atLine(line, () -> InputException.choose("table", name, KeyReader.TABLES, key -> key));
        readTable(inner, name.strip().toLowerCase(Locale.ROOT));
      } else {
        file.atLine(line, () -> read(line, title, name, value));
      }
    }
  }

  private void read(int line, String table, String name, Object value) {
    StudyKey key =
        new StudyKey(
            table,
            table.isEmpty()
                ? InputException.choose("key", name.replaceAll("[-_]", ""), KEYS, known -> known)
                : name);
    if (OF_PARAMETERS.contains(table)) {
      draft.stateLater(said -> file.atLine(line, () -> checkName(table, name, said)));
    } else {
      require(
          lines.keySet().stream()
              .noneMatch(
                  other ->
                      other.table().equals(table) && other.name().equalsIgnoreCase(key.name())),
          name + " is given twice.");
      refuseMisplaced(name, !table.isEmpty());
    }
    lines.put(key, line);
    refuseLostThousands(line, value);
    if (table.isEmpty()) {
      readAboveTables(key.name(), value);
    } else {
      new KeyReader(draft).put(key, TextFile.tidy(text(value)));
    }
  }

  private void readAboveTables(String key, Object value) {
    Drawn drawn = DRAWINGS.get(key);
    if (drawn != null) {
      Path drawing = UserPath.of(beside(path(key, text(value))));
      order.inputs.add(drawing);
      draft.drawings.put(drawn, StartFile.of(drawing, drawn));
    } else if (key.equals("from")) {
      order.from =
          (value instanceof TomlArray list ? list.toList() : List.of(value))
              .stream().map(source -> beside(path(key, text(source)))).toList();

    } else if (key.equals("out")) {
      order.out = UserPath.of(path(key, text(value)));
    } else if (StudyOrder.KEYS.contains(key)) {
      order.put(key, TextFile.tidy(text(value)));
    } else {
      new KeyReader(draft).put(key, TextFile.tidy(text(value)));
    }
  }

  /** TOML reads 2.000 as 2, and keeps no trace of how it was spelt. */
  private void refuseLostThousands(int line, Object value) {
    Matcher typed =
        Pattern.compile("\\s*([\\w.]+)\\s*=\\s*([1-9]\\d{0,2}\\.000)\\s*(#.*)?")
            .matcher(file.text().lines().skip(line - 1L).findFirst().orElse(""));
    if (value instanceof Double
        && typed.matches()
        && !typed.group(1).matches("(?i)(\\w+\\.)?([XYwGRk]|Ro|size|latency|contactLoss|stopAt)")
        && (KEYS.contains(typed.group(1)) || typed.group(1).matches("(?i).*(step|every|tokens)"))) {
      Decimals.whole(typed.group(1), typed.group(2), 0, Long.MAX_VALUE);
    }
  }

  private String beside(String source) {
    Path sibling = file.path().resolveSibling(UserPath.of(source));
    return Files.exists(Path.of(sibling.toString().replaceFirst("@\\d+$", "")))
        ? sibling.toString()
        : source;
  }

  private static String path(String key, String text) {
    if (text.isBlank() || text.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          key
              + " is "
              + InputException.quote(text)
              + ", but must be a path; put one with backslashes in single quotes.");
    }
    return text;
  }

  private static String text(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(StudyFile::text).collect(joining(", "));
    }
    if (value instanceof TomlTable) {
      throw new InputException("expected a value or a list, but got a table.");
    }
    if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return value instanceof Double number ? Decimals.exact(number) : value.toString();
  }
}
