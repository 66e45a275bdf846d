package org.hexmorph.search.internal.objective;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.List;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;

/** A value or a range that a measure should have. Either end of a range may be infinite. */
public record Target(Measure measure, double low, double high, double weight) {
  /** Reads {@code VALUE}, {@code LO:HI}, {@code LO:} or {@code :HI}. */
  public static Target parse(Measure measure, String text) {
    List<String> ends = Splitter.on(':').trimResults().splitToList(text);
    double low = end(ends.get(0), Double.NEGATIVE_INFINITY);
    double high = end(ends.get(ends.size() - 1), Double.POSITIVE_INFINITY);
    if (ends.size() > 2 || !(low <= high) || (Double.isInfinite(low) && Double.isInfinite(high))) {
      throw new InputException(
          "The target for "
              + measure.label()
              + " is "
              + InputException.quote(text)
              + ", but must be a number, LO:HI, LO: or :HI.");
    }
    return new Target(measure, low, high, 1);
  }

  private static double end(String text, double open) {
    return text.isEmpty()
        ? open
        : Decimals.parse(text).map(BigDecimal::doubleValue).orElse(Double.NaN);
  }

  /**
   * 1 on the target, a half at the tolerance, and never quite 0, so that there is always a slope.
   */
  double closeness(Outcome outcome) {
    double value = outcome.get(measure);
    double miss =
        Math.max(0, Math.max(low - value, value - high)) / tolerance(value < low ? low : high);
    return Double.isNaN(miss) ? 0 : 1 / (1 + miss * miss);
  }

  boolean isMet(Outcome outcome) {
    double value = outcome.get(measure);
    double slack = low == high ? tolerance(low) : 0;
    double floor = low == high && measure == Measure.CIRCULARITY ? Math.min(0, low) : low - slack;
    return value >= floor && value <= high + slack;
  }

  /** Around the paper's targets, this gives circularity to 0.15, dispersion 60-80 and A/B 2-3. */
  private double tolerance(double aim) {
    double size = aim == 0 ? 1 : Math.abs(aim);
    return switch (measure) {
      case CIRCULARITY -> size * 2 / 3;
      case DISPERSION, SPREAD -> size / 7;
      default -> size / 5;
    };
  }

  @Override
  public String toString() {
    return low == high ? text(low) : text(low) + ":" + text(high);
  }

  private static String text(double end) {
    return Double.isInfinite(end) ? "" : Decimals.exact(end);
  }
}
