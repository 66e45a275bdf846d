package org.hexmorph.app.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.app.files.CellsFile;
import org.hexmorph.app.files.Columns;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Recording;

/** One JSON object to a line, in UTF-8, in both directions. */
public final class JsonLines {
  static final int MAX_LINE_BYTES = 16 << 20;
  private static final int MAX_DEPTH = 64;

  private final InputStream in;
  private final Writer out;

  public JsonLines(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in);
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
  }

  /**
   * The next object, or none at the end of the input. Blank lines are passed over.
   *
   * @throws InputException for a bad line, after which the next can be read
   */
  Optional<JsonObject> read() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    long length = 0;
    for (int next = in.read(); next >= 0 && (next != '\n' || length == 0); next = in.read()) {
      if ((length > 0 || !Character.isWhitespace(next)) && ++length <= MAX_LINE_BYTES) {
        bytes.write(next);
      }
    }
    if (length > MAX_LINE_BYTES) {
      throw new InputException(
          "The line is longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MB.");
    }
    return length == 0 ? Optional.empty() : Optional.of(parse(bytes.toString(UTF_8)));
  }

  private static JsonObject parse(String line) {
    try (JsonReader json = new JsonReader(new StringReader(line))) {
      // Python writes NaN bare, and that deserves a better answer than a fault of syntax.
      json.setStrictness(
          line.contains("NaN") || line.contains("Infinity")
              ? Strictness.LENIENT
              : Strictness.STRICT);
      json.setNestingLimit(MAX_DEPTH);
      if (JsonParser.parseReader(json) instanceof JsonObject object
          && json.peek() == JsonToken.END_DOCUMENT) {
        return object;
      }
    } catch (IOException | JsonParseException invalid) {
      // Refused below.
    }
    throw new InputException(
        "The line " + InputException.quote(line.strip()) + " is not one JSON object.");
  }

  /**
   * Writes a run's columns and its bodies, and flushes them. The bodies are streamed, as their text
   * is far larger than they are.
   */
  synchronized void write(Columns columns, Recording.Captures captures) throws IOException {
    JsonWriter json = new JsonWriter(out).beginObject();
    for (Map.Entry<String, JsonElement> column : columns.row.entrySet()) {
      json.name(column.getKey()).jsonValue(column.getValue().toString());
    }
    Recording.Capture last = captures.last();
    if (last != null) {
      cells(json.name("cells"), last);
    }
    if (last != null && last.potentials().length > 0) {
      potentials(json.name("potentials"), last);
    }
    if (!captures.steps().isEmpty()) {
      frames(json.name("frames"), captures, JsonLines::cells);
    }
    if (captures.frames().values().stream().anyMatch(frame -> frame.potentials().length > 0)) {
      frames(json.name("framePotentials"), captures, JsonLines::potentials);
    }
    json.endObject();
    out.append('\n').flush();
  }

  private interface Part {
    void write(JsonWriter json, Recording.Capture capture) throws IOException;
  }

  /** A step that was not run is null. */
  private static void frames(JsonWriter json, Recording.Captures captures, Part part)
      throws IOException {
    json.beginArray();
    for (int step : captures.steps()) {
      Recording.Capture frame = captures.frames().get(step);
      if (frame == null) {
        json.nullValue();
      } else {
        part.write(json, frame);
      }
    }
    json.endArray();
  }

  /** A body as pairs of a column and a row. */
  private static void cells(JsonWriter json, Recording.Capture capture) throws IOException {
    int size = capture.body().size();
    json.beginArray();
    for (int cell : capture.body().cells().toArray()) {
      json.beginArray().value(cell % size).value(cell / size).endArray();
    }
    json.endArray();
  }

  /** In the order of the cells, and to the six decimals of {@code cells.csv}. */
  private static void potentials(JsonWriter json, Recording.Capture capture) throws IOException {
    json.beginArray();
    for (float potential : capture.potentials()) {
      // JSON has no word for infinity, but its readers take so large a number for it.
      json.jsonValue(
          Float.isNaN(potential) ? "null" : CellsFile.text(potential).replace("Infinity", "1e999"));
    }
    json.endArray();
  }
}
