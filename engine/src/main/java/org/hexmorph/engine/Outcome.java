package org.hexmorph.engine;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The fate and the measurements of one run. */
public final class Outcome implements Serializable {
  private static final long serialVersionUID = 1;

  private final Fate fate;
  private final double[] values;
  private final Recording.Captures captures;

  /** Takes a value for every measure; NaN stands for undefined. */
  public Outcome(Fate fate, ToDoubleFunction<Measure> measured) {
    this(
        fate,
        Arrays.stream(Measure.values()).mapToDouble(measured).toArray(),
        Recording.Captures.NONE);
  }

  Outcome(Fate fate, double[] values, Recording.Captures captures) {
    this.fate = fate;
    this.values = values;
    this.captures = captures;
  }

  /** The bodies that its experiment asked to have recorded. */
  public Recording.Captures captures() {
    return captures;
  }

  /** The same without them, as they take far more room than the measures. */
  public Outcome withoutCaptures() {
    return new Outcome(fate, values, Recording.Captures.NONE);
  }

  public Fate fate() {
    return fate;
  }

  /** A measurement, or NaN where it is undefined, as the recovery index is without a cut. */
  public double get(Measure measure) {
    return values[measure.ordinal()];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outcome that && fate == that.fate && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * fate.ordinal() + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.stream(Measure.values())
        .filter(measure -> !Double.isNaN(get(measure)))
        .map(measure -> measure.label() + "=" + Decimals.rounded(get(measure)))
        .collect(joining(" ", fate.label() + ": ", ""));
  }
}
