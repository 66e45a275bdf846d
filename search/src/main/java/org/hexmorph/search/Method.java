package org.hexmorph.search;

import java.util.Locale;

/** The ways in which a study may choose its sets. */
public enum Method {
  /** A genetic algorithm, and CMA-ES from its finds where one run says most. */
  GA,
  /** MAP-Elites over two measures. */
  MAP,
  /** Random genes, retested and confirmed as in the genetic algorithm: the control. */
  RANDOM,
  /** Every point of a grid, of a Sobol sample or of a list. */
  SWEEP,
  /** CMA-ES alone, from the best of random genes. */
  CMAES,
  /** One reliable set for every kind of body that turns up. */
  CENSUS;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
