package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method promises. */
class StrategyContractTest {
  private static final int RUNS = 1500;

  @TempDir Path folder;

  static Stream<String> methods() {
    return Stream.of(
            "method=ga",
            "method=map",
            "method=random",
            "method=cmaes",
            "method=ga minimize=Y maximize=activeCellCount",
            "method=ga set.formula=sumX-w*sumY+a*sum(2) vary.a=0.00001:0.1:log",
            "method=ga invent=true",
            "method=ga term=sum(n);neighbours vary.n=1:3 start.1=formula=sumX-w*sumY-0.01*neighbours",
            "method=ga across.latency=0,0.1",
            "method=ga start.1=w=0.45 start.2=Y=20",
            "method=ga preset=reference vary.w=0.4:0.5:0.01",
            "method=ga vary.k=0:0.1 vary.skin=false,true vary.growth=queued,simultaneous",
            "method=sweep repeat=3 vary.w=0.4:0.5:0.005 vary.X=4:20:1",
            "method=sweep sample=sobol points=9000 vary.w=0.4:0.5 vary.Y=9:20")
        .map(method -> Studies.SMALL + method);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("methods")
  void neitherThreadsNorStopsChangeAResult(String settings) {
    Plan plan = Studies.plan(settings);
    Progress whole = Studies.run(plan, folder.resolve("whole"), RUNS, new PoolEvaluator(1));
    Studies.run(plan, folder.resolve("parts"), 333, new PoolEvaluator(16));
    for (int stop = 1; stop <= 3; stop++) {
      try (Search search = new Search(plan, folder.resolve("parts"));
          PoolEvaluator pool = new PoolEvaluator(3)) {
        AtomicInteger left = new AtomicInteger(stop);
        search.run(
            pool,
            RUNS,
            progress -> {
              if (left.decrementAndGet() == 0) {
                search.stop();
              }
            });
      }
    }
    assertThat(Studies.run(plan, folder.resolve("parts"), RUNS, new PoolEvaluator(3)))
        .isEqualTo(whole);
    assertThat(Studies.dump(folder.resolve("parts")))
        .isNotEmpty()
        .isEqualTo(Studies.dump(folder.resolve("whole")));
    assertThat(Studies.history(folder.resolve("parts")))
        .isEqualTo(Studies.history(folder.resolve("whole")));
    assertThat(Studies.results(folder.resolve("whole")).stream().mapToLong(Result::runs).sum())
        .isEqualTo(whole.runs())
        .isLessThanOrEqualTo(RUNS);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void anyRowReplaysToItsStoredNumbers(String settings) {
    Plan plan = Studies.plan(settings);
    Studies.run(plan, folder, 600, new PoolEvaluator(2));
    try (PoolEvaluator pool = new PoolEvaluator(1)) {
      Judge judge = new Judge(plan, pool);
      assertThat(Studies.results(folder))
          .isNotEmpty()
          .allSatisfy(
              row ->
                  assertThat(judge.replay(row, false).summary().columns())
                      .isEqualTo(row.summary().columns()));
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aStoredPlanReadsBackAsItself(String settings) {
    PlanBuilder again = Plan.builder();
    PlanKeys.written(Studies.plan(settings)).forEach(again::put);
    assertThat(PlanKeys.written(again.build())).isEqualTo(PlanKeys.written(Studies.plan(settings)));
  }
}
