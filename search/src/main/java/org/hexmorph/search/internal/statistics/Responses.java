package org.hexmorph.search.internal.statistics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An output at the points of a design, each run on the same number of seeds.
 *
 * @param inputs for each input, its value at each point
 * @param means less their own mean
 * @param noise the sample variance over each point's seeds, and 0 for one seed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Responses(double[][] inputs, double[] means, double[] noise, int seeds) {
  public Responses {
    double centre = StatUtils.mean(means);
    means = Arrays.stream(means).map(mean -> mean - centre).toArray();
  }

  int size() {
    return means.length;
  }

  /** The mean of something over the points. */
  double average(IntToDoubleFunction atPoint) {
    double sum = 0;
    for (int point = 0; point < size(); point++) {
      sum += atPoint.applyAsDouble(point);
    }
    return sum / size();
  }

  /** What one run's variance has beyond that of the points' means. */
  double varianceWithin() {
    return average(point -> noise[point]) * (1 - 1.0 / seeds);
  }

  /**
   * In effect, how many points carry the variance. Where they are few, as when one point in a
   * hundred lives, a standard error is itself unsure.
   */
  double carriers() {
    IntToDoubleFunction square = point -> means[point] * means[point] + noise[point];
    double variance = average(square);
    return size()
        * variance
        * variance
        / average(point -> square.applyAsDouble(point) * square.applyAsDouble(point));
  }
}
