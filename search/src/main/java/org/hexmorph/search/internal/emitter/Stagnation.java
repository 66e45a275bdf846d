package org.hexmorph.search.internal.emitter;

import java.io.Serializable;

/**
 * How far a run of CMA-ES has come. One generation says little, so it is judged only after a window
 * of them.
 */
final class Stagnation implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int WINDOW = 16;
  private static final double SMOOTHING = 0.25;

  /** The least rise in a window that counts as progress. */
  private static final double GAIN = 1.01;

  private static final double FAST_GAIN = 1.1;

  private int generations;
  private double level;
  private double levelBeforeWindow;

  Stagnation(double start) {
    level = start;
  }

  /** Takes in the score of a generation's best samples. Many others fail even on a good ridge. */
  void add(double score) {
    if (generations++ % WINDOW == 0) {
      levelBeforeWindow = level;
    }
    level += SMOOTHING * (score - level);
  }

  /** The first window does not count, as a run spends it on finding its shape. */
  boolean hasSlowed() {
    return generations > WINDOW && gainsAtMost(FAST_GAIN);
  }

  /** Whether it has stopped, or is slow and still below the best score that is known. */
  boolean hasStalled(double best) {
    return gainsAtMost(GAIN) || (hasSlowed() && level < best);
  }

  private boolean gainsAtMost(double ratio) {
    return generations > 0 && generations % WINDOW == 0 && level <= ratio * levelBeforeWindow;
  }
}
