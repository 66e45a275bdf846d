package org.hexmorph.search;

import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.jspecify.annotations.Nullable;

/**
 * Which results to list, and in what order.
 *
 * @param fate only sets with this commonest fate, or null for all
 * @param measure sort by this, or null for the score
 * @param everySet list near-copies and unconfirmed sets too, not only distinct confirmed regimes
 */
public record Ranking(
    int limit,
    @Nullable Fate fate,
    @Nullable Measure measure,
    boolean ascending,
    boolean everySet) {
  /** The best distinct regimes. */
  public static Ranking best(int limit) {
    return new Ranking(limit, null, null, false, false);
  }
}
