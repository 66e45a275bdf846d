package org.hexmorph.search.internal.strategy;

/**
 * A study between two batches. All that follows comes from it, the plan and the stored sets alone.
 *
 * @param generation the batches that have been taken in
 * @param runs those of these batches
 */
public record Checkpoint(long generation, long runs) {
  public Checkpoint next(long moreRuns) {
    return new Checkpoint(generation + 1, runs + moreRuns);
  }
}
