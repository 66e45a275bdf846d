package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hexmorph.search.Result;

/**
 * What first scores have turned out to be worth on retesting. Without it, a stream of sets that are
 * perfect on one seed in five would crowd out every steady set before its retest.
 */
final class FirstScoreCalibration {
  private static final int BANDS = 10;
  private static final double LEARNING_RATE = 0.2;
  private static final double FORGIVENESS = 0.02;

  /** For each band of first scores, a running mean of the retests. */
  private final double[] worth = new double[BANDS];

  FirstScoreCalibration() {
    Arrays.fill(worth, 1);
  }

  /** The mean, but at most twice what a first score like it is worth. */
  double promise(Candidate candidate) {
    return candidate.isRetested()
        ? candidate.mean
        : Math.min(candidate.mean, 2 * worth[band(candidate)]);
  }

  /** To be called before the candidate takes the result in. */
  void learn(Candidate candidate, Result retest) {
    if (candidate.known > 0 && !candidate.isRetested()) {
      worth[band(candidate)] += LEARNING_RATE * (retest.summary().score() - worth[band(candidate)]);
    }
  }

  /** A band that is doubted is no longer retested, so doubt has to fade by itself. */
  void forgive() {
    Arrays.setAll(worth, band -> worth[band] + FORGIVENESS * (1 - worth[band]));
  }

  private static int band(Candidate candidate) {
    return Math.min(BANDS - 1, (int) (candidate.mean * BANDS));
  }

  void save(DataOutput out) throws IOException {
    for (double value : worth) {
      out.writeDouble(value);
    }
  }

  void restore(DataInput in) throws IOException {
    for (int band = 0; band < BANDS; band++) {
      worth[band] = in.readDouble();
    }
  }
}
