package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.analysis.Judge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A census of a made-up model, in which Y decides what a body does. */
class CensusTest {
  private static final int RUNS = 6000;

  @TempDir Path folder;
  private final AtomicLong longRuns = new AtomicLong();

  private Outcome outcome(Trial trial) {
    double y = trial.parameters().get(Parameter.Y);
    boolean whole = trial.steps() == 10_000;
    longRuns.addAndGet(whole ? 1 : 0);
    if (y >= 64) {
      return KindTest.spotWith("swing=5 rhythm=0.9 period=15");
    }
    if (y >= 40 && !whole) {
      return KindTest.spotWith("largeHoles=1"); // It does not last.
    }
    if (y >= 20 && y < 40) { // Seeds disagree.
      return KindTest.spotWith("arms=" + (3 + (int) (4 * Studies.luck(trial))));
    }
    return y < 10 ? KindTest.spotWith("holes=0") : new Outcome(Fate.EXTINCT, measure -> Double.NaN);
  }

  private Evaluator model() {
    return Studies.answering(
        trial -> {
          Outcome outcome = outcome(trial);
          return new Outcome(
              outcome.fate(), measure -> measure == Measure.TIME_STEP ? 100 : outcome.get(measure));
        });
  }

  @Test
  void itListsOneConfirmedSetForEachKindThatLastsAndIsReliable() {
    Progress end = Studies.run(Studies.plan("method=census"), folder, RUNS, model());
    List<Result> kinds = Studies.top(folder, Ranking.best(99));
    assertThat(kinds)
        .extracting(kind -> kind.summary().kind().orElseThrow())
        .containsExactly("pulsing body", "living spot");
    assertThat(kinds).allMatch(kind -> kind.confirmed() && kind.summary().seeds() >= 10);
    assertThat(end.headway().value()).isEqualTo(2);
    assertThat(Studies.history(folder).values()).endsWith(2.0);
    assertThat(longRuns.get()).isLessThan(RUNS / 10);
  }

  @Test
  void aSetThatEndsAtOnceIsOnlyCounted() {
    Progress end = Studies.run(Studies.plan("method=census"), folder, RUNS, model());
    List<Result> rows = Studies.results(folder);
    assertThat(rows).noneMatch(row -> row.stage() == 0 && row.summary().fate() == Fate.EXTINCT);
    assertThat(rows.stream().mapToLong(Result::runs).sum()).isLessThan(end.runs());
  }

  @Tag("slow")
  @Test
  void aListedSetIsReliableAndItsFigureUnbiased() {
    ToDoubleFunction<Parameters> truth =
        set -> 0.3 + 0.7 * new SplittableRandom(set.hashCode()).nextDouble();
    List<Result> listed = new ArrayList<>();
    for (int seed = 1; seed <= 12; seed++) {
      Path study = folder.resolve("study" + seed);
      Studies.run(
          Studies.plan("method=census seed=" + seed),
          study,
          RUNS,
          Studies.answering(
              trial ->
                  Studies.luck(trial) < truth.applyAsDouble(trial.parameters())
                      ? KindTest.spotWith(
                          "timeStep=100 coreCellCount=100 arms="
                              + (3 + (int) trial.parameters().get(Parameter.Y) % 6))
                      : new Outcome(
                          Fate.EXTINCT,
                          measure -> measure == Measure.TIME_STEP ? 100 : Double.NaN)));
      listed.addAll(Studies.top(study, Ranking.best(99)));
    }
    assertThat(listed)
        .hasSizeGreaterThan(40)
        .allMatch(set -> truth.applyAsDouble(set.parameters()) > 0.6);
    assertThat(
            listed.stream()
                .mapToDouble(set -> set.summary().success() - truth.applyAsDouble(set.parameters()))
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.03));
  }

  @Test
  void itResumesExactly() {
    Plan plan = Studies.plan("method=census");
    Studies.run(plan, folder.resolve("whole"), RUNS, model());
    for (int runs : List.of(500, 2222, 4001, RUNS)) {
      Studies.run(plan, folder.resolve("parts"), runs, model());
    }
    assertThat(Studies.dump(folder.resolve("parts")))
        .isEqualTo(Studies.dump(folder.resolve("whole")));
    assertThat(Studies.history(folder.resolve("parts")))
        .isEqualTo(Studies.history(folder.resolve("whole")));
  }

  @Test
  void aSetReplaysToItsStoredNumbersAtEveryStage() {
    Plan plan =
        Studies.plan("method=census preset=heart set.size=32 vary.G=3.0555,3.06,3.07 steps=2100");
    Set<Integer> stages = new TreeSet<>();
    for (int runs : List.of(13, 18)) {
      Studies.run(plan, folder, runs, new PoolEvaluator(2));
      try (Study study = Study.open(folder);
          PoolEvaluator pool = new PoolEvaluator(2)) {
        study.forEach(
            row -> {
              stages.add((int) row.summary().mean(Measure.TIME_STEP));
              assertThat(new Judge(plan, pool).replay(row, false).summary().columns())
                  .isEqualTo(row.summary().columns());
            });
      }
    }
    assertThat(stages).containsExactly(1000, 2000, 2100);
  }

  @ParameterizedTest
  @CsvSource({"peakArea=:300,600", "peakArea=100:400,800", "peakArea=300:,2147483647"})
  void aRunIsGivenUpFarBeyondTheSizeThatIsWanted(String target, int cells) {
    Plan plan = Studies.plan("objective=census target." + target);
    assertThat(plan.trial(Preset.HEART.parameters(), 1).experiment().limits().area())
        .isEqualTo(cells);
  }

  @ParameterizedTest
  @CsvSource({
    "method=census objective=limbs,use a search",
    "method=census steps=999,at least 1000 steps",
    "method=census set.halveStep=200,left alone",
    "objective=limbs target.period=20,at least 1000 steps"
  })
  void whatCouldNeverShowAKindIsRefused(String settings, String cause) {
    assertThatThrownBy(() -> Studies.plan(settings)).hasMessageContaining(cause);
  }
}
