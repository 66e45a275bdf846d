package org.hexmorph.search.internal.strategy;

import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.internal.objective.Objectives;

/**
 * How large a batch is. It grows with a study's age, and never with the machine.
 *
 * @param breadth how many times the fewest emitters to have
 * @param seeds the runs for each new candidate
 */
public record BatchSize(int breadth, int seeds) {
  /**
   * Breadth grows with the root of the runs, so that a large machine gets work and CMA-ES gets
   * depth.
   */
  private static final long RUNS_PER_BREADTH = 25_000;

  /** In a wide space, this many runs cost about what one does elsewhere. */
  private static final int CHEAP_RUNS = 8;

  private static final int MAX_BREADTH = 32;

  /** Late gains are small and need more seeds to be seen, and fewer rows keep the store small. */
  private static final long RUNS_BEFORE_DOUBLING = 1_000_000;

  private static final int MAX_SEEDS = 16;

  public static BatchSize after(long allRuns, Plan plan) {
    long runs = allRuns / (Objectives.isWide(plan) ? CHEAP_RUNS : 1);
    int seeds = 1;
    for (long next = RUNS_BEFORE_DOUBLING; runs >= next && seeds < MAX_SEEDS; next *= 2) {
      seeds *= 2;
    }
    long breadth = Math.min(MAX_BREADTH, (long) Math.sqrt((double) runs / RUNS_PER_BREADTH));
    return new BatchSize(
        (int) Math.max(plan.get(Quantity.BREADTH), breadth),
        (int) Math.max(plan.get(Quantity.REPEAT), seeds));
  }
}
