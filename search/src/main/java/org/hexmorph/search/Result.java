package org.hexmorph.search;

import org.hexmorph.engine.Parameters;

/**
 * What a study knows of one parameter set.
 *
 * @param runs all the runs spent on it
 * @param firstSeed the first of the consecutive seeds that the summary describes
 * @param confirmed whether those seeds played no part in selecting it
 * @param stage the experiment that the summary describes, counted from 0; only a census has several
 * @param niche shared by sets that compete with each other
 * @param condition the case that the summary describes; empty in a study without any, and in one
 *     that did not store it
 */
public record Result(
    long id,
    Parameters parameters,
    int runs,
    long firstSeed,
    boolean confirmed,
    int stage,
    long niche,
    Condition.Case condition,
    Summary summary) {
  public Result inNiche(long other) {
    return new Result(id, parameters, runs, firstSeed, confirmed, stage, other, condition, summary);
  }

  /** The parameters of the runs that the summary describes. */
  public Parameters underCondition() {
    return condition.applyTo(parameters);
  }
}
