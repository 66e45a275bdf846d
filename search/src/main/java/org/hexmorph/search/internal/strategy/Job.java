package org.hexmorph.search.internal.strategy;

import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;

/** A block of fresh seeds for one parameter set. Its result replaces the set's earlier one. */
public record Job(
    long id, Parameters parameters, int earlierRuns, int seeds, boolean confirms, long niche) {
  public long firstSeed(Plan plan) {
    return plan.firstSeed(id) + earlierRuns;
  }

  public Result result(Plan plan, Summary summary) {
    return new Result(
        id, parameters, earlierRuns + seeds, firstSeed(plan), confirms, niche, summary);
  }
}
