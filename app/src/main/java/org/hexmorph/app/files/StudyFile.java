package org.hexmorph.app.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Method;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.internal.plan.Draft;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** A study's TOML file: its plan, its sources, and how long and where to run it. */
public final class StudyFile {
  private static final List<String> SESSION_KEYS =
      List.of(
          "runs", "time", "stopAt", "patience", "threads", "out", "from", "startFile", "wallsFile");
  private static final List<String> KEYS =
      Stream.concat(Draft.KEYS.stream(), SESSION_KEYS.stream()).toList();

  private static final List<String> OF_PARAMETERS = List.of("set.", "vary.", "across.");

  private record Entry(int line, String key, String value) {
    String table() {
      return key.substring(0, key.indexOf('.') + 1);
    }

    String name() {
      return key.substring(table().length());
    }
  }

  private final TextFile file;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  /** The formula, if it sets one. */
  public Settings formula = Settings.NONE;

  /** Every key's text. */
  public final Map<String, String> values = new HashMap<>();

  /** The sources that it names. Those that are files are found beside it. */
  public final List<String> from = new ArrayList<>();

  public StudyFile(TextFile file) {
    this.file = file;
    readTable(TomlText.parse(file), "");
  }

  public void putInto(PlanBuilder plan) {
    entries.forEach(entry -> file.atLine(entry.line, () -> plan.put(entry.key, entry.value)));
  }

  /** Its table set. */
  public List<Assignment> fixed() {
    return entries.stream()
        .filter(entry -> entry.table().equals("set."))
        .map(entry -> new Assignment(entry.name(), entry.value))
        .toList();
  }

  /** Checks what can be told only once the parameters of the formula in force are known. */
  public void checkNames(List<Parameter> own) {
    Set<String> given = new HashSet<>();
    for (Entry entry : entries) {
      if (OF_PARAMETERS.contains(entry.table())) {
        file.atLine(
            entry.line,
            () -> {
              Optional<Parameter> parameter = Parameter.find(entry.name(), own);
              refuseMisplaced(entry.name(), parameter.isEmpty());
              if (!given.add(
                  entry.table().replace("vary.", "set.")
                      + parameter.map(Parameter::label).orElse(entry.name()))) {
                throw new InputException(entry.name() + " is given twice.");
              }
            });
      }
    }
  }

  private static void refuseMisplaced(String name, boolean isNoParameter) {
    if (isNoParameter && KEYS.contains(name)) {
      throw new InputException(name + " belongs above the first [table].");
    }
  }

  /** A complaint about the whole plan, with this file's line if it is about one of its keys. */
  public InputException locate(InputException complaint) {
    String name = complaint.key().replaceFirst("^\\w+\\.", ".");
    return entries.stream()
        .filter(
            entry ->
                !name.isEmpty()
                    && (name.startsWith(".") ? entry.key.endsWith(name) : entry.key.equals(name)))
        .findFirst()
        .map(entry -> file.mistake(entry.line, complaint.sentence()))
        .orElse(complaint);
  }

  private void readTable(TomlTable table, String prefix) {
    for (String name : table.keySet()) {
      Object value = requireNonNull(table.get(List.of(name)));
      int line = requireNonNull(table.inputPositionOf(List.of(name))).line();
      if (prefix.isEmpty() && value instanceof TomlTable inner) {
        file.atLine(line, () -> InputException.choose("table", name, Draft.TABLES, key -> key));
        readTable(inner, name.strip().toLowerCase(Locale.ROOT) + ".");
      } else {
        file.atLine(line, () -> read(line, prefix, name, value));
      }
    }
  }

  private void read(int line, String prefix, String name, Object value) {
    String key =
        prefix.isEmpty()
            ? InputException.choose("key", name.replaceAll("[-_]", ""), KEYS, known -> known)
            : prefix + name;
    if (!OF_PARAMETERS.contains(prefix)) {
      if (!seen.add(key.toLowerCase(Locale.ROOT))) {
        throw new InputException(name + " is given twice.");
      }
      refuseMisplaced(name, !prefix.isEmpty());
    }
    String text = key.equals("out") ? path(key, text(value)) : TextFile.tidy(text(value));
    refuseLostThousands(line, value);
    if (key.equalsIgnoreCase("set.formula")) {
      formula = Settings.NONE.with(Parameter.FORMULA, text);
    }
    values.put(key, text);
    switch (key) {
      case "runs", "time", "patience" -> Budget.of(Map.of(key, text), Method.GA.sort(false));
      case "stopAt" ->
          Budget.of(
              Map.of(key, text),
              (text.matches("[1-9]\\d*") ? Method.CENSUS : Method.GA).sort(false));
      case "startFile", "wallsFile" -> values.put(key, beside(path(key, text(value))));
      case "threads" -> Decimals.whole(key, text, 1, PoolEvaluator.MAX_THREADS);
      case "from" ->
          (value instanceof TomlArray list ? list.toList() : List.of(value))
              .forEach(source -> from.add(beside(path(key, text(source)))));
      case "out" -> {}
      default -> entries.add(new Entry(line, key, text));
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
