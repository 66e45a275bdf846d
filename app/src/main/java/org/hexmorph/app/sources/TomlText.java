package org.hexmorph.app.sources;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses TOML as people type it, and words its mistakes by the spelling that TOML wants. */
final class TomlText {
  private static final Pattern DEEP_NESTING = Pattern.compile("([\\[{][^\\]}]{0,40}){8}");

  /** A string in any kind of quotes, a comment, or what lies between. */
  private static final Pattern PIECE =
      Pattern.compile(
          "\"([^\"\n]*+)\"|'([^'\n]*+)'|[\u201c\u201d\u201e]([^\u201c\u201d\"\n]*+)[\u201c\u201d]|\u2018([^\u2019\n]*+)\u2019|#.*|[^\"'#\u201c\u201d\u201e\u2018]++");

  private TomlText() {}

  static TomlTable parse(TextFile file) {
    String text =
        PIECE.matcher(file.text()).replaceAll(piece -> Matcher.quoteReplacement(tidy(piece)));
    if (DEEP_NESTING.matcher(text.replaceAll("#.*", "")).find()) {
      throw new InputException(file.path() + " nests brackets deeper than any study does.");
    }
    TomlParseResult toml;
    try {
      toml = Toml.parse(text);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw new InputException(file.path() + " is not valid TOML.", e);
    }
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      int line = error.position().line();
      throw file.mistake(
          line,
          advice(
                  text.lines().skip(line - 1L).findFirst().orElse(""),
                  String.valueOf(error.getMessage()))
              .replaceAll("\\p{Cc}", " "));
    }
    return toml;
  }

  /** What stands inside quotes may be a path, and is left as it is. */
  private static String tidy(MatchResult piece) {
    if (piece.group(3) != null || piece.group(4) != null) {
      return piece.group(3) != null ? '"' + piece.group(3) + '"' : "'" + piece.group(4) + "'";
    }
    return piece.group(1) != null || piece.group(2) != null
        ? piece.group()
        : TextFile.tidy(piece.group());
  }

  private static String advice(String line, String parsersWords) {
    Matcher entry =
        Pattern.compile("\\s*([\\w.]{1,40})\\s*([=:])\\s*([^#]{0,80}?)\\s*(#.*)?").matcher(line);
    if (parsersWords.contains("previously defined")) {
      return "this is given twice.";
    }
    if (!entry.matches() || entry.group(3).isEmpty()) {
      return "expected key = value, or a [table], with every quote and bracket closed.";
    }
    return "TOML wants " + entry.group(1) + " = " + spelling(entry.group(3)) + " here.";
  }

  private static String spelling(String value) {
    if (value.matches("(?i)true|false")) {
      return value.toLowerCase(Locale.ROOT);
    }
    if (value.matches("-?(\\d*\\.\\d*|0,\\d+|\\d+,(\\d{1,2}|\\d{4})|\\d+)")) {
      return Decimals.parse(value).map(BigDecimal::toPlainString).orElse('"' + value + '"');
    }
    if (value.startsWith("[")) {
      return Splitter.on(',')
          .trimResults()
          .omitEmptyStrings()
          .splitToStream(value.replaceAll("[\\[\\]]", ""))
          .map(TomlText::spelling)
          .collect(joining(", ", "[", "]"));
    }
    String bare = value.replaceAll("^[\"']|[\"']$", "");
    return bare.contains("\\") ? "'" + bare + "'" : '"' + bare + '"';
  }
}
