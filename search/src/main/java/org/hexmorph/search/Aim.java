package org.hexmorph.search;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;

/**
 * A measure or a varied parameter that a front wants as high, or as low, as it can be.
 *
 * @param ofParameter whether it is a parameter, which may have the name of a measure
 */
public record Aim(String name, boolean maximize, boolean ofParameter) implements Serializable {
  public static final int MOST = 3;

  /** The measure of this name, in any case, or else a parameter. */
  public static Aim of(String typed, boolean maximize) {
    return new Aim(typed.strip(), maximize, false)
        .measure()
        .map(measure -> new Aim(measure.label(), maximize, false))
        .orElse(new Aim(typed.strip(), maximize, true));
  }

  /** Empty for a parameter. */
  public Optional<Measure> measure() {
    return Arrays.stream(Measure.values())
        .filter(measure -> !ofParameter && measure.label().equalsIgnoreCase(name))
        .findFirst();
  }

  public double of(Result result) {
    return measure()
        .map(result.summary()::mean)
        .orElseGet(
            () ->
                result
                    .parameters()
                    .get(Parameter.named(name, result.parameters().formula().own())));
  }

  /** The same with a sign, so that more is better. */
  public double gain(Result result) {
    return maximize ? of(result) : -of(result);
  }
}
