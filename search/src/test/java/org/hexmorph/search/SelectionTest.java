package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"ga,1", "ga,2", "ga,3", "ga,4", "cmaes,1", "random,1"})
  void aSteadySetOutranksALuckyOne(String method, int seed) {
    Studies.run(
        Studies.byHeight("method=" + method + " seed=" + seed),
        folder,
        4000,
        Studies.landscape(
            trial ->
                trial.parameters().get(Parameter.Y) < 12
                    ? 0.6
                    : Studies.luck(trial) < 0.2 ? 1 : 0));
    Result first = Studies.top(folder, Ranking.best(1)).get(0);
    assertThat(first.summary().score()).isEqualTo(0.6);
    assertThat(first.confirmed()).isTrue();
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noNewerEqualDisplacesAChampionAndNewNichesKeepComing(int seed) {
    Plan plan = Studies.byHeight("seed=" + seed);
    ToDoubleFunction<Trial> plateau =
        trial -> trial.parameters().get(Parameter.Y) % 2 == 0 ? 0.9 : 0.1;
    Studies.run(plan, folder, 2000, Studies.landscape(plateau));
    List<Result> early = Studies.top(folder, Ranking.best(1000));
    Studies.run(plan, folder, 12_000, Studies.landscape(plateau));
    List<Result> late = Studies.top(folder, Ranking.best(1000));
    // Equals end with the same seeds, and then the oldest is first.
    assertThat(late.get(0).id()).isLessThanOrEqualTo(early.get(0).id());
    assertThat(late.subList(0, 10)).extracting(Result::id).contains(early.get(0).id());
    assertThat(late)
        .hasSizeGreaterThan(2 * early.size())
        .extracting(Result::niche)
        .doesNotHaveDuplicates();
  }

  @Tag("long")
  @Test
  void aRunWithABroaderBatchResumesExactly() {
    Plan plan = Studies.byHeight("");
    Studies.run(plan, folder.resolve("whole"), 106_000, Studies.landscape(Studies::luck));
    for (long runs : new long[] {20_001, 100_100, 103_333, 106_000}) {
      Studies.run(plan, folder.resolve("parts"), runs, Studies.landscape(Studies::luck));
    }
    assertThat(Studies.dump(folder.resolve("parts")).equals(Studies.dump(folder.resolve("whole"))))
        .isTrue();
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theDefaultSearchFindsLimbsThatHoldOnFreshSeeds(int studySeed) {
    Plan plan = Studies.plan("seed=" + studySeed);
    Studies.run(plan, folder, 2000, new PoolEvaluator(2));
    Parameters found = Studies.top(folder, Ranking.best(1)).get(0).parameters();
    try (PoolEvaluator pool = new PoolEvaluator(2)) {
      List<Outcome> fresh =
          pool.run(IntStream.range(0, 60).mapToObj(seed -> new Trial(found, seed, 400)).toList());
      assertThat(Summary.of(fresh, plan.objective()).success()).isGreaterThan(0.6);
    }
  }

  @Test
  void aMapHoldsNoEliteThatItCannotPlace() {
    Studies.run(Studies.plan(Studies.SMALL + "method=map"), folder, 1500, new PoolEvaluator(2));
    assertThat(Studies.top(folder, Ranking.best(200)))
        .hasSizeGreaterThan(10)
        .allMatch(
            elite -> elite.runs() == 28 && !Double.isNaN(elite.summary().mean(Measure.THICKNESS)));
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"ga", "cmaes", "random", "map"})
  void theFirstIntervalCoversTheTruthNineTimesInTen(String method) {
    List<Summary> firsts =
        IntStream.rangeClosed(1, 50)
            .parallel()
            .mapToObj(
                seed -> {
                  Path study = folder.resolve("study" + seed);
                  Studies.run(
                      Studies.byHeight("method=" + method + " seed=" + seed),
                      study,
                      1500,
                      Studies.landscape(trial -> Studies.luck(trial) < 0.7 ? 1 : 0));
                  return Studies.top(study, Ranking.best(1)).get(0).summary();
                })
            .toList();
    assertThat(
            firsts.stream()
                .filter(first -> first.scoreLow() <= 0.7 && 0.7 <= first.scoreHigh())
                .count())
        .isGreaterThanOrEqualTo(45);
    assertThat(firsts.stream().mapToDouble(Summary::score).average().orElseThrow())
        .isCloseTo(0.7, within(0.04));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ga", "random", "map"})
  void aSmallSpaceIsFinishedWithEachSetOnce(String method) {
    List<String> notices = new ArrayList<>();
    try (Search search =
        new Search(
            Studies.byHeight("preset=reference vary.w=0.47,0.48 method=" + method), folder)) {
      assertThat(
              search
                  .onNotice(notices::add)
                  .run(Studies.landscape(Studies::luck), 3000, progress -> {})
                  .finished())
          .isTrue();
    }
    assertThat(notices).singleElement().asString().contains("finished");
    assertThat(Studies.results(folder))
        .extracting(result -> result.parameters().get(Parameter.W))
        .containsExactly(0.47, 0.48);
  }

  @Test
  void noSetIsTriedTwiceEvenAcrossSittings() {
    Plan plan = Studies.byHeight("preset=reference vary.w=0.2:0.7");
    for (long runs : new long[] {1500, 3000}) {
      Studies.run(
          plan, folder, runs, Studies.landscape(trial -> trial.parameters().get(Parameter.W)));
    }
    assertThat(Studies.results(folder))
        .hasSizeGreaterThan(1000)
        .extracting(Result::parameters)
        .doesNotHaveDuplicates();
  }

  @Test
  void noRunIsMadeTwice() {
    List<List<Object>> made = new ArrayList<>();
    Studies.run(
        Studies.byHeight(""),
        folder,
        3000,
        Studies.landscape(
            trial -> {
              made.add(List.of(trial.parameters(), trial.seed()));
              return Studies.luck(trial);
            }));
    assertThat(made).hasSizeGreaterThan(2000).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aRefinementStaysNearItsStartAndIsNeverWorse(int seed) {
    Parameters needle = Parameters.parse("X=30 Y=50 w=0.5512 k=0.03");
    Plan plan =
        Studies.builder("seed=" + seed)
            .objective("height", outcome -> outcome.get(Measure.COVERAGE))
            .from(needle)
            .build();
    Studies.run(
        plan,
        folder,
        1500,
        Studies.landscape(
            trial -> trial.parameters().equals(needle) ? 0.9 : 0.5 * Studies.luck(trial)));
    assertThat(Studies.top(folder, Ranking.best(1)).get(0).parameters()).isEqualTo(needle);
    assertThat(
            Studies.results(folder).stream()
                .limit(60)
                .filter(result -> result.parameters().get(Parameter.Y) > 35)
                .count())
        .isGreaterThan(50);
  }

  @Test
  void testingManyGivenSetsDoesNotPutOffTheirConfirmation() {
    PlanBuilder plan =
        Studies.builder("").objective("height", outcome -> outcome.get(Measure.COVERAGE));
    IntStream.range(10, 20).forEach(y -> plan.from(Parameters.parse("Y=" + y)));
    Studies.run(plan.build(), folder, 1500, Studies.landscape(trial -> 0.6));
    assertThat(Studies.top(folder, Ranking.best(10))).hasSize(10).allMatch(Result::confirmed);
  }

  @ParameterizedTest
  @ValueSource(longs = {3000, 5000, 7000, 9000})
  void aFirstFindIsConfirmedSoonHoweverLongItTook(long barrenRuns) {
    Plan plan = Studies.byHeight("");
    Set<Parameters> barren = new HashSet<>();
    Studies.run(
        plan,
        folder,
        barrenRuns,
        Studies.landscape(
            trial -> {
              barren.add(trial.parameters());
              return 0.1;
            }));
    Evaluator fertile = Studies.landscape(trial -> barren.contains(trial.parameters()) ? 0.1 : 0.9);
    assertThat(Studies.run(plan, folder, barrenRuns + 700, fertile).headway().value())
        .isEqualTo(0.9);
  }

  @Test
  void conditionsRankByTheWorstAndCountAsRuns() {
    Plan plan = Studies.byHeight("across.contactLoss=0:0.01 across.w=+-0.002");
    Progress progress =
        Studies.run(
            plan,
            folder,
            9000,
            Studies.landscape(
                trial ->
                    trial.parameters().get(Parameter.Y) > 12
                        ? 0.6
                        : trial.parameters().get(Parameter.CONTACT_LOSS) == 0.005 ? 0.1 : 1));
    assertThat(Studies.top(folder, Ranking.best(1)).get(0).summary().score()).isEqualTo(0.6);
    assertThat(Studies.results(folder).stream().mapToLong(Result::runs).sum())
        .isEqualTo(progress.runs());
    assertThat(plan.underConditions(Preset.REFERENCE.parameters()))
        .hasSize(9)
        .containsEntry(
            Condition.Case.parse("w-0.002 contactLoss=0.005", List.of()).orElseThrow(),
            Parameters.parse("w=0.468 contactLoss=0.005"));
  }

  @ParameterizedTest
  @CsvSource({"0.5,999999,has reached 0.5", "2,700,has not risen"})
  void aStopRuleEndsAtTheSameRunHoweverTheSearchWasInterrupted(
      double score, long patience, String reason) {
    List<String> notices = new ArrayList<>();
    List<Long> ends = new ArrayList<>();
    for (List<Long> sittings : List.of(List.of(99_999L), List.of(150L, 333L, 99_999L, 99_999L))) {
      for (long runs : sittings) {
        try (Search search =
            new Search(Studies.byHeight(""), folder.resolve("in" + sittings.size()))) {
          ends.add(
              search
                  .stopAt(score)
                  .patience(patience)
                  .onNotice(notices::add)
                  .run(
                      Studies.landscape(trial -> trial.parameters().get(Parameter.Y) / 32),
                      runs,
                      progress -> {})
                  .runs());
        }
      }
    }
    assertThat(ends.get(0)).isLessThan(9999).isEqualTo(ends.get(3)).isEqualTo(ends.get(4));
    assertThat(notices).isNotEmpty().allMatch(notice -> notice.contains(reason));
  }

  @Test
  void anObjectiveThatGivesNaNIsNamedWithItsSet() {
    Plan plan = Studies.byHeight("method=sweep repeat=9 vary.w=0.25");
    assertThatThrownBy(
            () ->
                Studies.run(
                    plan,
                    folder,
                    99,
                    Studies.landscape(trial -> Studies.luck(trial) < 0.5 ? Double.NaN : 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("height", "NaN", "w=0.25");
  }

  @Test
  void aMeasureThatIsNeverDefinedGetsAnEarlyNotice() {
    List<String> notices = new ArrayList<>();
    try (Search search = new Search(Studies.plan("target.doublingTime=50"), folder)) {
      search
          .onNotice(notices::add)
          .run(Studies.landscape(trial -> Double.NaN), 700, progress -> {});
    }
    assertThat(notices).singleElement().asString().contains("doublingTime");
  }

  @Test
  void patienceCountsFromTheFirstConfirmedScore() {
    try (Search search = new Search(Studies.byHeight(""), folder)) {
      search.patience(100).run(Studies.landscape(Studies::luck), 99_999, progress -> {});
    }
    assertThat(Studies.top(folder, Ranking.best(1)).get(0).confirmed()).isTrue();
  }

  @Test
  void theBestScoreIsThatOfTheFirstSetWhereverASearchStops() {
    for (long runs = 1000; runs < 3000; runs += 37) {
      Progress end =
          Studies.run(Studies.byHeight(""), folder, runs, Studies.landscape(Studies::luck));
      assertThat(end.headway().value())
          .isEqualTo(Studies.top(folder, Ranking.best(1)).get(0).summary().score());
    }
  }

  @Test
  void theNextBatchIsUnderWayWhileOneIsScored() {
    Evaluator landscape = Studies.landscape(Studies::luck);
    AtomicLong submitted = new AtomicLong();
    List<Long> ahead = new ArrayList<>();
    Evaluator counting =
        new Evaluator() {
          @Override
          public Future<?> submit(List<Trial> trials, Sink sink) {
            submitted.addAndGet(trials.size());
            return landscape.submit(trials, sink);
          }

          @Override
          public void close() {}
        };
    AtomicLong scored = new AtomicLong();
    Plan plan =
        Studies.builder("")
            .objective(
                "height",
                outcome -> {
                  ahead.add(submitted.get() - scored.incrementAndGet());
                  return outcome.get(Measure.COVERAGE);
                })
            .build();
    Studies.run(plan, folder, 3000, counting);
    assertThat(ahead.subList(0, 2500).stream().filter(runs -> runs == 0).count())
        .as("times that the workers had nothing left")
        .isLessThan(3);
  }

  @Tag("long")
  @Test
  void aGivenSetDoesNotYieldToTheLuckOfWorseOnes() {
    Parameters given = Parameters.parse("w=0.46");
    assertThat(
            IntStream.rangeClosed(1, 12)
                .parallel()
                .filter(
                    seed -> {
                      Path study = folder.resolve("study" + seed);
                      Studies.run(
                          Studies.byHeight("start.1=w=0.46 seed=" + seed),
                          study,
                          6000,
                          Studies.landscape(
                              trial ->
                                  Studies.luck(trial)
                                          < (trial.parameters().equals(given) ? 0.8 : 0.65)
                                      ? 1
                                      : 0));
                      return !Studies.top(study, Ranking.best(1)).get(0).parameters().equals(given);
                    }))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aGivenSetYieldsToABetterOne(int seed) {
    Studies.run(
        Studies.byHeight("start.1=w=0.46 seed=" + seed),
        folder,
        4000,
        Studies.landscape(
            trial ->
                Studies.luck(trial) < (trial.parameters().get(Parameter.Y) == 16 ? 0.6 : 0.95)
                    ? 1
                    : 0));
    assertThat(Studies.top(folder, Ranking.best(1)).get(0).parameters().get(Parameter.Y))
        .isNotEqualTo(16);
  }
}
