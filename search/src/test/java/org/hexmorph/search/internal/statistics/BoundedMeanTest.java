package org.hexmorph.search.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded simulations against a known truth. */
class BoundedMeanTest {
  private static final int TRIALS = 1000;

  /** The 95% that are promised, less the simulation's own error. */
  private static final long ENOUGH = 936;

  private static BoundedMean sample(int count, DoubleSupplier draw) {
    double[] values = DoubleStream.generate(draw).limit(count).toArray();
    return new BoundedMean(StatUtils.mean(values), StatUtils.populationVariance(values), count);
  }

  /** Scores that are spread evenly around a usual value, but for a share with a rare one. */
  @ParameterizedTest
  @CsvSource({
    "1,0,0,0.024",
    "0.93,0.05,0.01,0.024",
    "0.93,0.05,0.01,0.15",
    "0.02,0.01,0.9,0.05",
    "0.5,0.5,0,0",
    "1,0,0,0.5",
    "0.6,0.1,1,0.1",
    "0.8,0.2,0.3,0.3"
  })
  void anIntervalHoldsItsLevelForAnyScoresAndSample(
      double usual, double spread, double rare, double share) {
    Random random = new Random(1);
    double truth = share * rare + (1 - share) * usual;
    for (int count : new int[] {2, 3, 8, 20, 40, 200}) {
      assertThat(
              Stream.generate(
                      () ->
                          sample(
                              count,
                              () ->
                                  random.nextDouble() < share
                                      ? rare
                                      : usual + spread * (2 * random.nextDouble() - 1)))
                  .limit(TRIALS)
                  .filter(mean -> mean.low() <= truth && truth <= mean.high())
                  .count())
          .as("of %s values", count)
          .isGreaterThanOrEqualTo(ENOUGH);
    }
  }

  /** Small gains on most seeds, which a rare loss cancels exactly. */
  @ParameterizedTest
  @CsvSource({"0.02,0.9", "0.1,0.9", "0.3,0.3", "0.05,0.3", "1,1"})
  void aTestHoldsItsLevelForLopsidedDifferences(double gain, double loss) {
    Random random = new Random(2);
    for (int count : new int[] {2, 5, 20, 100}) {
      assertThat(
              Stream.generate(
                      () ->
                          sample(
                              count,
                              () ->
                                  (1 + (random.nextDouble() < gain / (gain + loss) ? -loss : gain))
                                      / 2))
                  .limit(TRIALS)
                  .filter(mean -> mean.pOfAHalf() >= 0.05)
                  .count())
          .as("of %s differences", count)
          .isGreaterThanOrEqualTo(ENOUGH);
    }
  }

  @ParameterizedTest
  @CsvSource({"20,20,0.8316,1", "0,10,0,0.3085", "5,10,0.1871,0.8129", "3,3,0.2924,1"})
  void aShareGetsClopperAndPearsonsInterval(int successes, int count, double low, double high) {
    BoundedMean share = BoundedMean.ofShare((double) successes / count, count);
    assertThat(new double[] {share.low(), share.high()})
        .containsExactly(new double[] {low, high}, within(1e-4));
  }

  @Test
  void aLargeSampleIsNearlyAsSharpAsANormalOne() {
    BoundedMean mean = new BoundedMean(0.6, 0.04, 400);
    assertThat(mean.high() - mean.low())
        .isCloseTo(2 * 1.96 * 0.2 / 20, Percentage.withPercentage(15));
    assertThat(new BoundedMean(0.5 + 0.6 - mean.low(), 0.04, 400).pOfAHalf()).isBetween(0.04, 0.06);
    assertThat(new BoundedMean(0.1, 0.09, 10).pOfAHalf())
        .as("the sign test")
        .isCloseTo(22 / 1024.0, within(1e-6));
  }

  /** Two kinds of scores with one mean: one is steady, and the other is 0 or high. */
  @ParameterizedTest
  @CsvSource({
    "0.9,0.92,0.9",
    "0.5,1,0.5",
    "0.5,1,1",
    "0.02,0.9,0.9",
    "0.02,0.9,0.02",
    "0.85,0.9,1"
  })
  void aTestOfTwoSamplesHoldsItsLevel(double mean, double high, double otherHigh) {
    Random random = new Random(3);
    for (int[] counts : new int[][] {{16, 16}, {16, 512}, {512, 16}, {48, 80}, {320, 320}}) {
      assertThat(
              IntStream.range(0, TRIALS)
                  .mapToDouble(
                      trial ->
                          sample(counts[0], () -> random.nextDouble() < mean / high ? high : 0)
                              .pOfTheSameMean(
                                  sample(
                                      counts[1],
                                      () ->
                                          random.nextDouble() < mean / otherHigh ? otherHigh : 0)))
                  .filter(p -> p >= 0.05)
                  .count())
          .as(Arrays.toString(counts))
          .isGreaterThanOrEqualTo(ENOUGH);
    }
  }
}
