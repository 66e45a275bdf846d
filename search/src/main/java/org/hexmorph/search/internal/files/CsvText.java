package org.hexmorph.search.internal.files;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Text in a CSV file, such that a spreadsheet shows it and never runs it. */
public final class CsvText {
  private static final Pattern FORMULA =
      Pattern.compile("(?![+-]?\\d*\\.?\\d+([eE][+-]?\\d+)?$)'*[=+@\t\r-]");

  /**
   * A spreadsheet of another locale would split at these, and so let a formula begin in mid-field.
   */
  private static final CharMatcher OTHER_SEPARATORS = CharMatcher.anyOf(";\t");

  private static final CSVFormat QUOTING =
      CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

  private CsvText() {}

  public static String line(Collection<String> values) {
    StringBuilder line = new StringBuilder();
    boolean first = true;
    try {
      for (String value : values) {
        (OTHER_SEPARATORS.matchesAnyOf(value) ? QUOTING : CSVFormat.DEFAULT)
            .print(value.isEmpty() ? null : guarded(value), line, first);
        first = false;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  /** Takes away the apostrophe that {@link #line} puts before what looks like a formula. */
  public static String unguarded(String field) {
    return field.startsWith("'") && FORMULA.matcher(field).lookingAt() ? field.substring(1) : field;
  }

  private static String guarded(String value) {
    return !Character.isLetterOrDigit(value.charAt(0)) && FORMULA.matcher(value).lookingAt()
        ? "'" + value
        : value;
  }
}
