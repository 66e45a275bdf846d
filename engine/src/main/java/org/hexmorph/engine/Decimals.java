package org.hexmorph.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private Decimals() {}

  /** Reads a number with a decimal point or comma. "1,000" has two readings, so it has none. */
  public static Optional<BigDecimal> parse(String text) {
    String number = text.replace('\u2212', '-').replace('\u00a0', ' ').strip();
    return NUMBER.matcher(number).matches() && !MAYBE_THOUSANDS.matcher(number).matches()
        ? Optional.of(new BigDecimal(number.replace(',', '.')))
        : Optional.empty();
  }

  /**
   * Reads a whole number within bounds.
   *
   * @throws InputException if it is none, naming it
   */
  public static long whole(String name, String text, long min, long max) {
    return parse(text.replace("_", ""))
        .filter(number -> number.stripTrailingZeros().scale() <= 0)
        .filter(
            number ->
                number.compareTo(BigDecimal.valueOf(min)) >= 0
                    && number.compareTo(BigDecimal.valueOf(max)) <= 0)
        .orElseThrow(
            () ->
                new InputException(
                    name
                        + " is "
                        + InputException.quote(text)
                        + ", but must be a whole number from "
                        + min
                        + " to "
                        + max
                        + "."))
        .longValue();
  }

  /** Rounds to the four decimals in which results are stored and printed. */
  public static double round(double value) {
    return Math.abs(value) < 1e11 ? Math.round(value * 1e4) / 1e4 : value;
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
    // Double.toString picks different digits on different JDKs.
    BigDecimal full = new BigDecimal(value);
    BigDecimal brief = full.round(new MathContext(15));
    return (brief.doubleValue() == value ? brief : full.round(new MathContext(17)))
        .stripTrailingZeros()
        .toPlainString();
  }
}
