package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where chance is involved, the engine's runs are distributed as the original program's. */
class EnsembleTest {
  private static final int[] STEPS = {25, 100, 200, 400};
  private static final int SEEDS = 64;

  /** Five per cent, shared among the twelve settings. */
  private static final double LEVEL = 0.05 / 12;

  static Stream<String> settings() {
    return ReferenceData.rows("ensembles.csv").stream().map(row -> row[0]).distinct();
  }

  @ParameterizedTest
  @MethodSource("settings")
  void cannotBeToldFromTheOriginal(String settings) {
    assertThat(PermutationTest.pValue(original(settings), ours(Parameters.parse(settings))))
        .isGreaterThan(LEVEL);
  }

  @Test
  void thePseudocodeIsToldFromTheReference() {
    assertThat(PermutationTest.pValue(original("w=0.47"), ours(Preset.PSEUDOCODE.parameters())))
        .isLessThan(LEVEL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"w=0.468", "growth=simultaneous"})
  void smallChangesAreToldFromTheReference(String settings) {
    assertThat(PermutationTest.pValue(original("w=0.47"), ours(Parameters.parse(settings))))
        .isLessThan(LEVEL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"G=1.42 R=1.2 cutStep=200", "G=1.3 R=1.2 cutStep=200"})
  void recoveryTakesAsLongAsInTheOriginal(String settings) {
    List<double[]> original =
        ReferenceData.rows("recovery.csv").stream()
            .filter(row -> row[0].equals(settings) && row[4].matches("\\d+"))
            .map(row -> ReferenceData.numbers(row, 4))
            .toList();
    Assay assay = new Assay();
    List<double[]> ours =
        LongStream.range(0, 32)
            .mapToObj(seed -> assay.run(new Trial(Parameters.parse(settings), seed, 400)))
            .map(outcome -> new double[] {outcome.get(Measure.RECOVERY_STEPS)})
            .filter(steps -> !Double.isNaN(steps[0]))
            .toList();
    assertThat(original).hasSizeGreaterThan(10);
    assertThat(ours).hasSizeGreaterThan(28);
    assertThat(PermutationTest.pValue(original, ours)).isGreaterThan(LEVEL);
  }

  private static List<double[]> original(String settings) {
    Map<String, DoubleStream.Builder> samples = new TreeMap<>();
    for (String[] row : ReferenceData.rows("ensembles.csv")) {
      if (row[0].equals(settings)) {
        Arrays.stream(ReferenceData.numbers(row, 3))
            .forEach(samples.computeIfAbsent(row[1], id -> DoubleStream.builder()));
      }
    }
    return samples.values().stream().map(sample -> sample.build().toArray()).toList();
  }

  private static List<double[]> ours(Parameters parameters) {
    return LongStream.range(0, SEEDS)
        .parallel()
        .mapToObj(seed -> sample(new Simulation(parameters, seed)))
        .toList();
  }

  private static double[] sample(Simulation simulation) {
    DoubleStream.Builder sample = DoubleStream.builder();
    for (int step : STEPS) {
      simulation.advanceTo(step);
      Arrays.stream(simulation.indices().toArray()).skip(1).forEach(sample);
    }
    return sample.build().toArray();
  }
}
