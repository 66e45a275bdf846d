package org.hexmorph.engine.internal.intervention;

import java.util.Arrays;
import org.hexmorph.engine.Measure;

/** The measures of a run, as far as they are known. NaN stands for undefined. */
public final class Readings {
  private final double[] values = new double[Measure.values().length];

  public void clear() {
    Arrays.fill(values, Double.NaN);
  }

  public double get(Measure measure) {
    return values[measure.ordinal()];
  }

  /** A formula's potentials may be infinite, which no measure is. */
  public void put(Measure measure, double value) {
    values[measure.ordinal()] = Double.isInfinite(value) ? Double.NaN : value;
  }

  public double[] toArray() {
    return values.clone();
  }
}
