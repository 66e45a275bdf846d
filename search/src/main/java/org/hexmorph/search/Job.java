package org.hexmorph.search;

import org.hexmorph.engine.Parameters;

/** A block of fresh seeds for one parameter set. Its result replaces the set's earlier one. */
record Job(
    long id, Parameters parameters, int earlierRuns, int seeds, boolean confirms, long niche) {
  long firstSeed(Plan plan) {
    return plan.firstSeed(id) + earlierRuns;
  }

  Result result(Plan plan, Summary summary) {
    return new Result(
        id, parameters, earlierRuns + seeds, firstSeed(plan), confirms, niche, summary);
  }
}
