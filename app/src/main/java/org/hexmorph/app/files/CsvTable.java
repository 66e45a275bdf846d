package org.hexmorph.app.files;

import com.google.common.base.CharMatcher;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;

/** Streams the rows of a CSV file as people and spreadsheets save it, below any title. */
final class CsvTable {
  private static final int MAX_TITLE_LINES = 100;
  private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|", " ");

  /** The header's names, as they were typed. */
  final List<String> names;

  final String separator;
  private final InputFile file;
  private final int titleLines;

  private CsvTable(InputFile file, int titleLines, String separator, List<String> names) {
    this.file = file;
    this.titleLines = titleLines;
    this.separator = separator;
    this.names = names;
  }

  /**
   * Finds the header: the line with the most of the wanted names, if it has enough.
   *
   * @param wanted in lower case
   */
  static Optional<CsvTable> find(InputFile file, Set<String> wanted, int enough) {
    List<String> head = file.head().lines().limit(MAX_TITLE_LINES).toList();
    CsvTable best = null;
    long most = enough - 1L;
    for (int line = 0; line < head.size(); line++) {
      for (String separator : SEPARATORS) {
        List<String> names = fields(head.get(line), separator);
        long found = names.stream().map(CsvTable::key).distinct().filter(wanted::contains).count();
        // Any title might mention the names, so spaces separate only a line of little else.
        if (found > most && (!separator.equals(" ") || (found > 1 && names.size() <= found + 1))) {
          best = new CsvTable(file, line, separator, names);
          most = found;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A name as it is compared. */
  static String key(String name) {
    return TextFile.tidy(name).replaceAll("^[#\\s]+|[\"']", "").strip().toLowerCase(Locale.ROOT);
  }

  /** The position of a column, or -1. */
  int column(String name) {
    List<String> keys = names.stream().map(CsvTable::key).toList();
    if (keys.indexOf(key(name)) != keys.lastIndexOf(key(name))) {
      throw FileErrors.atLine(file.path, titleLines + 1L, "the header names " + name + " twice.");
    }
    return keys.indexOf(key(name));
  }

  /** Hands over each row with a value for every name, and adds its line to any complaint. */
  void forEachRow(Consumer<List<String>> action) {
    long line = titleLines + 1L;
    try (BufferedReader reader = file.open()) {
      for (int i = 0; i <= titleLines; i++) {
        reader.readLine();
      }
      CSVParser parser = format(separator).parse(reader);
      for (CSVRecord record : parser) {
        line = titleLines + 1 + parser.getCurrentLineNumber();
        List<String> values = values(record);
        if (!values.equals(names)
            && !values.stream().allMatch(String::isEmpty)
            && !isComment(values)) {
          action.accept(whole(values));
        }
      }
    } catch (InputException e) {
      throw FileErrors.atLine(file.path, line, String.valueOf(e.getMessage()));
    } catch (IOException | UncheckedIOException e) {
      throw FileErrors.atLine(
          file.path, line + 1, "a quotation mark is not closed, or has text after it.");
    }
  }

  /** A label such as "#3" may begin a row too, but then numbers follow. */
  private static boolean isComment(List<String> values) {
    return values.get(0).startsWith("#")
        && (values.get(0).matches("#[\\s\\d.]*[ .].*")
            || values.stream().skip(1).noneMatch(value -> Decimals.parse(value).isPresent()));
  }

  private List<String> whole(List<String> values) {
    if (values.stream().skip(names.size()).anyMatch(value -> !value.isEmpty())) {
      throw new InputException(
          "there are more values than the header has names; a decimal comma needs quotes, or semicolons between the columns.");
    }
    return IntStream.range(0, names.size())
        .mapToObj(i -> i < values.size() ? values.get(i) : "")
        .toList();
  }

  private static List<String> fields(String line, String separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      return parser.stream().findFirst().map(CsvTable::values).orElse(List.of());
    } catch (IOException | UncheckedIOException notThisSeparator) {
      return List.of();
    }
  }

  private static List<String> values(CSVRecord record) {
    return record.stream()
        .map(value -> CharMatcher.whitespace().trimFrom(TextFile.visible(value)))
        .toList();
  }

  private static CSVFormat format(String separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(!separator.isBlank())
        .get();
  }
}
