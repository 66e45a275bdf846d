package org.hexmorph.search;

import java.util.Map;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;

/** What a search looks for. Implementations depend on the outcome alone. */
public interface Objective {
  /** How well one run did, from 0 to 1. */
  double score(Outcome outcome);

  /** Whether a run is an example of what is sought. */
  default boolean succeeds(Outcome outcome) {
    return score(outcome) >= 0.5;
  }

  /** What the score is made of, by name, each from 0 to 1. */
  default Map<String, Double> parts(Outcome outcome) {
    return Map.of();
  }

  /** The model settings that it starts from, such as {@code "radius=7"}. */
  default String settings() {
    return "";
  }

  /** The step at which runs are judged. */
  default int steps() {
    return 400;
  }

  /** When a run is hopeless. */
  default Trial.Limits limits() {
    return Trial.Limits.NONE;
  }
}
