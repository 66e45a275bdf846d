package org.hexmorph.search;

import com.google.common.base.Splitter;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.hexmorph.engine.Decimals;

/** The numbers from one end to another. An open end is infinite. */
public record Interval(double low, double high) implements Serializable {
  /** Reads {@code VALUE}, {@code LO:HI}, {@code LO:} or {@code :HI}, with LO at most HI. */
  public static Optional<Interval> parse(String text) {
    List<String> ends = ends(text);
    double low = end(ends.get(0), Double.NEGATIVE_INFINITY);
    double high = end(ends.get(ends.size() - 1), Double.POSITIVE_INFINITY);
    return Optional.of(new Interval(low, high))
        .filter(range -> ends.size() <= 2 && range.isValid());
  }

  public static Interval atLeast(double low) {
    return new Interval(low, Double.POSITIVE_INFINITY);
  }

  public static Interval atMost(double high) {
    return new Interval(Double.NEGATIVE_INFINITY, high);
  }

  public static Interval exactly(double value) {
    return new Interval(value, value);
  }

  /** Whether it holds some numbers, but not all. */
  public boolean isValid() {
    return low <= high && (Double.isFinite(low) || Double.isFinite(high));
  }

  /** What stands between the colons. */
  public static List<String> ends(String text) {
    return Splitter.on(':').trimResults().splitToList(text);
  }

  private static double end(String text, double open) {
    return text.isEmpty()
        ? open
        : Decimals.parse(text).map(BigDecimal::doubleValue).orElse(Double.NaN);
  }

  public boolean isPoint() {
    return low == high;
  }

  /** How far a value lies outside it. */
  public double miss(double value) {
    return Math.max(0, Math.max(low - value, value - high));
  }

  public boolean contains(double value) {
    return value >= low && value <= high;
  }

  @Override
  public String toString() {
    return isPoint() ? text(low) : text(low) + ":" + text(high);
  }

  private static String text(double end) {
    return Double.isInfinite(end) ? "" : Decimals.exact(end);
  }
}
