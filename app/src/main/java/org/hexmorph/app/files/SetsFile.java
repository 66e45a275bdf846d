package org.hexmorph.app.files;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.internal.space.CsvText;

/** Reads a table with a row for each parameter set: a CSV file, or the JSON that we print. */
final class SetsFile {
  static final Set<String> PARAMETERS =
      Arrays.stream(Parameter.values())
          .map(p -> CsvTable.key(p.label()))
          .collect(Collectors.toUnmodifiableSet());

  /** Of our own columns, these say which set a row is. The rest were measured, and are dropped. */
  private static final Set<String> IDENTIFYING = Set.of("id", "rank", "source");

  private final String name;
  private final List<String> names;
  private final boolean decimalCommas;
  private final Map<Integer, Parameter> parameters = new LinkedHashMap<>();
  private final Map<Integer, String> labels = new LinkedHashMap<>();
  private final int seedColumn;
  private int rows;
  private boolean sawComma;
  private boolean sawThousands;

  private SetsFile(String name, List<String> names, boolean decimalCommas) {
    this.name = name;
    this.names = names;
    this.decimalCommas = decimalCommas;
    List<String> keys = names.stream().map(CsvTable::key).toList();
    seedColumn = keys.indexOf("seed");
    Set<String> ours =
        ResultColumns.known().stream().map(CsvTable::key).collect(Collectors.toSet());
    boolean printedByUs =
        keys.contains("score") && keys.contains("success") && keys.contains("cutrows");
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      if (PARAMETERS.contains(key)) {
        parameters.put(i, Parameter.named(key));
      } else if (!key.isEmpty()
          && !(printedByUs && ours.contains(key) && !IDENTIFYING.contains(key))) {
        String label = CsvText.unguarded(names.get(i));
        while (ours.contains(CsvTable.key(label)) || labels.containsValue(label)) {
          label = "label_" + label;
        }
        labels.put(i, label);
      }
    }
  }

  static void readCsv(
      Path path, CsvTable table, Consumer<GivenSet> action, Consumer<String> notices) {
    Arrays.stream(Parameter.values()).forEach(parameter -> table.column(parameter.label()));
    SetsFile file = new SetsFile(path.toString(), table.names, !table.separator.equals(","));
    if (!file.labels.isEmpty() && file.parameters.size() <= Parameter.CUT_ROWS.ordinal()) {
      notices.accept(
          "%s: these columns are no parameters: %s."
              .formatted(
                  path,
                  file.labels.keySet().stream()
                      .limit(8)
                      .map(i -> InputException.quote(table.names.get(i)))
                      .collect(joining(", "))));
    }
    table.forEachRow(values -> action.accept(file.row(values)));
  }

  static void readJson(InputFile input, Consumer<GivenSet> action) {
    try (JsonReader json = new JsonReader(input.open())) {
      json.setStrictness(Strictness.LENIENT);
      if (json.peek() == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
      }
      SetsFile file = null;
      while (json.peek() == JsonToken.BEGIN_OBJECT) {
        JsonObject row = JsonParser.parseReader(json).getAsJsonObject();
        file =
            file != null
                ? file
                : new SetsFile(input.path.toString(), List.copyOf(row.keySet()), false);
        if (file.parameters.isEmpty() || !row.keySet().equals(Set.copyOf(file.names))) {
          throw new InputException(input.path + " must give the same parameters for every set.");
        }
        action.accept(
            file.row(
                file.names.stream()
                    .map(row::get)
                    .map(
                        value ->
                            value.isJsonNull()
                                ? ""
                                : value.isJsonPrimitive() ? value.getAsString() : value.toString())
                    .toList()));
      }
    } catch (IOException | JsonParseException e) {
      throw new InputException(input.path + " is not valid JSON.", e);
    }
  }

  private GivenSet row(List<String> values) {
    Map<Parameter, Double> given = new EnumMap<>(Parameter.class);
    parameters.forEach(
        (column, parameter) -> {
          String text = TextFile.tidy(values.get(column));
          // An empty cell is how "none" is printed, but elsewhere a value has been lost.
          if (!(ResultColumns.isOptional(parameter) && text.matches("|NA|NaN|nan|None|null"))) {
            given.put(
                parameter,
                parameter.parse(parameter.kind() == Parameter.Kind.REAL ? real(text) : text));
          }
        });
    Map<String, String> own = new LinkedHashMap<>();
    labels.forEach((column, label) -> own.put(label, CsvText.unguarded(values.get(column))));
    String seed =
        seedColumn < 0 || values.get(seedColumn).isEmpty() ? null : values.get(seedColumn);
    return new GivenSet(name + "@" + ++rows, Parameters.of(given), own, seed, null, null, null);
  }

  /** A spreadsheet that expects decimal commas reads 1.2483 as 12483, and saves it as 12.483. */
  private String real(String text) {
    sawComma |= text.matches("-?\\d+,\\d+");
    sawThousands |= text.matches("-?[1-9]\\d{0,2}\\.\\d{3}");
    if (decimalCommas && sawComma && sawThousands) {
      throw new InputException(
          "decimal commas and points are mixed, so a spreadsheet may have changed some numbers; import the original with the point as its decimal mark.");
    }
    return (decimalCommas || text.matches("-?\\d+,(\\d{1,2}|\\d{4,})") || text.startsWith("0,"))
            && text.matches("-?\\d+,\\d+")
        ? text.replace(',', '.')
        : text;
  }
}
