package org.hexmorph.search;

import java.util.Map;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Outcome;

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

  /**
   * What is done to each set: its start, its interventions, its horizon, and when it is given up.
   */
  default Experiment experiment() {
    return Experiment.of("", 400);
  }
}
