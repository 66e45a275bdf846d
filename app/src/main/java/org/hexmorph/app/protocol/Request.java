package org.hexmorph.app.protocol;

import com.google.common.collect.Lists;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.app.files.Drawn;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;

/**
 * One line that asks for a run.
 *
 * @param set the preset or the source that it names, or else the defaults
 * @param values the parameters that it gives, its preset's among them
 */
public record Request(
    GivenSet set,
    Settings values,
    long seed,
    OptionalInt steps,
    List<Integer> frames,
    boolean potentials,
    Map<Drawn, Function<Parameters, Body>> drawn) {
  private static final List<String> KEYS =
      List.of("id", "seed", "steps", "frames", "potentials", "start", "walls", "preset", "from");

  /** A null stands for the default. A row that we printed may be given as it is. */
  static Request of(JsonObject line) {
    Map<String, JsonElement> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    line.asMap()
        .forEach(
            (key, value) -> {
              if (!value.isJsonNull() && given.put(key.strip(), value) != null) {
                throw new InputException(key + " is given twice.");
              }
            });
    Function<String, Optional<JsonElement>> value = key -> Optional.ofNullable(given.get(key));
    GivenSet set =
        value
            .apply("from")
            .map(source -> source(text(source)))
            .orElseGet(
                () ->
                    GivenSet.of(
                        "",
                        value
                            .apply("preset")
                            .map(name -> Preset.named(text(name)))
                            .orElse(Preset.REFERENCE)));
    boolean row = given.containsKey("fate");
    Settings values = Settings.NONE;
    for (Map.Entry<String, JsonElement> entry : given.entrySet()) {
      String key = entry.getKey();
      if (KEYS.contains(key.toLowerCase(Locale.ROOT))) {
        continue;
      }
      if (!row || isInRow(key, value.apply("formula"))) {
        values = values.with(Parameter.named(key), text(entry.getValue()));
      }
    }
    Map<Drawn, Function<Parameters, Body>> drawn = new EnumMap<>(Drawn.class);
    Arrays.stream(Drawn.values())
        .forEach(
            one ->
                value
                    .apply(one.word)
                    .ifPresent(cells -> drawn.put(one, grid -> body(one, cells, grid))));
    return new Request(
        set,
        set.study() == null && set.steps() == null ? values.over(set.stated()) : values,
        Decimals.seed(
            value
                .apply("seed")
                .map(Request::text)
                .orElse(Objects.requireNonNullElse(set.seed(), "1"))),
        value.apply(row && !given.containsKey("steps") ? "timeStep" : "steps").stream()
            .mapToInt(steps -> whole("steps", steps, 1, Experiment.MAX_STEPS))
            .findFirst(),
        value
            .apply("frames")
            .map(
                steps ->
                    list("frames", steps, "steps").asList().stream()
                        .map(step -> whole("A step of frames", step, 1, Experiment.MAX_STEPS))
                        .toList())
            .orElse(List.of()),
        value.apply("potentials").filter(wanted -> text(wanted).equals("true")).isPresent(),
        drawn);
  }

  /** Whether a row's column is a parameter. The others were measured, or are labels. */
  private static boolean isInRow(String key, Optional<JsonElement> formula) {
    return Stream.concat(
            Parameter.declared().stream(),
            formula.stream()
                .flatMap(
                    typed -> Settings.NONE.with(Parameter.FORMULA, text(typed)).own().stream()))
        .map(Parameter::label)
        .anyMatch(key::equalsIgnoreCase);
  }

  /** A name that is no parameter may be a slip for one of the other keys. */
  static InputException inKeys(InputException complaint) {
    String name = complaint.key().replaceFirst("^set\\.", "");
    return name.isEmpty() || name.equals("formula")
        ? complaint
        : InputException.unknown(
            "key",
            name,
            Stream.concat(KEYS.stream(), Parameter.declared().stream().map(Parameter::label))
                .toList());
  }

  private static GivenSet source(String name) {
    if (name.matches("-(@\\d+)?")) {
      throw new InputException("from cannot be standard input, which carries the requests.");
    }
    return new Sources(notice -> {}).first(name);
  }

  private static Body body(Drawn what, JsonElement value, Parameters grid) {
    int size = grid.size();
    if (value instanceof JsonPrimitive name && name.isBoolean()) {
      throw new InputException(
          "This row needs its study's %s, which a row does not hold; give its %s as %s."
              .formatted(what.word, what.file, what.word));
    }
    if (value instanceof JsonPrimitive name && name.isString() && !name.getAsString().equals("-")) {
      return StartFile.read(UserPath.of(name.getAsString()), grid, what);
    }
    List<JsonElement> cells = list(what.word, value, "pairs of a column and a row").asList();
    if (cells.isEmpty()) {
      throw new InputException(what.word + " has no cells.");
    }
    if (cells.stream().allMatch(row -> row instanceof JsonPrimitive digits && digits.isString())) {
      return StartFile.ofRows(Lists.transform(cells, JsonElement::getAsString), size, what);
    }
    return Body.of(
        size,
        cells.stream()
            .mapToInt(
                cell -> {
                  if (!(cell instanceof JsonArray pair) || pair.size() != 2) {
                    throw new InputException(
                        what.word
                            + " has "
                            + InputException.quote(cell.toString())
                            + ", but a cell must be [column, row].");
                  }
                  return whole("A row of " + what.word, pair.get(1), 0, size - 1) * size
                      + whole("A column of " + what.word, pair.get(0), 0, size - 1);
                }));
  }

  private static JsonArray list(String key, JsonElement value, String items) {
    if (value instanceof JsonArray list) {
      return list;
    }
    throw new InputException(
        "%s is %s, but must be a list of %s."
            .formatted(key, InputException.quote(value.toString()), items));
  }

  private static int whole(String name, JsonElement value, int min, int max) {
    return (int) Decimals.whole(name, text(value), min, max);
  }

  /** A JSON number has one reading, so 1.000 must not reach a reader that also knows thousands. */
  private static String text(JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      String text = primitive.getAsString();
      return primitive.isNumber() && !text.matches("-?\\d+")
          ? Decimals.exact(primitive.getAsDouble())
              .replaceFirst("^(-?[1-9]\\d{0,2}\\.\\d{3})$", "$10")
          : text;
    }
    return value.toString();
  }
}
