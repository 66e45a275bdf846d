package org.hexmorph.search.internal.strategy;

import java.util.Optional;
import java.util.SortedMap;
import org.hexmorph.engine.Decimals;

/** Ends a search at a score or on a plateau. It reads only the history, so it survives resuming. */
public final class StopRule {
  /** A rise by less than this is noise. */
  private static final double GAIN = 0.005;

  public double goal = Double.POSITIVE_INFINITY;
  public long patience = Long.MAX_VALUE;

  /** What it follows, in words. */
  public String subject = "the confirmed score";

  private double best = Double.NaN;
  private double record;
  private long recordAt;

  public void restart(SortedMap<Long, Double> history) {
    best = Double.NaN;
    record = 0;
    recordAt = 0;
    history.forEach(this::follow);
  }

  /**
   * Takes in the confirmed score after a batch, if there is one yet, and says whether it has
   * changed.
   */
  public boolean follow(long runs, double score) {
    if (Double.isNaN(score)) {
      return false;
    }
    boolean changed = score != best;
    boolean first = Double.isNaN(best);
    best = score;
    if (first || score > record + GAIN) {
      record = score;
      recordAt = runs;
    }
    return changed;
  }

  /** Why the search should end here, if it should. */
  public Optional<String> reason(long runs) {
    if (best >= goal) {
      return Optional.of(
          "Stopped after %s runs, as %s %s has reached %s."
              .formatted(runs, subject, Decimals.rounded(best), Decimals.rounded(goal)));
    }
    return !Double.isNaN(best) && runs - recordAt >= patience
        ? Optional.of(
            "Stopped after %s runs, as %s has not risen in the last %s."
                .formatted(runs, subject, runs - recordAt))
        : Optional.empty();
  }
}
