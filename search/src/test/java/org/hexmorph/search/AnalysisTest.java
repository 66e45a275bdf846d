package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.analysis.Comparison;
import org.hexmorph.search.analysis.Importance;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.analysis.Tolerance;
import org.hexmorph.search.internal.sort.Sorts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    assertThat(Comparison.of(judge, weights(0.09, 0.15, 0.03, 0.09), 1, 100))
        .extracting(Comparison::verdict)
        .containsExactly("baseline", "better", "worse", "no clear difference");
  }

  @Test
  void manyEqualSetsRaiseAFalseAlarmInAtMostOneComparisonOfTwenty() {
    Judge judge = judge("", AnalysisTest::noise);
    long alarms =
        IntStream.range(0, 300)
            .filter(
                i ->
                    Comparison.of(judge, weights(1, 2, 3, 4, 5, 6, 7, 8, 9), 100L * i, 20).stream()
                        .anyMatch(Comparison::isReal))
            .count();
    assertThat(alarms).isLessThanOrEqualTo(15);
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
            "method=sweep sample=sobol points=256 vary.w=-3.1416:3.1416 vary.G=-3.1416:3.1416 vary.R=-3.1416:3.1416");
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
          .containsExactly(new double[] {0.442, 0.314, 0}, within(0.004));
      assertThat(shares.stream().mapToDouble(Importance::total).toArray())
          .containsExactly(new double[] {0.442, 0.558, 0.244}, within(0.004));
      assertThat(shares)
          .allMatch(
              one ->
                  one.low() <= one.share()
                      && one.share() < one.high()
                      && one.totalLow() < one.total()
                      && one.total() < one.totalHigh());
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

  @Test
  void holmsCorrectionGoesByRankAndSkipsWhatWasNotTested() {
    Judge judge = judge("", trial -> trial.parameters().get(Parameter.W));
    double alone = Comparison.of(judge, weights(0, 1), 1, 8).get(1).p();
    List<Comparison> three = Comparison.of(judge, weights(0, 0, 1, 1), 1, 8);
    assertThat(alone).as("the sign test").isCloseTo(2 / 256.0, within(1e-9));
    assertThat(three.stream().skip(1).mapToDouble(Comparison::p).toArray())
        .containsExactly(new double[] {1, 3 * alone, 3 * alone}, within(1e-9));
  }

  /** Sixteen conditions, under each of which a run passes three times in four. */
  private static final String ALIKE = "across.latency=0:0.15:0.01 ";

  private static double passes(Trial trial) {
    return noise(trial) < 0.75 ? 1 : 0;
  }

  @Test
  void theWorstOfConditionsThatAreAlikeIsNoWorseThanAny() {
    Judge judge = judge(ALIKE, AnalysisTest::passes);
    List<Comparison> pairs =
        IntStream.range(0, 200)
            .mapToObj(i -> Comparison.of(judge, weights(1, 2), 100L * i, 20).get(1))
            .toList();
    assertThat(pairs.stream().filter(Comparison::isReal).count()).isLessThanOrEqualTo(10);
    assertUnbiased(Lists.transform(pairs, Comparison::summary));
  }

  @Test
  void aSweepChoosesItsWorstConditionOnOtherSeedsToo() {
    Plan plan = Studies.byHeight(ALIKE + "method=sweep repeat=10 vary.w=1:2:0.005");
    Progress end =
        Studies.run(plan, folder, Long.MAX_VALUE, Studies.landscape(AnalysisTest::passes));
    assertThat(Sorts.of(plan).totalRuns(plan)).hasValue(end.runs());
    assertUnbiased(Lists.transform(Studies.results(folder), Result::summary));
    try (Study study = Study.open(folder)) {
      Judge judge = new Judge(plan, Studies.landscape(AnalysisTest::passes));
      assertThat(study.sample(20))
          .allMatch(
              row -> judge.replay(row, false).summary().columns().equals(row.summary().columns()));
    }
  }

  private static void assertUnbiased(List<Summary> summaries) {
    assertThat(summaries.stream().mapToDouble(Summary::score).average().orElseThrow())
        .isCloseTo(0.75, within(0.03));
    assertThat(
            summaries.stream()
                .filter(one -> one.scoreLow() > 0.75 || one.scoreHigh() < 0.75)
                .count())
        .isLessThanOrEqualTo(summaries.size() / 20);
  }

  @Test
  void aTrulyWorseConditionIsFoundAndNamed() {
    Judge judge =
        judge(
            ALIKE,
            trial -> trial.parameters().get(Parameter.LATENCY) == 0.07 ? 0.1 : passes(trial));
    Comparison set = Comparison.of(judge, weights(1), 1, 20).get(0);
    assertThat(List.of(set.condition().toString(), set.summary().score()))
        .isEqualTo(List.of("latency=0.07", 0.1));
  }

  @Test
  void anImpossibleConditionGetsNoNumberAndItsSetNoScore() {
    Judge judge = judge("across.Ro=+-2", trial -> 1);
    List<Parameters> sets = List.of(Parameters.parse("Ro=3"), Parameters.parse("Ro=4"));
    List<Comparison> both = Comparison.of(judge, sets, 1, 9);
    assertThat(both).extracting(Comparison::verdict).containsExactly("impossible", "not tested");
    assertThat(both.get(0).condition()).hasToString("Ro-2");
    assertThat(both.get(0).conditions().entrySet())
        .extracting(under -> under.getKey() + " " + under.getValue().success())
        .containsExactlyInAnyOrder("Ro-2 NaN", "Ro+0 1.0", "Ro+2 1.0");
    assertThat(judge.summary(sets.get(0), 1, 9).score()).isNaN();
    assertThat(Tolerance.of(judge, sets.get(0), 1, 2)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=ga", "method=map", "method=sweep vary.Ro=2:6:0.1"})
  void noStudyScoresASetForWhichAConditionIsImpossible(String method) {
    Studies.run(
        Studies.byHeight("across.Ro=+-2 " + method), folder, 1500, Studies.landscape(trial -> 1));
    assertThat(Studies.results(folder))
        .isNotEmpty()
        .allMatch(
            row -> row.parameters().get(Parameter.RO) - 2 > row.parameters().get(Parameter.R));
  }

  @Test
  void conditionsThatAreOnlyPossibleTogetherAreApplied() {
    assertThat(
            Studies.plan("preset=reference vary.w=0:1 across.X=20 across.Y=30")
                .underConditions(Preset.REFERENCE.parameters())
                .values())
        .containsExactly(Parameters.parse("X=20 Y=30"));
  }

  @Test
  void aSmallGridGivesEachParameterItsShareAndItsInteractions() {
    Studies.run(
        Studies.byHeight("method=sweep repeat=4 vary.w=0:1:0.25 vary.G=0:1:0.25"),
        folder,
        999,
        Studies.landscape(
            trial -> trial.parameters().get(Parameter.W) * trial.parameters().get(Parameter.G)));
    try (Study study = Study.open(folder)) {
      assertThat(Importance.of(study, Measure.HOLES, reason -> {}))
          .hasSize(2)
          .allSatisfy(
              one ->
                  assertThat(new double[] {one.share(), one.total()})
                      .containsExactly(new double[] {0.4, 0.6}, within(1e-3)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method=ga|sweep --sample sobol",
        "method=sweep start.1=w=0.1 start.2=w=0.2 vary.G=0:1:0.1|of a list",
        "method=sweep vary.X=1:20:1|skipped points",
        "method=sweep vary.w=0.1,0.2|too few",
        "method=sweep sample=sobol points=63 vary.w=0:1|too few",
        "method=sweep vary.G=0:1:0.1|is the same"
      })
  void noShareIsClaimedThatTheDesignCannotSupport(String design, String reason) {
    Studies.run(
        Studies.byHeight(design),
        folder,
        999,
        Studies.landscape(trial -> trial.parameters().get(Parameter.W)));
    List<String> reasons = new ArrayList<>();
    try (Study study = Study.open(folder)) {
      assertThat(Importance.of(study, null, reasons::add)).isEmpty();
    }
    assertThat(reasons).singleElement().asString().contains(reason);
  }
}
