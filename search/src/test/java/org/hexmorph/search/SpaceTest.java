package org.hexmorph.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.space.DomainParser;
import org.hexmorph.search.internal.space.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpaceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.2:0.3:0.025|0.2 0.225 0.25 0.275 0.3",
        "0.4:0.6:0.05|0.4 0.45 0.5 0.55 0.6",
        "0,4:0,5:0,1|0.4 0.5",
        "0.47,0.45|0.45 0.47"
      })
  void stepsIncludeBothEndsAndPrintAsTyped(String typed, String values) {
    Studies.run(
        Studies.plan("method=sweep vary.w=" + typed), folder, 100, Studies.landscape(trial -> 1));
    assertThat(
            Studies.results(folder).stream()
                .map(result -> result.parameters().text(Parameter.W))
                .collect(joining(" ")))
        .isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vary.w=0.4:0.5:0|vary.w",
        "vary.w=0.4:0.5:-0.1|STEP",
        "vary.w=NaN:1:0.1|vary.w",
        "vary.w=0.5:0.4:0.1|LO must not be above HI",
        "vary.X=16:20:1|must be below Y",
        "vary.w=0,47|write 0.47",
        "vary.w=0,45,0,47|take a point",
        "vary.w=0.4:0.5|needs a step",
        "vary.X=1:5:0.5|whole number",
        "vary.skin=0:1|a switch",
        "vary.w=0:1:0.00001|at most",
        "vary.w=0:1:0.0001 vary.G=0:1:0.0001 vary.R=0:1:0.0001|more than",
        "vary.w=0.4 sample=sobol|go together",
        "seeed=1|did you mean seed",
        "seed=1|Nothing is varied",
        "vary.w=0:1:log|above 0",
        "vary.w=1 target.recoveryIndex=1|never be defined",
        "vary.w=1 objective=fission steps=400|after the last step",
        "vary.w=1 objective=regeneration set.size=600 set.cutRows=65|reach the body",
        "vary.w=1 across.w=0.4,0.5|sloppy"
      })
  void aBadSweepIsRefusedWithItsCause(String settings, String cause) {
    assertThatThrownBy(() -> Studies.plan("method=sweep " + settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void invalidPointsAreSkippedAndCounted() {
    Progress progress =
        Studies.run(
            Studies.plan("method=sweep vary.X=14:18:1"),
            folder,
            100,
            Studies.landscape(trial -> 1));
    assertThat(List.of(progress.runs(), progress.skipped(), progress.finished()))
        .isEqualTo(List.of(2L, 3L, true));
  }

  @Test
  void aTenthOfASweepCoversItEvenlyAndTheWholeCoversItOnce() {
    Plan plan = Studies.plan("method=sweep vary.w=0:0.99:0.01 vary.G=0:0.99:0.01");
    Studies.run(plan, folder, 1000, Studies.landscape(trial -> 1));
    Map<Integer, Long> blocks =
        Studies.results(folder).stream()
            .map(Result::parameters)
            .collect(
                Collectors.groupingBy(
                    p -> 4 * (int) (p.get(Parameter.W) * 4) + (int) (p.get(Parameter.G) * 4),
                    Collectors.counting()));
    assertThat(blocks.values()).hasSize(16).allMatch(count -> count > 40 && count < 85);
    Studies.run(plan, folder, Long.MAX_VALUE, Studies.landscape(trial -> 1));
    assertThat(Studies.results(folder).stream().map(Result::parameters).distinct().count())
        .isEqualTo(10_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[0.44,0.46]|0.44, 0.46",
        "0.44,0.46,|0.44, 0.46",
        "0,44, 1,25|0.44, 1.25",
        "0,44; 1,25|0.44, 1.25",
        "\u20130.5:0.5|-0.5:0.5",
        "1, 2|1, 2",
        "0.01:1:LOG|0.01:1:log"
      })
  void valuesReadAsPeopleTypeThem(String typed, String read) {
    Plan plan = Plan.builder().put("vary.w", typed).build();
    assertThat(PlanKeys.written(plan)).containsEntry("vary.w", read);
    assertThat(plan.notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"w|0, 47|0.47", "X|2:2:10|2:10:2"})
  void aLikelySlipRunsAsWrittenWithANotice(String name, String typed, String meant) {
    assertThat(Plan.builder().put("vary." + name, typed).build().notices())
        .singleElement()
        .asString()
        .endsWith("did you mean " + meant + "?");
  }

  @Property(tries = 300, seed = "2")
  void aRangeReadsBackAsItIsPrinted(
      @ForAll @IntRange(min = 1, max = 5000) int low,
      @ForAll @IntRange(max = 5000) int width,
      @ForAll boolean log) {
    Domain.Range range = new Domain.Range(Parameter.W, low / 1e4, (low + width) / 1e4, log);
    assertThat(DomainParser.parse("vary", Parameter.W, range.toString(), notice -> {}))
        .isEqualTo(range);
    assertThat(List.of(range.at(0), range.at(1))).containsExactly(range.low(), range.high());
    assertThat(Interval.parse(":" + Decimals.exact(range.high())))
        .contains(new Interval(Double.NEGATIVE_INFINITY, range.high()));
  }

  @Test
  void aLogScaleGivesEachDecadeItsShare() {
    Studies.run(
        Studies.byHeight("method=sweep sample=sobol points=64 vary.w=0.001:10:log"),
        folder,
        99,
        Studies.landscape(trial -> 1));
    assertThat(
            Studies.results(folder).stream()
                .filter(result -> result.parameters().get(Parameter.W) < 0.01)
                .count())
        .isEqualTo(16);
  }

  @Test
  void aLargerSampleExtendsASmallerOneExactly() {
    for (String study : List.of("grown 100", "grown 5000", "whole 5000")) {
      Plan plan =
          Studies.byHeight(
              "method=sweep sample=sobol vary.w=0:1 vary.X=1:20 points=" + study.substring(6));
      assertThat(
              Studies.run(
                      plan,
                      folder.resolve(study.substring(0, 5)),
                      9999,
                      Studies.landscape(Studies::luck))
                  .finished())
          .isTrue();
    }
    assertThat(Studies.dump(folder.resolve("grown")))
        .isEqualTo(Studies.dump(folder.resolve("whole")));
    assertThat(folder.resolve("grown/resolved.toml"))
        .hasSameTextualContentAs(folder.resolve("whole/resolved.toml"));
  }

  @Test
  void aSampleOfAGridCoversEveryAxis() {
    Studies.run(
        Studies.byHeight("method=sweep vary.w=1:50:1 vary.G=1:30:1 vary.R=1:10:1"),
        folder,
        99_999,
        Studies.landscape(trial -> 1));
    try (Study study = Study.open(folder)) {
      assertThat(
              study.sample(1500).stream()
                  .map(result -> result.parameters().get(Parameter.R))
                  .distinct())
          .hasSize(10);
    }
  }

  @Test
  void aSampleSkipsGapsAndRepeatsNoSet() {
    Studies.run(
        Studies.byHeight("method=sweep vary.X=1:15:1 vary.Y=2:16:1"),
        folder,
        99_999,
        Studies.landscape(trial -> 1));
    try (Study study = Study.open(folder)) {
      List<Long> ids = new ArrayList<>();
      study.forEach(result -> ids.add(result.id()));
      assertThat(ids.get(ids.size() - 1)).as("invalid points leave gaps").isGreaterThan(ids.size());
      assertThat(study.sample(99_999)).extracting(Result::id).isEqualTo(ids);
      assertThat(study.sample(50).stream().map(Result::id).toList())
          .hasSizeBetween(25, 50)
          .isSorted()
          .doesNotHaveDuplicates();
      assertThat(study.sample(0)).isEmpty();
    }
  }

  @Test
  void aPartialSweepCountsOnlyWhatItHasVisited() {
    Progress begun =
        Studies.run(
            Studies.byHeight("method=sweep vary.X=1:30:1 vary.w=0:1:0.01"),
            folder,
            100,
            Studies.landscape(trial -> 0.5));
    assertThat(begun.headway().value()).isEqualTo(0.5);
    assertThat(begun.skipped()).isBetween(70L, 130L);
  }

  @Test
  void nichesAreTheAgesAndSwitchesOrElseSimilarGenes() {
    Genes ages = genes("vary.death=boundary,anywhere");
    assertThat(ages.niche(Parameters.parse("w=0.3")))
        .isEqualTo(ages.niche(Parameters.parse("w=0.6")))
        .isNotIn(
            ages.niche(Parameters.parse("X=7")), ages.niche(Parameters.parse("death=anywhere")));
    Genes weight = genes("preset=reference vary.w=0.1:0.9");
    assertThat(weight.niche(Parameters.parse("w=0.46")))
        .isEqualTo(weight.niche(Parameters.parse("w=0.461")))
        .isNotEqualTo(weight.niche(Parameters.parse("w=0.2")));
  }

  @Property(tries = 200, seed = "3")
  void aSetsGenesDecodeToItAgain(@ForAll long seed) {
    Genes genes = genes("objective=fission");
    genes
        .decode(genes.random(new Random(seed)))
        .ifPresent(set -> assertThat(genes.decode(genes.encode(set))).contains(set));
  }

  @Test
  void anAxisBinsByRatiosOnceItSpansAFactorOfTen() {
    assertThat(DoubleStream.of(-5, 0, 2, 23.9, 99).mapToInt(Axis.parse("holes=0:24")::bin))
        .containsExactly(0, 0, 1, 11, 11);
    assertThat(DoubleStream.of(1, 2.1, 65, 4000).mapToInt(Axis.parse("holes=1:4096")::bin))
        .containsExactly(0, 1, 6, 11);
    assertThatThrownBy(() -> Axis.parse("holes=5:")).hasMessageContaining("LO below HI");
  }

  @Test
  void theTypedBuilderMakesThePlanOfTheKeys() {
    Plan typed =
        Plan.builder()
            .objective(Goal.PAPER)
            .seed(5)
            .steps(90)
            .repeat(2)
            .set(Parameter.SKIN, 1)
            .vary(Parameter.K, 0, 0.1)
            .vary(Parameter.DEATH, List.of(0.0, 1.0))
            .across(Parameter.TOKENS, List.of(0.0, 255.0))
            .target(Measure.HOLES, 3, Double.POSITIVE_INFINITY)
            .build();
    assertThat(PlanKeys.written(typed))
        .isEqualTo(
            PlanKeys.written(
                Studies.plan(
                    "objective=paper seed=5 steps=90 repeat=2 set.skin=true vary.k=0:0.1 vary.death=boundary,anywhere across.tokens=0,255 target.holes=3:")))
        .containsEntry("set.size", "150")
        .containsEntry("set.growth", "queued");
    assertThatThrownBy(
            () -> Plan.builder().method(Method.SWEEP).vary(Parameter.W, 0.4, 0.5).build())
        .hasMessageContaining("needs a step")
        .hasMessageNotContaining("--");
  }

  private static Genes genes(String settings) {
    Plan plan = Studies.plan(settings);
    return new Genes(plan.space(), Objectives.units(plan));
  }

  @Property(tries = 300, seed = "1")
  void genesKeepTheUsersBoundsAtFourDecimals(@ForAll long seed) {
    Genes genes =
        genes("vary.w=0.6:0.7 vary.G=-1:0 vary.R=0:1 vary.X=2:3 vary.size=20:40 set.Ro=3");
    Parameters set = genes.decode(genes.random(new Random(seed))).orElseThrow();
    assertThat(set.get(Parameter.W))
        .isBetween(0.6, 0.7)
        .isEqualTo(Decimals.round(set.get(Parameter.W)));
    assertThat(set.get(Parameter.G)).isBetween(-1.0, 0.0);
    assertThat(set.get(Parameter.X)).isIn(2.0, 3.0);
    assertThat(set.get(Parameter.RO)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "repeat=2,repeat=5",
    "start.1=G=1,start.1=G=1 start.2=G=2",
    "start.1=G=1,start.1=G=1 start.2=G=2 repeat=2"
  })
  void moreSeedsOrRowsExtendASweepToWhatOneWouldHaveGiven(String small, String large)
      throws IOException {
    BiFunction<String, String, Progress> sweep =
        (name, settings) ->
            Studies.run(
                Studies.byHeight("method=sweep vary.w=0:1:0.1 " + settings),
                folder.resolve(name),
                999,
                Studies.landscape(Studies::luck));
    assertThat(sweep.apply("grown", small).finished()).isTrue();
    assertThat(sweep.apply("grown", large)).isEqualTo(sweep.apply("whole", large));
    assertThat(Studies.dump(folder.resolve("grown")))
        .isEqualTo(Studies.dump(folder.resolve("whole")));
    for (String file :
        folder.resolve("whole").toFile().list((parent, name) -> name.startsWith("resolved"))) {
      assertThat(folder.resolve("grown").resolve(file))
          .hasSameTextualContentAs(folder.resolve("whole").resolve(file));
    }
    assertThatThrownBy(() -> sweep.apply("grown", small)).hasMessageContaining("different study");
  }
}
