package org.hexmorph.search;

import java.util.Locale;

/** The table of strategies. */
public enum Method {
  /** A genetic algorithm with niches, retests and restarts. */
  GA,
  /** MAP-Elites over two measures. */
  MAP,
  /** Random genes, retested and confirmed as in the genetic algorithm: the control. */
  RANDOM,
  /** Every point of a grid, of a Sobol sample or of a list. */
  SWEEP;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
