package org.hexmorph.search.internal.strategy;

import org.hexmorph.search.Method;
import org.hexmorph.search.internal.objective.Target;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.space.NaturalUnits;

/**
 * How far children stray from their parents.
 *
 * @param tournament how many compete to be a parent; 1 leaves it to chance
 * @param neighbours the share of the other parents that one is crossed with
 * @param meanChance how often a child starts from the mean of several
 * @param shortestStep in genes, as is {@code longestStep}
 * @param bredForEachRun how many are bred for each that is run
 * @param retestSeeds what a population spends in a batch on testing its members again
 */
record Breeding(
    int tournament,
    double neighbours,
    double meanChance,
    double shortestStep,
    double longestStep,
    int bredForEachRun,
    int retestSeeds) {
  /** For one broad sheet of good sets, on which small steps settle for the nearest hill. */
  static final Breeding BOLD = new Breeding(3, 1, 0.6, 0.015, 0.22, 4, 44);

  /** For known sets, and for spaces whose basins are small and far apart. */
  static final Breeding CAREFUL = new Breeding(4, 0.6, 0.8, 0.008, 0.08, 1, 44);

  /** For a number of limbs, which a few spots of the sheet give always and the rest by luck. */
  static final Breeding LOCAL = new Breeding(3, 0.6, 0.5, 0.01, 0.15, 4, 90);

  /** For a map, whose elites are all as worthy. */
  static final Breeding IMPARTIAL = new Breeding(1, 0.6, 0.8, 0.008, 0.08, 1, 0);

  /** How a population that explores is bred. */
  static Breeding of(Blueprint plan) {
    if (plan.method() != Method.GA || plan.units() != NaturalUnits.EDGE) {
      return CAREFUL;
    }
    return plan.targets().stream().anyMatch(Target::countsLimbs) ? LOCAL : BOLD;
  }
}
