package org.hexmorph.app.files;

import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.sort.Sorts;

/**
 * When a study stops. None of it is part of the plan.
 *
 * @param runs over the study's whole life
 * @param seconds in this sitting
 * @param stopAt the headway that is enough
 * @param patience runs without a new record
 */
public record Budget(long runs, double seconds, double stopAt, long patience) {
  public static final Budget UNLIMITED =
      new Budget(
          Long.MAX_VALUE, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Long.MAX_VALUE);

  private static final long USUAL_RUNS = 20_000;

  /** With the usual number of runs, if nothing else would end a plan's study. */
  public Budget ending(Plan plan) {
    boolean ends =
        runs < UNLIMITED.runs
            || seconds < UNLIMITED.seconds
            || patience < UNLIMITED.patience
            || Sorts.of(plan).totalRuns(plan).isPresent();
    return ends ? this : new Budget(USUAL_RUNS, seconds, stopAt, patience);
  }

  /** What is left after work that came before the study's own. */
  public Budget less(long spentRuns, double spentSeconds) {
    return new Budget(
        Math.max(0, runs - spentRuns), Math.max(0, seconds - spentSeconds), stopAt, patience);
  }
}
