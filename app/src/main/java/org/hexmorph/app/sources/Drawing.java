package org.hexmorph.app.sources;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hexmorph.app.files.FileErrors;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;

/** A body as rows of 0 and 1, with a digit for each cell. */
final class Drawing {
  private static final Splitter FIELDS =
      Splitter.on(CharMatcher.anyOf(",;\t")).trimResults(CharMatcher.anyOf(" \"[]"));
  private static final Splitter WORDS = Splitter.onPattern("[\\s\\[\\]]+").omitEmptyStrings();

  /** As people, NumPy and R write them. */
  private static final Pattern BIT = Pattern.compile("(?i)[01](\\.0*)?(e[+-]?0+)?|true|false");

  /** A spreadsheet's blank, which is an empty cell. */
  private static final char BLANK = '.';

  private Drawing() {}

  /**
   * Empty if the file has no such rows. A drawing that is smaller than the grid lies in its middle.
   */
  static Optional<Body> read(InputFile file, int size) {
    try {
      Optional<String> first =
          file.head()
              .lines()
              .flatMap(line -> bits(line).stream())
              .filter(row -> !row.isEmpty())
              .findFirst();
      return first.isEmpty()
          ? Optional.empty()
          : Optional.of(grid(file, first.get().length(), size));
    } catch (IOException e) {
      throw FileErrors.unreadable(file.path, e);
    }
  }

  private static Body grid(InputFile file, int width, int size) throws IOException {
    List<String> rows = new ArrayList<>();
    try (BufferedReader text = file.open()) {
      int number = 0;
      boolean titled = false;
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        String where = file.path + ", line " + ++number + ": ";
        String visible = TextFile.tidy(TextFile.visible(line));
        if (isComment(visible) || (rows.isEmpty() && isTitle(visible, width))) {
          titled = true;
          continue;
        }
        String row =
            bits(visible)
                .orElseThrow(() -> new InputException(where + "a grid may hold only 0 and 1."));
        // A spreadsheet fills the empty line below a title with separators.
        boolean belowTitle = titled && rows.isEmpty() && CharMatcher.is(BLANK).matchesAllOf(row);
        if (!row.isEmpty() && !belowTitle) {
          rows.add(row);
          if (row.length() != rows.get(0).length()) {
            throw new InputException(
                "%sthis row has %d cells, but the first has %d."
                    .formatted(where, row.length(), rows.get(0).length()));
          }
          requireRoom(file.path.toString(), row.length(), rows.size(), size);
        }
      }
    }
    // Where every 0 is written out, a row of separators is an empty line, and no row of cells.
    List<String> written = rows.stream().map(CharMatcher.is(BLANK)::trimTrailingFrom).toList();
    if (written.stream().noneMatch(row -> row.indexOf(BLANK) >= 0)
        && written.stream().anyMatch(row -> row.contains("0"))) {
      rows.removeIf(CharMatcher.is(BLANK)::matchesAllOf);
    }
    return ofRows(file.path.toString(), rows, size);
  }

  /** A spreadsheet's error, such as #N/A, stands for a cell that has been lost. */
  private static boolean isComment(String line) {
    return line.matches("(?s)[\\s\"]*(#(?!([A-Z/0]+[!?]|N/A))|```).*");
  }

  /** A first row with a slip or a lost value in it must not pass for a title. */
  private static boolean isTitle(String line, int width) {
    List<String> fields = Lists.newArrayList(fields(line));
    if (fields.size() == width
        && fields.stream()
            .anyMatch(
                field ->
                    BIT.matcher(field).matches()
                        || field.matches("(?i)<?NA>?|N/A|NaN|None|null"))) {
      return false;
    }
    // The letters O and l pass for digits at a glance.
    String digits = line.matches("[01OoIl]+") ? "1" : line.replaceAll("(?i)true|false", "1");
    return digits.chars().filter(Character::isLetter).count()
        > digits.chars().filter(digit -> digit == '0' || digit == '1').count();
  }

  private static Iterable<String> fields(String line) {
    return line.matches(".*[,;\t].*") ? FIELDS.split(line) : WORDS.split(line);
  }

  static Body ofRows(String name, List<String> rows, int size) {
    for (String row : rows) {
      InputException.require(
          CharMatcher.anyOf("01.").matchesAllOf(row),
          name + " has the row " + InputException.quote(row) + ", but may hold only 0 and 1.");
      InputException.require(
          row.length() == rows.get(0).length(),
          name + " must have rows of 0 and 1 that are equally long.");
    }
    // Blanks after the last column are only separators.
    int width =
        rows.stream()
            .mapToInt(row -> CharMatcher.is(BLANK).trimTrailingFrom(row).length())
            .max()
            .orElse(0);
    requireRoom(name, width, rows.size(), size);
    return centred(
        name, width, rows.size(), at -> rows.get(at / width).charAt(at % width) == '1', size);
  }

  /** A line as the digits 0 and 1, if it holds nothing else. */
  private static Optional<String> bits(String line) {
    StringBuilder bits = new StringBuilder();
    for (String value : fields(line)) {
      if (value.isEmpty()) {
        bits.append(BLANK);
      } else if (BIT.matcher(value).matches()) {
        bits.append("1tT".indexOf(value.charAt(0)) >= 0 ? '1' : '0');
      } else if (value.matches("[01]+") && line.strip().equals(value)) {
        bits.append(value);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(bits.toString());
  }

  static void requireRoom(String name, int width, int height, int size) {
    if (Math.max(width, height) > size) {
      throw new InputException(
          "%s has more than %d cells across or down, which is the grid's size; shrink it, or raise size."
              .formatted(name, size));
    }
  }

  static Body centred(String name, int width, int height, IntPredicate live, int size) {
    int left = (size - width) / 2;
    int top = (size - height) / 2 & ~1; // Odd rows lie half a cell to the right, and must stay odd.
    Body body =
        Body.of(
            size,
            IntStream.range(0, width * height)
                .filter(live)
                .map(at -> (top + at / width) * size + left + at % width));
    if (body.count() == 0) {
      throw new InputException(name + " shows no cells.");
    }
    return body;
  }
}
