package org.hexmorph.search;

import org.hexmorph.engine.Parameters;

/**
 * What a study knows of one parameter set.
 *
 * @param runs all the runs spent on it
 * @param firstSeed the first of the consecutive seeds that the summary describes
 * @param confirmed whether those seeds played no part in selecting it
 * @param niche shared by sets that count as one regime
 */
public record Result(
    long id,
    Parameters parameters,
    int runs,
    long firstSeed,
    boolean confirmed,
    long niche,
    Summary summary) {}
