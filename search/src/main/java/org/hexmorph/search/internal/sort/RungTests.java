package org.hexmorph.search.internal.sort;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.statistics.BoundedMean;
import org.hexmorph.search.internal.statistics.Holm;

/**
 * The tests among the best sets of a ladder's rungs, each on seeds that had no part in choosing it.
 */
public final class RungTests {
  private static final double LEVEL = 0.05;

  final List<Result> rungs;
  private final Space space;

  /** For each two rungs, after Holm's correction for all pairs. */
  private final double[] p;

  /** Takes the rungs from the simplest up. */
  public RungTests(List<Result> rungs, Space space) {
    this.rungs = List.copyOf(rungs);
    this.space = space;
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
    Summary block = rungs.get(rung).summary();
    double deviation = block.scoreDeviation();
    return new BoundedMean(
        block.score(), deviation * deviation * (block.seeds() - 1) / block.seeds(), block.seeds());
  }

  private int place(int one, int other) {
    return Math.max(one, other) * rungs.size() + Math.min(one, other);
  }

  public int terms(int rung) {
    return space.termCount(rungs.get(rung).parameters());
  }

  /** That of a rung against the one below; NaN for the lowest. */
  public double pOfStep(int rung) {
    return rung < 1 ? Double.NaN : p[place(rung, rung - 1)];
  }

  public String verdict(int rung) {
    if (rung == 0) {
      return terms(0) == 0 ? "baseline" : "not tested";
    }
    return beats(rung, rung - 1)
        ? "better"
        : beats(rung - 1, rung) ? "worse" : "no clear difference";
  }

  /** The numbers of terms of the simpler rungs that a rung beats. */
  public List<Integer> beaten(int rung) {
    return IntStream.range(0, rung)
        .filter(lower -> beats(rung, lower))
        .mapToObj(this::terms)
        .toList();
  }

  private boolean beats(int one, int other) {
    return p[place(one, other)] < LEVEL && scores(one).mean() > scores(other).mean();
  }

  /** The simplest rung that no other beats. */
  int first() {
    return IntStream.range(0, rungs.size())
        .filter(rung -> IntStream.range(0, rungs.size()).noneMatch(other -> beats(other, rung)))
        .findFirst()
        .orElseThrow();
  }
}
