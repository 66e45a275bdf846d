package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.strategy.SmallStepMutator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
  @TempDir Path folder;

  private static Plan plan(String settings) {
    return Studies.builder(settings)
        .objective("height", outcome -> outcome.get(Measure.COVERAGE))
        .build();
  }

  private static double luck(Trial trial) {
    return new SplittableRandom(trial.seed()).nextDouble();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ga", "random"})
  void aSteadySetOutranksALuckyOne(String method) {
    Studies.run(
        plan("method=" + method),
        folder,
        4000,
        Studies.landscape(
            trial -> trial.parameters().get(Parameter.Y) < 12 ? 0.6 : luck(trial) < 0.2 ? 1 : 0));
    Result first = Studies.top(folder, Ranking.best(1)).get(0);
    assertThat(first.summary().score()).isEqualTo(0.6);
    assertThat(first.confirmed()).isTrue();
  }

  @Test
  void anOldChampionStaysFirstAndNewNichesKeepComing() {
    Plan plan = plan("");
    ToDoubleFunction<Trial> plateau =
        trial -> trial.parameters().get(Parameter.Y) % 2 == 0 ? 0.9 : 0.1;
    Studies.run(plan, folder, 2000, Studies.landscape(plateau));
    List<Result> early = Studies.top(folder, Ranking.best(1000));
    Studies.run(plan, folder, 30_000, Studies.landscape(plateau));
    List<Result> late = Studies.top(folder, Ranking.best(1000));
    assertThat(late.get(0).id()).isEqualTo(early.get(0).id());
    assertThat(late)
        .hasSizeGreaterThan(3 * early.size())
        .extracting(Result::niche)
        .doesNotHaveDuplicates();
  }

  @Test
  void aRunWithABroaderBatchResumesExactly() {
    Plan plan = plan("");
    Studies.run(plan, folder.resolve("whole"), 56_000, Studies.landscape(SelectionTest::luck));
    for (long runs : new long[] {20_001, 50_100, 53_333, 56_000}) {
      Studies.run(plan, folder.resolve("parts"), runs, Studies.landscape(SelectionTest::luck));
    }
    assertThat(Studies.dump(folder.resolve("parts")).equals(Studies.dump(folder.resolve("whole"))))
        .isTrue();
  }

  @Test
  void theDefaultSearchFindsLimbsThatHoldOnFreshSeeds() {
    Plan plan = Studies.plan("");
    Studies.run(plan, folder, 3000, new PoolEvaluator(2));
    Parameters found = Studies.top(folder, Ranking.best(1)).get(0).parameters();
    try (PoolEvaluator pool = new PoolEvaluator(2)) {
      List<Outcome> fresh =
          pool.run(IntStream.range(0, 60).mapToObj(seed -> new Trial(found, seed, 400)).toList());
      assertThat(Summary.of(fresh, plan.objective()).success()).isGreaterThan(0.74);
    }
  }

  @Test
  void aMapHoldsNoEliteThatItCannotPlace() {
    Studies.run(Studies.plan(Studies.SMALL + "method=map"), folder, 1500, new PoolEvaluator(2));
    assertThat(Studies.top(folder, Ranking.best(200)))
        .hasSizeGreaterThan(10)
        .allMatch(
            elite -> elite.runs() == 14 && !Double.isNaN(elite.summary().mean(Measure.THICKNESS)));
  }

  @Property(tries = 200, seed = "1")
  void stepsReflectIntoTheUnitInterval(@ForAll @DoubleRange(min = -1, max = 2) double value) {
    assertThat(SmallStepMutator.reflect(value))
        .isLessThan(1)
        .isCloseTo(value < 0 ? -value : value > 1 ? 2 - value : value, within(1e-9));
  }
}
