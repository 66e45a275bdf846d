package org.hexmorph.engine.internal.measure;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Occasion;

/** Follows one run. Its gauges read the measures from it. */
public interface Probe {
  /** Takes in the grid at a row, to which so many deaths and births have led. */
  default void follow(int step, int changes) {}

  /** The run ends at this row. */
  default void finish(int step) {}

  /** While it has none, all its measures are undefined. */
  default boolean hasReadings() {
    return true;
  }

  /** A kind of probe, and the runs that get one. */
  record Maker<P extends Probe>(Class<P> type, Occasion occasion, Function<Subject, P> make) {
    Gauge gauge(String meaning, ToDoubleFunction<P> reading) {
      return new Gauge(this, meaning, probe -> reading.applyAsDouble(type.cast(probe)));
    }
  }

  /** How one measure is read from a probe. */
  record Gauge(Maker<?> maker, String meaning, ToDoubleFunction<Probe> reading) {}
}
