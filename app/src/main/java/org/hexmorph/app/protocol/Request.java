package org.hexmorph.app.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.jspecify.annotations.Nullable;

/**
 * One line that asks for a run.
 *
 * @param values the parameters that it gives
 * @param start the first body's cells, or null for the disc
 */
record Request(
    Map<Parameter, Double> values,
    long seed,
    OptionalInt steps,
    Optional<List<Integer>> frames,
    @Nullable JsonArray start) {
  private static final int MAX_FRAMES = 10_000;
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("id", "seed", "steps", "frames", "start", "preset"),
              Arrays.stream(Parameter.values()).map(Parameter::label))
          .toList();

  /** A null stands for the default. */
  static Request of(JsonObject line) {
    Map<String, JsonElement> given = new HashMap<>();
    line.asMap()
        .forEach(
            (typed, value) -> {
              String key = InputException.choose("key", typed, KEYS, name -> name);
              if (!value.isJsonNull() && given.put(key, value) != null) {
                throw new InputException(key + " is given twice.");
              }
            });
    Function<String, Optional<JsonElement>> value = key -> Optional.ofNullable(given.get(key));
    Optional<Preset> preset = value.apply("preset").map(name -> Preset.named(text(name)));
    Map<Parameter, Double> values = preset.orElse(Preset.REFERENCE).parameters().changes();
    for (Parameter parameter : Parameter.values()) {
      value
          .apply(parameter.label())
          .ifPresent(typed -> values.put(parameter, parameter.parse(text(typed))));
    }
    return new Request(
        values,
        Decimals.seed(
            value
                .apply("seed")
                .map(Request::text)
                .orElse(GivenSet.typicalSeed(preset.orElse(Preset.REFERENCE)))),
        value.apply("steps").stream()
            .mapToInt(steps -> whole("steps", steps, 1, Trial.MAX_STEPS))
            .findFirst(),
        value.apply("frames").map(Request::frames),
        value
            .apply("start")
            .map(cells -> list("start", cells, "pairs of a column and a row"))
            .orElse(null));
  }

  /** Without steps of its own, it runs for the usual ones, or on to its last frame. */
  Trial trial(Parameters parameters, int usualSteps) {
    int lastFrame = frames.stream().flatMap(List::stream).mapToInt(step -> step).max().orElse(1);
    int last = steps.orElse(Math.max(usualSteps, lastFrame));
    if (lastFrame > last) {
      throw new InputException(
          "frames has the step %s, but the run ends at step %s.".formatted(lastFrame, last));
    }
    return new Trial(
        parameters,
        seed,
        last,
        Trial.Limits.NONE,
        start == null ? null : body(start, parameters.size()));
  }

  private static Body body(JsonArray cells, int size) {
    if (cells.isEmpty()) {
      throw new InputException("start has no cells.");
    }
    return Body.of(
        size,
        cells.asList().stream()
            .mapToInt(
                cell -> {
                  if (!(cell instanceof JsonArray pair) || pair.size() != 2) {
                    throw new InputException(
                        "start has "
                            + InputException.quote(cell.toString())
                            + ", but a cell must be [column, row].");
                  }
                  return whole("A row of start", pair.get(1), 0, size - 1) * size
                      + whole("A column of start", pair.get(0), 0, size - 1);
                }));
  }

  private static List<Integer> frames(JsonElement value) {
    JsonArray steps = list("frames", value, "steps");
    if (steps.size() > MAX_FRAMES) {
      throw new InputException("frames has more than " + MAX_FRAMES + " steps.");
    }
    List<Integer> frames =
        steps.asList().stream()
            .map(step -> whole("A step of frames", step, 1, Trial.MAX_STEPS))
            .toList();
    if (Set.copyOf(frames).size() < frames.size()) {
      throw new InputException("frames has a step twice.");
    }
    return frames;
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
