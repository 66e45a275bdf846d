package org.hexmorph.search.internal.space;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.regex.Pattern;

/** Text in a CSV file, such that a spreadsheet shows it and never runs it. */
public final class CsvText {
  private static final Pattern FORMULA =
      Pattern.compile("(?![+-]?\\d*\\.?\\d+([eE][+-]?\\d+)?$)'*[=+@\t\r-]");
  private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"\r\n\t");

  private CsvText() {}

  public static String line(Collection<String> values) {
    return values.stream().map(CsvText::field).collect(joining(","));
  }

  /** Takes away the apostrophe that {@link #line} puts before what looks like a formula. */
  public static String unguarded(String field) {
    return field.startsWith("'") && FORMULA.matcher(field).lookingAt() ? field.substring(1) : field;
  }

  private static String field(String value) {
    boolean risky =
        !value.isEmpty()
            && !Character.isLetterOrDigit(value.charAt(0))
            && FORMULA.matcher(value).lookingAt();
    String text = risky ? "'" + value : value;
    return NEEDS_QUOTES.matchesAnyOf(text) ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
