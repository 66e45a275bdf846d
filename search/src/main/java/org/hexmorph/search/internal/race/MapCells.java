package org.hexmorph.search.internal.race;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Fate;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;

/** Niches by two measures. A set races only within its cell, and is confirmed once. */
public final class MapCells extends Archive {
  private static final long serialVersionUID = 1;

  /** The mean of runs with mixed fates describes none of them, and would fill a false cell. */
  private static final double STEADY_SHARE = 0.6;

  private static final int SEEDS = 160;

  private final List<Axis> axes;

  public MapCells(List<Axis> axes) {
    this.axes = new ArrayList<>(axes);
  }

  @Override
  public long niche(Result result) {
    long cell = 0;
    for (Axis axis : axes) {
      cell = cell * Axis.BINS + axis.bin(result.summary().mean(axis.measure()));
    }
    return cell;
  }

  @Override
  public boolean admits(Candidate set, Result result) {
    Summary summary = result.summary();
    return result.confirmed()
        || (axes.stream().noneMatch(axis -> Double.isNaN(summary.mean(axis.measure())))
            && summary.fate() != Fate.EXTINCT
            && summary.share(summary.fate()) >= STEADY_SHARE);
  }

  @Override
  public List<Candidate> due(int breadth) {
    return Race.due(contenders(), Race.SELECTING + 1, SEEDS * breadth);
  }

  /** Each cell's elite until it is confirmed, and then any challenger that may beat it. */
  private List<Candidate> contenders() {
    Map<Long, Candidate> challengers = best(kept(), Candidate::mean);
    return elites().stream()
        .map(
            elite ->
                elite.blocks <= Race.SELECTING
                    ? elite
                    : requireNonNull(challengers.get(elite.niche)))
        .filter(set -> set.blocks <= Race.SELECTING)
        .toList();
  }

  @Override
  public double shareOfWork() {
    return 0.7;
  }
}
