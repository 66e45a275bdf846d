package org.hexmorph.app.sources;

import com.google.common.collect.Maps;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Rows in JSON: a list or a stream of objects, or any of the forms in which pandas writes a table.
 * Lists and streams are not held in memory. Parameters may lie under a key such as params.
 */
final class JsonTable implements NamedRows {
  private static final int MAX_NAMES = 10_000;

  private final InputFile file;
  private final Predicate<String> isParameter;
  private final List<String> names;

  JsonTable(InputFile file, Predicate<String> isParameter) {
    this.file = file;
    this.isParameter = isParameter;
    Set<String> seen = new LinkedHashSet<>();
    forEachObject(
        row -> {
          seen.addAll(row.keySet());
          if (seen.size() > MAX_NAMES) {
            throw new InputException(
                file.path + " has more than " + MAX_NAMES + " different keys.");
          }
        });
    names = List.copyOf(seen);
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public boolean hasDecimalCommas() {
    return false;
  }

  @Override
  public void forEachRow(Consumer<List<@Nullable String>> action) {
    AtomicLong place = new AtomicLong();
    forEachObject(
        row -> {
          try {
            place.incrementAndGet();
            List<@Nullable String> values = new ArrayList<>();
            names.forEach(name -> values.add(row.get(name)));
            action.accept(values);
          } catch (InputException e) {
            throw new InputException(file.path + ", set " + place + ": " + e.getMessage(), e);
          }
        });
  }

  private void forEachObject(Consumer<Map<String, String>> action) {
    try (JsonReader json = new JsonReader(file.open())) {
      json.setStrictness(Strictness.LENIENT);
      while (json.peek() != JsonToken.END_DOCUMENT) {
        switch (json.peek()) {
          case BEGIN_ARRAY -> json.beginArray();
          case END_ARRAY -> json.endArray();
          case BEGIN_OBJECT ->
              rows(JsonParser.parseReader(json).getAsJsonObject())
                  .map(row -> flattened("", row))
                  .forEachOrdered(action);
          default -> {
            // A list with a comma after its last item reads as if null followed.
            JsonElement loose = JsonParser.parseReader(json);
            if (!loose.isJsonNull() && !text(loose).startsWith("```")) {
              throw new InputException(
                  file.path
                      + " has values without names; give each set as an object, such as {\"w\": 0.46}.");
            }
          }
        }
      }
    } catch (IOException | JsonParseException e) {
      throw new InputException(file.path + " is not valid JSON.", e);
    }
  }

  /** An object is one row, unless it is a whole table. */
  private Stream<JsonObject> rows(JsonObject object) {
    if (object.get("columns") instanceof JsonArray columns
        && object.get("data") instanceof JsonArray data) {
      return data.asList().stream().map(values -> zipped(columns, values));
    }
    List<JsonElement> parameters =
        List.copyOf(Maps.filterKeys(object.asMap(), isParameter::test).values());
    if (!parameters.isEmpty()) {
      return parameters.stream().allMatch(value -> value.isJsonArray() || value.isJsonObject())
          ? transposed(object)
          : Stream.of(object);
    }
    if (namesParameter(object)) {
      return Stream.of(object);
    }
    List<JsonObject> inner =
        object.asMap().values().stream()
            .flatMap(
                value ->
                    value instanceof JsonArray list ? list.asList().stream() : Stream.of(value))
            .filter(JsonElement::isJsonObject)
            .map(JsonElement::getAsJsonObject)
            .filter(this::namesParameter)
            .toList();
    return inner.isEmpty() ? Stream.of(object) : inner.stream();
  }

  private boolean namesParameter(JsonObject row) {
    return flattened("", row).keySet().stream().anyMatch(isParameter);
  }

  private JsonObject zipped(JsonArray columns, JsonElement values) {
    if (!(values instanceof JsonArray list) || list.size() != columns.size()) {
      throw new InputException(file.path + " has a row of data that does not fit its columns.");
    }
    JsonObject row = new JsonObject();
    IntStream.range(0, list.size()).forEach(i -> row.add(text(columns.get(i)), list.get(i)));
    return row;
  }

  /** Each column is a list, or an object by the rows' index. A shorter one has lost a value. */
  private static Stream<JsonObject> transposed(JsonObject columns) {
    Map<String, JsonObject> rows = new LinkedHashMap<>();
    Function<String, JsonObject> blank =
        index -> {
          JsonObject row = new JsonObject();
          columns
              .asMap()
              .forEach(
                  (name, column) ->
                      row.add(name, column.isJsonPrimitive() ? column : JsonNull.INSTANCE));
          return row;
        };
    columns
        .asMap()
        .forEach(
            (name, column) -> {
              if (column instanceof JsonArray list) {
                IntStream.range(0, list.size())
                    .forEach(
                        i ->
                            rows.computeIfAbsent(Integer.toString(i), blank)
                                .add(name, list.get(i)));
              } else if (column instanceof JsonObject indexed) {
                indexed
                    .asMap()
                    .forEach((index, value) -> rows.computeIfAbsent(index, blank).add(name, value));
              }
            });
    return rows.values().stream();
  }

  private static Map<String, String> flattened(String prefix, JsonObject object) {
    Map<String, String> row = new LinkedHashMap<>();
    object
        .asMap()
        .forEach(
            (key, value) -> {
              if (value instanceof JsonObject inner
                  && prefix.isEmpty()
                  && SetsFile.holdsParameters(key)) {
                row.putAll(flattened(key + ".", inner));
              } else {
                row.put(prefix + key, text(value));
              }
            });
    return row;
  }

  private static String text(JsonElement value) {
    return value.isJsonNull()
        ? ""
        : value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }
}
