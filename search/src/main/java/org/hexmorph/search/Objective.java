package org.hexmorph.search;

import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Outcome;

/** What a search looks for. Implementations depend on the outcome alone. */
public interface Objective {
  /** How well one run did, from 0 to 1. */
  double score(Outcome outcome);

  /** Its test, if that is a list of criteria. */
  default List<Criterion> criteria() {
    return List.of();
  }

  /**
   * Whether a run is an example of what is sought: it meets every criterion or, without any, scores
   * a half.
   */
  default boolean succeeds(Outcome outcome) {
    List<Criterion> test = criteria();
    return test.isEmpty()
        ? score(outcome) >= 0.5
        : test.stream().allMatch(one -> one.isMet(outcome));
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
