package org.hexmorph.search.internal.emitter;

import com.google.common.hash.BloomFilter;
import com.google.common.hash.Funnel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sets that a search has tried, in a few bytes each. It may take an untried set for a tried
 * one, about once in 10,000 for each of its filters, which is harmless and repeatable.
 */
final class TriedSets {
  private static final double FALSE_HITS = 1e-4;
  private static final int FIRST_CAPACITY = 1 << 18;
  private static final int DOUBLINGS = 6;
  private static final Funnel<double[]> FUNNEL =
      (values, sink) ->
          Arrays.stream(values)
              .forEach(value -> sink.putLong(Double.doubleToLongBits(value + 0.0)));

  /** Each holds a fixed range of ids, so it never fills up, whatever order they come in. */
  private final List<BloomFilter<double[]>> filters = new ArrayList<>();

  boolean contains(double[] coordinates) {
    return filters.stream().anyMatch(filter -> filter.mightContain(coordinates));
  }

  void add(long id, double[] coordinates) {
    int place = 0;
    for (long end = capacity(0); id > end; end += capacity(place)) {
      place++;
    }
    while (filters.size() <= place) {
      filters.add(BloomFilter.create(FUNNEL, capacity(filters.size()), FALSE_HITS));
    }
    filters.get(place).put(coordinates);
  }

  private static int capacity(int place) {
    return FIRST_CAPACITY << Math.min(DOUBLINGS, place);
  }
}
