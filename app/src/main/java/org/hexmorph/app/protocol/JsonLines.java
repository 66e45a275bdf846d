package org.hexmorph.app.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;

/** One JSON object to a line, in UTF-8, in both directions. */
public final class JsonLines {
  static final int MAX_LINE_BYTES = 16 << 20;
  private static final int MAX_DEPTH = 64;

  private final InputStream in;
  private final OutputStream out;

  public JsonLines(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in);
    this.out = out;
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

  /** Writes an object from its entries, such as {@code "a":1}, and flushes it. */
  void write(List<String> entries) throws IOException {
    byte[] line = ("{" + String.join(",", entries) + "}\n").getBytes(UTF_8);
    synchronized (out) {
      out.write(line);
      out.flush();
    }
  }

  static List<String> entries(Map<String, String> columns) {
    return ResultColumns.ordered(columns.keySet()).stream()
        .map(name -> ResultColumns.jsonEntry(name, requireNonNull(columns.get(name))))
        .toList();
  }

  /** A body as pairs of a column and a row. */
  static String cells(Body body) {
    StringBuilder text = new StringBuilder("[");
    body.cells()
        .forEach(
            cell ->
                text.append(text.length() > 1 ? ",[" : "[")
                    .append(cell % body.size())
                    .append(',')
                    .append(cell / body.size())
                    .append(']'));
    return text.append(']').toString();
  }
}
