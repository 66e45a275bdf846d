package org.hexmorph.search.internal.objective;

import java.util.Map;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Objective;

/** An objective under which any survivor beats a failure, and a late failure an early one. */
abstract class GradedObjective implements Objective {
  private static final double BEST_FAILURE = 0.02;

  /** How well a survivor did, from 0 to 1. */
  abstract double merit(Outcome outcome);

  @Override
  public final double score(Outcome outcome) {
    if (failed(outcome)) {
      double step = outcome.get(Measure.TIME_STEP);
      return BEST_FAILURE * step / (step + 100);
    }
    return BEST_FAILURE + (1 - BEST_FAILURE) * merit(outcome);
  }

  static boolean failed(Outcome outcome) {
    return outcome.fate() == Fate.EXTINCT || outcome.fate() == Fate.OVERGROWN;
  }

  /** Rises from 0 to 1 as a value reaches what is enough. An undefined value gives 0. */
  static double ramp(double value, double enough) {
    return value > 0 ? Math.min(1, value / enough) : 0;
  }

  static double product(Map<String, Double> parts) {
    return parts.values().stream().reduce(1.0, (a, b) -> a * b);
  }
}
