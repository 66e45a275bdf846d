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

  /** Spells a measure's name as its column does. */
  public Aim {
    name = ofParameter ? name.strip() : Measure.named(name).label();
  }

  /** The measure of this name, in any case, or else a parameter. */
  public static Aim of(String typed, boolean maximize) {
    return new Aim(
        typed,
        maximize,
        Arrays.stream(Measure.values())
            .noneMatch(measure -> measure.label().equalsIgnoreCase(typed.strip())));
  }

  /** Empty for a parameter. */
  public Optional<Measure> measure() {
    return ofParameter ? Optional.empty() : Optional.of(Measure.named(name));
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
