package org.hexmorph.search;

import org.hexmorph.engine.Fate;
import org.jspecify.annotations.Nullable;

/**
 * Which results to list, and in what order.
 *
 * @param fate only sets with this commonest fate, or null for all
 * @param column a statistic or a varied parameter to sort by, or null for the study's own order
 * @param everySet list near-copies and unconfirmed sets too, which have no rank
 */
public record Ranking(
    int limit, @Nullable Fate fate, @Nullable String column, boolean ascending, boolean everySet) {
  /** The first ranks. */
  public static Ranking best(int limit) {
    return new Ranking(limit, null, null, false, false);
  }
}
