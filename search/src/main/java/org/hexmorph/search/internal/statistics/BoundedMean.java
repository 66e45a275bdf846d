package org.hexmorph.search.internal.statistics;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * What a sample says of the mean of values from 0 to 1.
 *
 * <p>Student's interval fails for scores that are nearly always high, as a sample without the rare
 * failure has no scatter to warn of it. So for the lower end, the sample is taken for the worst one
 * with its mean and variance, which is a mix of zeros and one other value, and that mix gets
 * Clopper and Pearson's exact bound. The upper end mirrors it.
 *
 * @param variance with the count as its divisor
 */
public record BoundedMean(double mean, double variance, long count) {
  private static final double TAIL = 0.025;

  /** The share of successes, for which this is Clopper and Pearson's interval itself. */
  public static BoundedMean ofShare(double share, long count) {
    return new BoundedMean(share, share * (1 - share), count);
  }

  /** The lower end of the 95% interval. */
  public double low() {
    if (count < 1 || Double.isNaN(mean + variance)) {
      return Double.NaN;
    }
    return mean <= 0 ? 0 : top() * topShare().inverseCumulativeProbability(TAIL);
  }

  public double high() {
    return 1 - mirrored().low();
  }

  /** The two-sided p of the hypothesis that the true mean is a half. */
  public double pOfAHalf() {
    if (mean < 0.5) {
      return mirrored().pOfAHalf();
    }
    return Math.min(1, 2 * topShare().cumulativeProbability(0.5 / top()));
  }

  /**
   * The two-sided p of the hypothesis that another sample, of other seeds, has the same true mean.
   * It is Welch's test, with two more seeds in each that lie as far from the rest as can be.
   */
  public double pOfTheSameMean(BoundedMean other) {
    double t = Math.abs(mean - other.mean) / Math.sqrt(varianceOfMean() + other.varianceOfMean());
    return 2
        * new TDistribution(null, Math.min(count, other.count) - 1.0).cumulativeProbability(-t);
  }

  private double varianceOfMean() {
    double farthest = Math.max(mean, 1 - mean);
    return (variance + 2 * farthest * farthest / (count + 2)) / (count - 1);
  }

  private double top() {
    return Math.min(1, mean + variance / mean);
  }

  private BetaDistribution topShare() {
    double tops = count * mean / top();
    return new BetaDistribution(null, tops, count - tops + 1);
  }

  private BoundedMean mirrored() {
    return new BoundedMean(1 - mean, variance, count);
  }
}
