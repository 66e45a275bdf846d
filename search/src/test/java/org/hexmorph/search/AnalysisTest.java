package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.analysis.Comparison;
import org.hexmorph.search.analysis.Importance;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.analysis.Tolerance;
import org.hexmorph.search.internal.space.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisTest {
  @TempDir Path folder;

  private static Judge judge(String settings, ToDoubleFunction<Trial> height) {
    return new Judge(Studies.byHeight(settings), Studies.landscape(height));
  }

  private static double noise(Trial trial) {
    return new SplittableRandom(31 * trial.seed() + trial.parameters().hashCode()).nextDouble();
  }

  private static List<Parameters> weights(double... values) {
    return Arrays.stream(values)
        .mapToObj(w -> Preset.REFERENCE.parameters().with(Parameter.W, w))
        .toList();
  }

  @Test
  void pairingSeesASmallDifferenceThroughSharedLuck() {
    Judge judge =
        judge(
            "",
            trial ->
                0.8 * Studies.luck(trial)
                    + 0.01 * noise(trial)
                    + trial.parameters().get(Parameter.W));
    assertThat(Comparison.of(judge, weights(0.05, 0.06, 0.04, 0.05), 1, 30))
        .extracting(Comparison::verdict)
        .containsExactly("baseline", "better", "worse", "no clear difference");
  }

  @Test
  void manyEqualSetsRaiseAFalseAlarmInAboutOneComparisonOfTwenty() {
    Judge judge = judge("", AnalysisTest::noise);
    long alarms =
        IntStream.range(0, 300)
            .filter(
                i ->
                    Comparison.of(judge, weights(1, 2, 3, 4, 5, 6, 7, 8, 9), 100L * i, 20).stream()
                        .anyMatch(Comparison::isReal))
            .count();
    assertThat(alarms).isBetween(3L, 24L);
  }

  @Test
  void toleranceBracketsTheEdgesOfAKnownWindow() {
    Judge judge =
        judge(
            "preset=reference vary.w=0:1 vary.G=0:9",
            trial ->
                Interval.parse("0.4693:0.5")
                        .orElseThrow()
                        .contains(trial.parameters().get(Parameter.W))
                    ? 1
                    : 0.4);
    assertThat(Tolerance.of(judge, Preset.REFERENCE.parameters(), 1, 4))
        .containsExactly(
            new Tolerance(Parameter.W, 0.47, 0.4697, 0.49, 0.469, 0.52),
            new Tolerance(Parameter.G, 1.4, -8.6, 11.4, Double.NaN, Double.NaN));
  }

  /**
   * Ishigami's function, with a = 7 and b = 0.1, has the first-order indices 0.314, 0.442 and 0.
   */
  @Test
  void importanceFindsTheKnownIndicesOfIshigamisFunction() {
    Plan plan =
        Studies.byHeight(
            "method=sweep sample=sobol points=4096 vary.w=-3.1416:3.1416 vary.G=-3.1416:3.1416 vary.R=-3.1416:3.1416");
    Studies.run(
        plan,
        folder,
        9999,
        Studies.landscape(
            trial -> {
              Parameters x = trial.parameters();
              return (12
                      + Math.sin(x.get(Parameter.W)) * (1 + 0.1 * Math.pow(x.get(Parameter.R), 4))
                      + 7 * Math.pow(Math.sin(x.get(Parameter.G)), 2))
                  / 32;
            }));
    try (Study study = Study.open(folder)) {
      List<Importance> shares = Importance.of(study);
      assertThat(shares)
          .extracting(Importance::parameter)
          .containsExactly(Parameter.G, Parameter.W, Parameter.R);
      assertThat(shares.stream().mapToDouble(Importance::share).toArray())
          .containsExactly(new double[] {0.442, 0.314, 0}, within(0.025));
    }
  }

  @Test
  void theReplayedRunsAreThoseBehindTheStatistics() {
    Plan plan = Studies.byHeight("");
    Studies.run(plan, folder, 6000, Studies.landscape(Studies::luck));
    Map<Long, DoubleSummaryStatistics> runs = new HashMap<>();
    try (Study study = Study.open(folder)) {
      new Judge(plan, Studies.landscape(Studies::luck))
          .forEachRun(
              study,
              run ->
                  runs.computeIfAbsent(run.result().id(), id -> new DoubleSummaryStatistics())
                      .accept(plan.objective().score(run.outcome())));
    }
    assertThat(Studies.results(folder))
        .hasSameSizeAs(runs.keySet())
        .allSatisfy(
            result -> {
              assertThat(runs.get(result.id()).getCount()).isEqualTo(result.summary().seeds());
              assertThat(runs.get(result.id()).getAverage())
                  .isCloseTo(result.summary().score(), within(1e-4));
            });
  }
}
