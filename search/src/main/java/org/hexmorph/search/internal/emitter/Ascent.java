package org.hexmorph.search.internal.emitter;

import java.io.Serializable;

/** How high a climb has come. One generation says little, so it is judged only after a stint. */
final class Ascent implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int STINT = 16;
  private static final double SMOOTHING = 0.25;

  /** The least rise in a stint that counts as progress. */
  private static final double GAIN = 1.01;

  private int generations;
  private double level;
  private double levelBeforeStint;

  Ascent(double start) {
    level = start;
  }

  /** Takes in the score of a generation's best samples. Many others fail even on a good ridge. */
  void add(double score) {
    if (generations++ % STINT == 0) {
      levelBeforeStint = level;
    }
    level += SMOOTHING * (score - level);
  }

  boolean hasStalled() {
    return generations > 0 && generations % STINT == 0 && level <= GAIN * levelBeforeStint;
  }
}
