package org.hexmorph.search;

import java.util.List;
import java.util.Locale;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.strategy.GeneticSearch;
import org.hexmorph.search.internal.strategy.MapElites;
import org.hexmorph.search.internal.strategy.Strategy;
import org.hexmorph.search.internal.strategy.Sweep;

/** The table of strategies. */
public enum Method {
  /** A genetic algorithm with niches, retests and restarts. */
  GA,
  /** MAP-Elites over two measures. */
  MAP,
  /** Random genes, retested and confirmed as in the genetic algorithm: the control. */
  RANDOM,
  /** Every point of a grid or of a Sobol sample. */
  SWEEP;

  static Method named(String label) {
    return InputException.choose("method", label, List.of(values()), Method::label);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Strategy strategy(Plan plan) {
    return switch (this) {
      case GA -> new GeneticSearch(plan, true);
      case MAP -> new MapElites(plan);
      case RANDOM -> new GeneticSearch(plan, false);
      case SWEEP -> new Sweep(plan);
    };
  }
}
