package org.hexmorph.search;

import java.util.Optional;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;

/** A criterion that the user has set, and which counts towards the score too. */
public interface Target extends Criterion {
  double weight();

  Target weighted(double weight);

  /** 1 on the target, and less the farther a run is from it. */
  double closeness(Outcome outcome);

  /** Its measure, if it is about one. */
  default Optional<Measure> subject() {
    return Optional.empty();
  }

  /** What it asks of a measure, if it is about that one. */
  default Optional<Interval> on(Measure measure) {
    return Optional.empty();
  }
}
