package org.hexmorph.search.internal.sort;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.statistics.BoundedMean;
import org.hexmorph.search.internal.statistics.Holm;

/**
 * The tests among the best sets of a ladder's rungs, each on seeds that had no part in choosing it.
 */
public final class RungTests {
  private static final double LEVEL = 0.05;

  private final List<Summary> rungs;

  /** For each two rungs, after Holm's correction for all pairs. */
  private final double[] p;

  /** Takes the rungs from the simplest up. */
  public RungTests(List<Summary> rungs) {
    this.rungs = rungs;
    double[] raw = new double[rungs.size() * rungs.size()];
    Arrays.fill(raw, Double.NaN);
    for (int upper = 0; upper < rungs.size(); upper++) {
      for (int lower = 0; lower < upper; lower++) {
        raw[place(upper, lower)] = scores(upper).pOfTheSameMean(scores(lower));
      }
    }
    p = Holm.corrected(raw);
  }

  private BoundedMean scores(int rung) {
    Summary block = rungs.get(rung);
    double deviation = block.scoreDeviation();
    return new BoundedMean(
        block.score(), deviation * deviation * (block.seeds() - 1) / block.seeds(), block.seeds());
  }

  private int place(int one, int other) {
    return Math.max(one, other) * rungs.size() + Math.min(one, other);
  }

  public double p(int one, int other) {
    return p[place(one, other)];
  }

  public boolean beats(int one, int other) {
    return p(one, other) < LEVEL && rungs.get(one).score() > rungs.get(other).score();
  }

  /** The simplest rung that no other beats. */
  public int first() {
    return IntStream.range(0, rungs.size())
        .filter(rung -> IntStream.range(0, rungs.size()).noneMatch(other -> beats(other, rung)))
        .findFirst()
        .orElseThrow();
  }
}
