package org.hexmorph.app.sources;

import com.google.common.base.CharMatcher;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hexmorph.app.files.FileErrors;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a CSV file as people and spreadsheets save it, below any title. */
final class CsvTable implements NamedRows {
  private static final int MAX_TITLE_LINES = 100;
  private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|", " ");

  private final List<String> names;
  private final String separator;

  /** R writes a name before each row, and none for those in the header. */
  private final boolean rowNames;

  private final InputFile file;
  private final int titleLines;

  private CsvTable(InputFile file, List<String> head, int titleLines, String separator) {
    this.file = file;
    this.titleLines = titleLines;
    names = fields(head.get(titleLines), separator);
    String first =
        head.stream().skip(titleLines + 1L).filter(line -> !line.isBlank()).findFirst().orElse("");
    boolean quotedName = first.matches("\"[^\"]*\"[^\"].*");
    // A lone column has no separator, so its commas are decimal commas.
    this.separator =
        names.size() > 1
            ? separator
            : quotedName
                ? first.substring(first.indexOf('"', 1) + 1, first.indexOf('"', 1) + 2)
                : first.matches("\\d+ +[^ #]+") ? " " : ";";
    List<String> values = fields(first, this.separator);
    rowNames =
        values.size() == names.size() + 1
            && !values.get(names.size()).isEmpty()
            && (quotedName || this.separator.isBlank());
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public boolean hasDecimalCommas() {
    return !separator.equals(",");
  }

  /** Finds the header: the line with the most of the wanted names, if it has enough. */
  static Optional<CsvTable> find(InputFile file, Predicate<String> wanted, int enough) {
    List<String> head = file.head().lines().limit(MAX_TITLE_LINES).toList();
    CsvTable best = null;
    long most = enough - 1L;
    for (int line = 0; line < head.size(); line++) {
      for (String separator : SEPARATORS) {
        List<String> names = fields(head.get(line), separator);
        long found = names.stream().filter(wanted).map(CsvTable::key).distinct().count();
        // Any title might mention the names, so spaces separate only a line of little else,
        // or one of R's.
        boolean spaced =
            (found > 1 && names.size() <= found + 1)
                || head.get(line).matches("(\"[^\"]*+\" ?)++")
                || isAboveRowNames(head, line);
        if (found > most && (!separator.equals(" ") || spaced)) {
          best = new CsvTable(file, head, line, separator);
          most = found;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean isAboveRowNames(List<String> head, int line) {
    return line == 0
        && head.size() > 1
        && head.get(1).startsWith("1 ")
        && fields(head.get(1), " ").size() == fields(head.get(0), " ").size() + 1;
  }

  /** A name as it is compared. */
  static String key(String name) {
    return clean(name).toLowerCase(Locale.ROOT);
  }

  /** A name without the marks that surround it. */
  static String clean(String name) {
    return TextFile.tidy(name).replaceAll("^[#\\s]+|[\"']", "").strip();
  }

  /** The position of a column, or -1. */
  int column(String name) {
    List<String> keys = names.stream().map(CsvTable::key).toList();
    if (keys.indexOf(key(name)) != keys.lastIndexOf(key(name))) {
      throw FileErrors.atLine(file.path, titleLines + 1L, "the header names " + name + " twice.");
    }
    return keys.indexOf(key(name));
  }

  @Override
  public void forEachRow(Consumer<List<@Nullable String>> action) {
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
          action.accept(whole(values.subList(rowNames ? 1 : 0, values.size())));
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
    if (values.get(0).startsWith("```")) {
      return true;
    }
    // A spreadsheet's error, such as #DIV/0!, stands for a value that has been lost.
    return values.get(0).startsWith("#")
        && !values.get(0).matches("#([A-Z/0]+[!?]|N/A)")
        && (values.get(0).matches("#[\\s\\d.]*[ .].*")
            || values.stream().skip(1).noneMatch(value -> Decimals.parse(value).isPresent()));
  }

  private List<@Nullable String> whole(List<String> values) {
    if (values.stream().skip(names.size()).anyMatch(value -> !value.isEmpty())) {
      throw new InputException(
          "there are more values than the header has names; a decimal comma needs quotes, or semicolons between the columns.");
    }
    List<@Nullable String> whole = new ArrayList<>();
    IntStream.range(0, names.size())
        .forEach(i -> whole.add(i < values.size() ? values.get(i) : ""));
    return whole;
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
