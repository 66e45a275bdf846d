package org.hexmorph.app.protocol;

import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.sources.PrintedRow;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.plan.Origin;

/**
 * One line that asks for a run.
 *
 * @param source what it gives as from
 * @param pairs its other keys, of which a row has many that are no parameters
 * @param uncutAt as in a {@link Draft}
 * @param isRow whether it has a fate, so that its other keys may be any columns and labels
 */
public record Request(
    Optional<String> source,
    Preset preset,
    List<Assignment> pairs,
    boolean isRow,
    PrintedRow printed,
    int uncutAt,
    Optional<String> seed,
    OptionalInt steps,
    List<Integer> frames,
    boolean potentials,
    Map<Drawn, Function<Parameters, Body>> drawn) {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("id", "seed", "steps", "frames", "potentials", "preset", "from"),
              Arrays.stream(Drawn.values()).map(drawn -> drawn.word))
          .toList();

  /** A null stands for the default. A row that we printed may be given as it is. */
  static Request of(JsonObject line) {
    Map<String, JsonElement> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Assignment> pairs = new ArrayList<>();
    Maps.filterValues(line.asMap(), value -> !value.isJsonNull())
        .forEach(
            (typed, value) -> {
              String key = typed.strip();
              if (!isKey(key, value)) {
                pairs.add(new Assignment(key, text(value)));
              } else if (given.put(key, value) != null) {
                throw new InputException(key + " is given twice.");
              }
            });
    Function<String, Optional<JsonElement>> value = key -> Optional.ofNullable(given.get(key));
    boolean row = line.has("fate");
    Function<String, Optional<JsonElement>> column =
        key -> Optional.ofNullable(line.get(key)).filter(cell -> row && !cell.isJsonNull());
    Map<Drawn, Function<Parameters, Body>> drawn = new EnumMap<>(Drawn.class);
    Arrays.stream(Drawn.values())
        .forEach(
            one ->
                value
                    .apply(one.word)
                    .ifPresent(cells -> drawn.put(one, grid -> body(one, cells, grid))));
    PrintedRow printed =
        PrintedRow.of(
            line::has,
            key -> column.apply(key).map(Request::text),
            Settings.formulaAmong(pairs).own());
    return new Request(
        value.apply("from").map(Request::text),
        value.apply("preset").map(name -> Preset.named(text(name))).orElse(Preset.REFERENCE),
        pairs,
        row,
        printed, // A label of that name is a string.
        printed.endedUncut()
                && line.get(Measure.SPARED_AFTER.label()) instanceof JsonPrimitive made
                && made.isNumber()
            ? printed
                .steps()
                .map(step -> (int) Decimals.whole("timeStep", step, 1, Experiment.MAX_STEPS))
                .orElse(0)
            : 0,
        value.apply("seed").map(Request::text),
        value.apply("steps").or(() -> column.apply("timeStep")).stream()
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

  /** A formula may have a parameter named from, which a number then is. */
  private static boolean isKey(String key, JsonElement value) {
    return KEYS.contains(key.toLowerCase(Locale.ROOT))
        && !(key.equalsIgnoreCase("from")
            && Decimals.parse(text(value)).isPresent()
            && !Files.exists(UserPath.of(text(value))));
  }

  /** The source or the preset that it names, or else the defaults. */
  public GivenSet set(Sources sources) {
    if (source.filter(name -> name.matches("-(@\\d+)?")).isPresent()) {
      throw new InputException("from cannot be standard input, which carries the requests.");
    }
    return source
        .map(sources::first)
        .orElseGet(() -> GivenSet.of("", preset).judgedBy(printed.judged()));
  }

  /** Its steps, its drawings and its formula. */
  public Draft draft() {
    Draft draft = new Draft();
    draft.purpose = Draft.Purpose.SCORED_RUN;
    steps.ifPresent(horizon -> draft.quantities.put(Quantity.STEPS, (long) horizon));
    draft.drawings.putAll(drawn);
    draft.uncutAt = uncutAt;
    Settings formula = Settings.formulaAmong(pairs);
    draft.state(said -> said.fix(formula));
    return draft;
  }

  /** Adds the parameters that it gives, its preset's among them. */
  public void stateValues(GivenSet set, Draft draft) {
    Origin.stateAsAsked(set, draft);
    draft.stateLater(
        said -> {
          List<Assignment> values =
              pairs.stream()
                  .filter(pair -> !isRow || Parameter.find(pair.name(), said.own).isPresent())
                  .toList();
          Set<Parameter> seen = new HashSet<>();
          values.forEach(
              pair ->
                  require(
                      seen.add(Parameter.named(pair.name(), said.own)),
                      pair.name() + " is given twice."));
          said.fixed =
              printed.condition().applyTo(Settings.read(values, said.own).over(said.fixed));
        });
  }

  /** A name that is no parameter may be a slip for one of the other keys. */
  static InputException inKeys(InputException complaint) {
    return complaint.orAmong("key", KEYS);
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
