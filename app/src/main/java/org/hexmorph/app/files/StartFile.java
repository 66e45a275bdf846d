package org.hexmorph.app.files;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;

/** Reads a first body from any CSV with the columns {@code column} and {@code row}. */
public final class StartFile {
  private static final int MAX_MEGABYTES = 128;
  private static final int MAX_TITLE_LINES = 100;

  private StartFile() {}

  public static Body read(Path path, int size) {
    return parse(TextFile.read(path, MAX_MEGABYTES), size);
  }

  public static Body parse(TextFile file, int size) {
    List<String> head = file.text().lines().limit(MAX_TITLE_LINES).toList();
    int offset = 0;
    for (int line = 0; line < head.size(); line++) {
      for (String separator : List.of(",", ";", "\t", "|", " ")) {
        List<String> names =
            Splitter.on(separator)
                .splitToStream(head.get(line))
                .map(name -> name.replace('"', ' ').strip().toLowerCase(Locale.ROOT))
                .toList();
        // Any title might mention both words, so spaces separate only a short header.
        if (names.contains("column")
            && names.contains("row")
            && (!separator.equals(" ") || names.size() <= 3)) {
          return cells(file, file.text().substring(offset), line, separator, size);
        }
      }
      offset += head.get(line).length() + 1;
    }
    throw new InputException(file.path() + " has no header line with the names column and row.");
  }

  private static Body cells(
      TextFile file, String table, int titleLines, String separator, int size) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(!separator.isBlank())
            .setTrim(true)
            .get();
    BitSet cells = new BitSet();
    long line = titleLines;
    try (CSVParser parser = CSVParser.parse(table, format)) {
      List<String> header = List.of();
      for (CSVRecord record : parser) {
        line = titleLines + parser.getCurrentLineNumber();
        List<String> values = record.stream().map(value -> value.toLowerCase(Locale.ROOT)).toList();
        if (header.isEmpty()) {
          header = values;
          if (Collections.frequency(header, "column") != 1
              || Collections.frequency(header, "row") != 1) {
            throw file.mistake(line, "the header must name column and row once each.");
          }
        } else if (!values.equals(header)
            && !values.stream().allMatch(String::isEmpty)
            && !values.get(0).startsWith("#")) {
          List<String> names = header;
          file.atLine(
              line,
              () ->
                  cells.set(
                      coordinate("row", names, values, size) * size
                          + coordinate("column", names, values, size)));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw file.mistake(line + 1, "a quotation mark is not closed, or has text after it.");
    }
    if (cells.isEmpty()) {
      throw new InputException(file.path() + " lists no cells.");
    }
    return Body.of(size, cells.stream());
  }

  private static int coordinate(String name, List<String> header, List<String> values, int size) {
    if (values.stream().skip(header.size()).anyMatch(value -> !value.isEmpty())) {
      throw new InputException("there are more values than the header has names.");
    }
    int position = header.indexOf(name);
    return (int)
        Decimals.whole(name, position < values.size() ? values.get(position) : "", 0, size - 1L);
  }
}
