package org.hexmorph.engine.internal.measure;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/**
 * How a series of areas rises and falls.
 *
 * @param swing the largest over the smallest
 * @param rhythm the highest autocorrelation at a lag of up to 250, after it has first fallen below
 *     zero; 0 if it never does
 * @param period the lag of the first peak that comes near that, or NaN without a rhythm to speak of
 */
public record Pulse(double peak, double swing, double rhythm, double period) {
  private static final int MOST_LAG = 250;
  private static final double LEAST_RHYTHM = 0.5;

  /** A period of 7.5 steps correlates a little better at 15 than at 7 or 8. */
  private static final double NEAR = 0.8;

  public static Pulse of(int[] areas) {
    IntSummaryStatistics all = Arrays.stream(areas).summaryStatistics();
    double swing = (double) all.getMax() / all.getMin();
    if (swing == 1) {
      return new Pulse(all.getMax(), 1, 0, Double.NaN);
    }
    double[] excess = Arrays.stream(areas).mapToDouble(area -> area - all.getAverage()).toArray();
    double[] correlations = new double[MOST_LAG + 2];
    double variance = covariance(excess, 0);
    int fallen = 0;
    double rhythm = 0;
    for (int lag = 1; lag <= MOST_LAG; lag++) {
      correlations[lag] = Math.min(1, covariance(excess, lag) / variance);
      fallen = fallen == 0 && correlations[lag] < 0 ? lag : fallen;
      rhythm = fallen > 0 ? Math.max(rhythm, correlations[lag]) : 0;
    }
    if (rhythm < LEAST_RHYTHM) {
      return new Pulse(all.getMax(), swing, rhythm, Double.NaN);
    }
    int period = fallen;
    while (correlations[period] < NEAR * rhythm
        || correlations[period + 1] > correlations[period]) {
      period++;
    }
    return new Pulse(all.getMax(), swing, rhythm, period);
  }

  private static double covariance(double[] excess, int lag) {
    double sum = 0;
    for (int i = lag; i < excess.length; i++) {
      sum += excess[i] * excess[i - lag];
    }
    return sum / (excess.length - lag);
  }
}
