package org.hexmorph.search;

import java.io.Serializable;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;

/** One side of a map: a measure's range, in bins. Values beyond it fall into the end bins. */
public record Axis(Measure measure, double low, double high) implements Serializable {
  public static final int BINS = 12;

  /** Checks the range. */
  public Axis {
    if (!(low < high) || !Double.isFinite(high - low)) {
      throw refusal(measure.label() + "=" + low + ":" + high);
    }
  }

  private static InputException refusal(String text) {
    return new InputException(
        "The axis " + InputException.quote(text) + " needs LO below HI, as in holes=0:24.");
  }

  /** Reads {@code MEASURE} or {@code MEASURE=LO:HI}. */
  public static Axis parse(String text) {
    Assignment sides = text.contains("=") ? Assignment.parse(text) : new Assignment(text, "");
    Measure measure = Measure.named(sides.name());
    if (sides.value().isEmpty()) {
      return new Axis(measure, measure.usualLow, measure.usualHigh);
    }
    return Interval.parse(sides.value())
        .filter(range -> !range.isPoint() && Double.isFinite(range.high() - range.low()))
        .map(range -> new Axis(measure, range.low(), range.high()))
        .orElseThrow(() -> refusal(text));
  }

  /** The lower edge of a bin. Bins grow geometrically if the range spans a factor of ten. */
  public double edge(int bin) {
    double share = (double) bin / BINS;
    return low > 0 && high >= 10 * low
        ? low * StrictMath.pow(high / low, share)
        : low + share * (high - low);
  }

  /** The bin of a value. */
  public int bin(double value) {
    int bin = 0;
    while (bin < BINS - 1 && value >= edge(bin + 1)) {
      bin++;
    }
    return bin;
  }

  @Override
  public String toString() {
    return measure.label() + "=" + Decimals.exact(low) + ":" + Decimals.exact(high);
  }
}
