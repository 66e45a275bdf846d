package org.hexmorph.search.internal.objective;

import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Objective;

/** The user's own scores, of the runs that a built-in objective would make. */
public record BorrowedTrial(Objective scores, Experiment experiment) implements Objective {
  @Override
  public double score(Outcome outcome) {
    return scores.score(outcome);
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return scores.succeeds(outcome);
  }
}
