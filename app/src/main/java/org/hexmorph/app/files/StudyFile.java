package org.hexmorph.app.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Version;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A study's TOML file: its plan, and how long and where to run it. */
public final class StudyFile {
  private static final List<String> SESSION_KEYS = List.of("runs", "time", "threads", "out");
  private static final List<String> KEYS =
      Stream.concat(PlanBuilder.keys().stream(), SESSION_KEYS.stream()).toList();
  private static final Pattern DEEP_NESTING = Pattern.compile("([\\[{][^\\]}]{0,40}){8}");

  private final TextFile file;
  private final PlanBuilder plan;
  private final Map<String, String> session = new HashMap<>();
  private final Set<String> seen = new HashSet<>();

  private StudyFile(TextFile file, PlanBuilder plan) {
    this.file = file;
    this.plan = plan;
  }

  /** Puts the plan's keys into the builder, and returns the others. */
  public static Map<String, String> parse(TextFile file, PlanBuilder plan) {
    Matcher nesting = DEEP_NESTING.matcher(file.text().replaceAll("#.*", ""));
    if (nesting.find()) {
      throw new InputException(file.path() + " nests brackets deeper than any study does.");
    }
    TomlParseResult toml = parseToml(file);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      String advice =
          String.valueOf(error.getMessage()).startsWith("Unexpected")
              ? " (put words and ranges in quotes, and use a decimal point)"
              : "";
      throw file.mistake(
          error.position().line(),
          String.valueOf(error.getMessage()).replaceAll("\\p{Cc}", " ") + advice + ".");
    }
    StudyFile study = new StudyFile(file, plan);
    study.readTable(toml, "");
    return study.session;
  }

  private static TomlParseResult parseToml(TextFile file) {
    try {
      return Toml.parse(file.text());
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      // The parser trips over some broken escapes instead of reporting them.
      int escape = file.text().indexOf('\\');
      if (escape < 0) {
        throw new InputException(file.path() + " is not valid TOML.", e);
      }
      throw file.mistake(
          file.text().substring(0, escape + 1).lines().count(),
          "a backslash starts an escape; put such text in single quotes.");
    }
  }

  private void readTable(TomlTable table, String prefix) {
    for (String name : table.keySet()) {
      Object value = requireNonNull(table.get(List.of(name)));
      int line = requireNonNull(table.inputPositionOf(List.of(name))).line();
      if (prefix.isEmpty() && value instanceof TomlTable inner) {
        file.atLine(
            line,
            () ->
                InputException.choose(
                    "table", name, List.of("set", "vary", "target", "weight"), key -> key));
        readTable(inner, name.strip().toLowerCase(Locale.ROOT) + ".");
      } else {
        file.atLine(line, () -> put(prefix, name, value));
      }
    }
  }

  private void put(String prefix, String name, Object value) {
    String key =
        prefix.isEmpty() ? InputException.choose("key", name, KEYS, known -> known) : prefix + name;
    if (!seen.add(key.toLowerCase(Locale.ROOT).replace("vary.", "set."))) {
      throw new InputException(name + " is given twice.");
    }
    if (!prefix.isEmpty() && KEYS.contains(name)) {
      throw new InputException(name + " belongs above the first [table].");
    }
    String text = text(value);
    switch (key) {
      case "runs" -> Budget.parseRuns(text);
      case "time" -> Budget.parseTime(text);
      case "threads" -> Decimals.whole(key, text, 1, PoolEvaluator.MAX_THREADS);
      case "out" -> requirePath(text);
      default -> plan.put(key, text);
    }
    if (SESSION_KEYS.contains(key)) {
      session.put(key, text);
    }
  }

  private static void requirePath(String text) {
    if (text.isBlank() || text.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          "out is "
              + InputException.quote(text)
              + ", but must be a folder's name; put one with backslashes in single quotes.");
    }
  }

  private static String text(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(StudyFile::text).collect(joining(", "));
    }
    if (value instanceof TomlTable) {
      throw new InputException("expected a value or a list, but got a table.");
    }
    return value instanceof Double number ? Decimals.exact(number) : value.toString();
  }

  /** A file that describes this plan in full. */
  public static String text(Plan plan) {
    StringBuilder text =
        new StringBuilder(
            "# The resolved plan of this study. hexmorph "
                + Version.number()
                + ", study format "
                + Version.studyFormat()
                + ".\n");
    String table = "";
    for (Map.Entry<String, String> setting : plan.settings().entrySet()) {
      int dot = setting.getKey().indexOf('.');
      if (dot > 0 && !setting.getKey().substring(0, dot).equals(table)) {
        table = setting.getKey().substring(0, dot);
        text.append("\n[").append(table).append("]\n");
      }
      String value = setting.getValue();
      boolean bare = value.matches("-?\\d{1,15}(\\.\\d{1,15})?|true|false");
      text.append(setting.getKey().substring(dot + 1))
          .append(" = ")
          .append(bare ? value : "\"" + Toml.tomlEscape(value) + "\"")
          .append('\n');
    }
    return text.toString();
  }
}
