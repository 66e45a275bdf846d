package org.hexmorph.search.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded simulations against functions whose indices are known, or can be summed up exactly. */
class EffectsTest {
  private static final int TRIALS = 100;
  private static final int INPUTS = 3;
  private static final int FINE = 64;

  /** The mean output for inputs from 0 to 1. */
  enum Landscape {
    ADDITIVE(x -> 0.1 + 0.55 * x[0] + 0.25 * x[1]),
    ISHIGAMI(
        x ->
            (12
                    + Math.sin(angle(x[0])) * (1 + 0.1 * Math.pow(angle(x[2]), 4))
                    + 7 * Math.pow(Math.sin(angle(x[1])), 2))
                / 32),
    SLIVER(x -> Math.abs(x[0] - 0.7 * x[1] - 0.1) < 0.1 ? 0.9 : 0.02),
    NEARLY_ALWAYS_ONE(x -> x[0] > 0.8 ? 0.8 : 0.99),
    FLAT(x -> 0.5);

    @SuppressWarnings("ImmutableEnumChecker")
    final ToDoubleFunction<double[]> height;

    Landscape(ToDoubleFunction<double[]> height) {
      this.height = height;
    }

    private static double angle(double share) {
      return Math.PI * (2 * share - 1);
    }
  }

  private static List<double[]> grid(int levels) {
    return Lists.cartesianProduct(Collections.nCopies(INPUTS, Doubles.asList(levels(levels))))
        .stream()
        .map(Doubles::toArray)
        .toList();
  }

  private static double[] levels(int count) {
    return IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
  }

  /** With seeds, a run scores 1 with the landscape's height as its chance, and else 0. */
  private static Responses run(
      Landscape landscape, List<double[]> points, int seeds, Random random) {
    List<double[]> runs =
        points.stream()
            .map(landscape.height::applyAsDouble)
            .map(
                height ->
                    seeds == 0
                        ? new double[] {height}
                        : random.doubles(seeds).map(luck -> luck < height ? 1 : 0).toArray())
            .toList();
    return new Responses(
        IntStream.range(0, INPUTS)
            .mapToObj(i -> points.stream().mapToDouble(x -> x[i]).toArray())
            .toArray(double[][]::new),
        runs.stream().mapToDouble(StatUtils::mean).toArray(),
        runs.stream().mapToDouble(StatUtils::variance).toArray(),
        Math.max(1, seeds));
  }

  /** By the definitions, over a grid: each input's share alone, and then its total. */
  private static double[] truth(Landscape landscape, int levels, boolean noisy) {
    double[] heights = grid(levels).stream().mapToDouble(landscape.height).toArray();
    double mean = StatUtils.mean(heights);
    double systematic = StatUtils.populationVariance(heights);
    double[] shares = new double[2 * INPUTS];
    for (int input = 0, stride = levels * levels; input < INPUTS; input++, stride /= levels) {
      double[] given = new double[levels];
      double[] givenOthers = new double[levels * levels];
      for (int i = 0; i < heights.length; i++) {
        given[i / stride % levels] += heights[i] / givenOthers.length;
        givenOthers[i / stride / levels * stride + i % stride] += heights[i] / levels;
      }
      shares[2 * input] = StatUtils.populationVariance(given);
      shares[2 * input + 1] = systematic - StatUtils.populationVariance(givenOthers);
    }
    return MathArrays.scale(1 / (noisy ? mean * (1 - mean) : systematic), shares);
  }

  private static List<double[]> shiftedSobol(int count, Random random) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(INPUTS);
    int[] shift = random.ints(INPUTS, 0, 1 << 30).toArray();
    return Stream.generate(sequence::nextVector)
        .limit(count)
        .map(
            x ->
                IntStream.range(0, INPUTS)
                    .mapToDouble(i -> ((int) (x[i] * 0x1p30) ^ shift[i]) / 0x1p30)
                    .toArray())
        .toList();
  }

  private static void assertHolds(
      Supplier<Responses> design,
      Function<Responses, List<Effect>> estimator,
      double[] truth,
      double bias,
      double width) {
    List<List<Effect.Share>> trials =
        Stream.generate(design)
            .filter(responses -> Doubles.max(responses.means()) > Doubles.min(responses.means()))
            .limit(TRIALS)
            .map(
                responses ->
                    estimator.apply(responses).stream()
                        .flatMap(one -> Stream.of(one.alone(), one.total()))
                        .toList())
            .toList();
    for (int index = 0; index < truth.length; index++) {
      int at = index;
      List<Effect.Share> shares = Lists.transform(trials, trial -> trial.get(at));
      assertThat(
              shares.stream()
                  .filter(one -> one.low() - 1e-9 <= truth[at] && truth[at] <= one.high() + 1e-9)
                  .count())
          .as("intervals of index %s", at)
          .isGreaterThanOrEqualTo(92);
      assertThat(
              shares.stream()
                  .mapToDouble(Effect.Share::value)
                  .filter(Double::isFinite)
                  .average()
                  .orElse(truth[at]))
          .as("mean of index %s", at)
          .isCloseTo(truth[at], within(bias));
      assertThat(shares.stream().mapToDouble(one -> one.high() - one.low()).average().orElseThrow())
          .as("width of index %s", at)
          .isLessThanOrEqualTo(at % 2 == 0 ? width : 1);
    }
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "ADDITIVE,256,0,0.002,0.01",
    "ISHIGAMI,256,0,0.002,0.02",
    "SLIVER,256,0,0.025,0.2",
    "ADDITIVE,256,4,0.01,0.12",
    "ADDITIVE,256,1,0.025,0.25",
    "NEARLY_ALWAYS_ONE,256,4,0.025,0.25",
    "FLAT,256,2,0.015,0.07",
    "ISHIGAMI,64,0,0.12,0.7",
    "SLIVER,64,1,0.07,0.4",
    "NEARLY_ALWAYS_ONE,64,1,0.07,0.95"
  })
  void aSampleGivesTheTrueShares(
      Landscape landscape, int points, int seeds, double bias, double width) {
    Random random = new Random(1);
    double[][] marginals = Collections.nCopies(INPUTS, levels(4096)).toArray(double[][]::new);
    assertHolds(
        () -> run(landscape, shiftedSobol(points, random), seeds, random),
        sample -> SampledEffects.of(sample, marginals),
        truth(landscape, FINE, seeds > 0),
        bias,
        width);
  }

  @ParameterizedTest
  @CsvSource({
    "ISHIGAMI,5,0,1e-9,0.4",
    "SLIVER,5,4,0.01,0.12",
    "ADDITIVE,5,4,0.015,0.14",
    "NEARLY_ALWAYS_ONE,5,4,0.025,0.3",
    "FLAT,3,2,0.07,0.22",
    "SLIVER,3,2,0.01,0.45",
    "ADDITIVE,2,50,0.005,0.17",
    "ADDITIVE,2,2,0.09,0.8",
    "NEARLY_ALWAYS_ONE,2,4,0.01,1",
    // With one seed, luck counts as an effect, and only the intervals hold.
    "ADDITIVE,5,1,0.75,0.3",
    "ADDITIVE,2,1,0.6,1"
  })
  void aGridGivesTheTrueShares(
      Landscape landscape, int levels, int seeds, double bias, double width) {
    Random random = new Random(2);
    assertHolds(
        () -> run(landscape, grid(levels), seeds, random),
        GridEffects::of,
        truth(landscape, levels, seeds > 0),
        bias,
        width);
  }
}
