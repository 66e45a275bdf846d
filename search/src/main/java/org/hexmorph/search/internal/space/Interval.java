package org.hexmorph.search.internal.space;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.hexmorph.engine.Decimals;

/** The numbers from one end to another. An open end is infinite. */
public record Interval(double low, double high) {
  /** Reads {@code VALUE}, {@code LO:HI}, {@code LO:} or {@code :HI}, with LO at most HI. */
  public static Optional<Interval> parse(String text) {
    List<String> ends = ends(text);
    double low = end(ends.get(0), Double.NEGATIVE_INFINITY);
    double high = end(ends.get(ends.size() - 1), Double.POSITIVE_INFINITY);
    boolean valid =
        ends.size() <= 2 && low <= high && (Double.isFinite(low) || Double.isFinite(high));
    return valid ? Optional.of(new Interval(low, high)) : Optional.empty();
  }

  /** What stands between the colons. */
  static List<String> ends(String text) {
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
