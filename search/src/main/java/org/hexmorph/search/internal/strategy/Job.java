package org.hexmorph.search.internal.strategy;

import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.plan.Blueprint;

/**
 * A block of fresh seeds for one parameter set. Its result replaces the set's earlier one.
 *
 * @param standing what the set ranks by once this block confirms it. It is settled before the block
 *     is run, which is why the block's score is unbiased even for the first in rank.
 */
public record Job(
    long id,
    Parameters parameters,
    int earlierSeeds,
    int seeds,
    boolean confirms,
    long niche,
    double standing) {
  public long firstSeed(Blueprint plan) {
    return plan.firstSeed(id) + earlierSeeds;
  }

  /** All the runs spent on the set once this block is done. */
  public int runs(Blueprint plan) {
    return (earlierSeeds + seeds) * plan.runsPerSeed();
  }

  Result result(Blueprint plan, Summary summary) {
    return new Result(id, parameters, runs(plan), firstSeed(plan), confirms, niche, summary);
  }
}
