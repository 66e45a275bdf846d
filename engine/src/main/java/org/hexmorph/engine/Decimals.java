package org.hexmorph.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Decimals {
  private static final Pattern PLAIN = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([,.' \u2019])\\d{3}(\\1\\d{3}){0,6}");
  private static final Pattern DASHES = Pattern.compile("[\u2010-\u2015\u2212]");
  private static final Pattern SPACES = Pattern.compile("[\u00a0\u2009\u202f]");
  private static final Map<String, Integer> SUFFIXES = Map.of("k", 3, "K", 3, "M", 6, "%", -2);

  private Decimals() {}

  /**
   * Reads a number with a decimal point or comma, and perhaps k, M or % after it. "1,000" has two
   * readings, so it has none.
   */
  public static Optional<BigDecimal> parse(String text) {
    String number = tidy(text);
    Integer power = SUFFIXES.get(number.substring(Math.max(0, number.length() - 1)));
    String digits = power == null ? number : number.substring(0, number.length() - 1).strip();
    return NUMBER.matcher(digits).matches() && !MAYBE_THOUSANDS.matcher(digits).matches()
        ? Optional.of(
            new BigDecimal(digits.replace(',', '.')).scaleByPowerOfTen(power == null ? 0 : power))
        : Optional.empty();
  }

  /**
   * Reads a whole number within bounds, such as 20000, 20,000, 20k or 2e4.
   *
   * @throws InputException if it is none, or could be two, naming it
   */
  public static long whole(String name, String text, long min, long max) {
    return wholeReading(name, text, min, max)
        .orElseThrow(() -> outside(name, text, min, max))
        .longValue();
  }

  /** The same check of a number that has been read. */
  public static long within(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw outside(name, Long.toString(value), min, max);
    }
    return value;
  }

  private static InputException outside(String name, String text, long min, long max) {
    return InputException.of(
        name,
        " is "
            + InputException.quote(text)
            + ", but must be a whole number from "
            + min
            + " to "
            + max
            + ".");
  }

  /**
   * Reads a seed, every digit of which counts.
   *
   * @throws InputException if it is no whole number, or a spreadsheet has rounded it
   */
  public static long seed(String text) {
    if (tidy(text).matches("[+-]?\\d[.,]?\\d*[eE]\\+?\\d\\d")
        && parse(text).orElseThrow().scale() < 0) {
      throw InputException.of(
          "seed",
          " is "
              + InputException.quote(text)
              + ", which has lost digits; show its column as a plain number, and copy them all.");
    }
    return whole("seed", text, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** The one reading that is whole and within the bounds, if there is one. */
  static Optional<BigDecimal> wholeReading(String name, String text, long min, long max) {
    String number = tidy(text).replace("_", "");
    Predicate<BigDecimal> fits =
        value ->
            value.stripTrailingZeros().scale() <= 0
                && value.compareTo(BigDecimal.valueOf(min)) >= 0
                && value.compareTo(BigDecimal.valueOf(max)) <= 0;
    Optional<BigDecimal> grouped = ungrouped(number).filter(fits);
    Optional<BigDecimal> plain = parse(number).filter(fits);
    if (grouped.isPresent() && plain.isPresent()) {
      throw ambiguous(name, text, plain.get(), grouped.get());
    }
    return grouped.or(() -> plain).or(() -> withDecimalComma(number).filter(fits));
  }

  static Optional<BigDecimal> realReading(String name, String text, double max) {
    if (PLAIN.matcher(text).matches()) { // A long list of sets is nearly all of this kind.
      return Optional.of(new BigDecimal(text));
    }
    String number = tidy(text);
    Optional<BigDecimal> plain = withDecimalComma(number);
    Optional<BigDecimal> grouped =
        ungrouped(number).filter(value -> value.abs().doubleValue() <= max);
    if (plain.isPresent() && grouped.isPresent()) {
      throw ambiguous(name, text, plain.get(), grouped.get());
    }
    return parse(number).or(() -> plain).or(() -> grouped);
  }

  private static Optional<BigDecimal> withDecimalComma(String number) {
    return Optional.of(number)
        .filter(digits -> MAYBE_THOUSANDS.matcher(digits).matches())
        .map(digits -> new BigDecimal(digits.replace(',', '.')));
  }

  private static Optional<BigDecimal> ungrouped(String number) {
    return Optional.of(number)
        .filter(digits -> GROUPED.matcher(digits).matches())
        .map(digits -> new BigDecimal(digits.replaceAll("[^\\d-]", "")));
  }

  private static InputException ambiguous(
      String name, String text, BigDecimal one, BigDecimal other) {
    return InputException.of(
        name,
        " is "
            + InputException.quote(text)
            + ", which is ambiguous; write "
            + one.stripTrailingZeros().toPlainString()
            + " or "
            + other.toPlainString()
            + ".");
  }

  /** Word processors change minus signs and spaces. */
  static String tidy(String text) {
    return SPACES.matcher(DASHES.matcher(text).replaceAll("-")).replaceAll(" ").strip();
  }

  /** Rounds to the four decimals in which results are stored and printed. */
  public static double round(double value) {
    return Math.abs(value) < 1e11 ? Math.round(value * 1e4) / 1e4 : value;
  }

  /** Rounds a varied value: to four decimals, or to four significant digits where that is finer. */
  public static double significant(double value) {
    double scale = 1e4;
    while (value != 0 && Math.abs(value) * scale < 1000 && scale < 1e20) {
      scale *= 10;
    }
    return Math.abs(value) < 1e11 ? Math.round(value * scale) / scale : value;
  }

  /** The same for a value that was drawn on some scale, beside which a mere residue is 0. */
  public static double significant(double value, double scale) {
    return Math.abs(value) < 1e-7 * scale ? 0 : significant(value);
  }

  /** Drops what arithmetic in binary adds to a decimal, beyond its twelfth digit. */
  public static double clean(double value) {
    return value == round(value) || !Double.isFinite(value)
        ? value
        : new BigDecimal(value).round(new MathContext(12)).doubleValue();
  }

  /** At most four decimals, and nothing for an undefined value. */
  public static String rounded(double value) {
    if (Math.abs(value) < 1e11) {
      return BigDecimal.valueOf(Math.round(value * 1e4), 4).stripTrailingZeros().toPlainString();
    }
    return Double.isFinite(value) ? exact(value) : "";
  }

  /** Plain notation that reads back as the same value. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    // Double.toString picks different digits on different JDKs.
    BigDecimal full = new BigDecimal(value);
    BigDecimal brief = full.round(new MathContext(15));
    return (brief.doubleValue() == value ? brief : full.round(new MathContext(17)))
        .stripTrailingZeros()
        .toPlainString();
  }
}
