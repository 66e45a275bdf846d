package org.hexmorph.search.internal.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's (1979) correction of several tests. */
public final class Holm {
  private Holm() {}

  /**
   * The n-th smallest of m values is multiplied by m - n + 1, and none may fall. NaN is no test.
   */
  public static double[] corrected(double[] p) {
    double[] corrected = p.clone();
    List<Integer> tested =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .toList();
    double floor = 0;
    int left = tested.size();
    for (int i : tested) {
      floor = Math.max(floor, Math.min(1, left-- * p[i]));
      corrected[i] = floor;
    }
    return corrected;
  }
}
