package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.analysis.Judge;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of a second, plain implementation, which had its own random generator. */
@Tag("long")
class LocomotionTest {
  private static final int SEEDS = 60;

  private static List<Outcome> travellers(String set, PlanBuilder builder) {
    Plan plan =
        builder
            .method(Method.SWEEP)
            .objective(Goal.LOCOMOTION)
            .from(Settings.parse(set), Map.of())
            .build();
    try (PoolEvaluator pool = new PoolEvaluator(2)) {
      return new Judge(plan, pool)
          .outcomes(plan.givenSets().get(0), 1, SEEDS).get(Condition.Case.NONE).stream()
              .filter(plan.objective()::succeeds)
              .toList();
    }
  }

  private static double mean(List<Outcome> runs, Measure measure) {
    return runs.stream().mapToDouble(run -> run.get(measure)).average().orElseThrow();
  }

  /** Three standard errors of the difference between our share and theirs of 100. */
  private static Offset<Double> chance(double share) {
    return within(0.02 + 3 * Math.sqrt(share * (1 - share) * (1.0 / SEEDS + 0.01)));
  }

  @ParameterizedTest
  @CsvSource({
    "X=28 Y=64 w=0.3464 G=4.2478 R=3.0879 Ro=11.9315 k=0.0282 fatigue=0.0336,0.99,0.77,48,122",
    "X=20 Y=45 w=0.5276 G=1.8729 R=1.5796 Ro=3.1894 k=0.0171 fatigue=0.0964,0.86,0.10,99,66",
    "X=21 Y=64 w=0.4859 G=2.3653 R=1.7285 Ro=4.4166 fatigue=0.0285,0.93,0.74,68,84",
    "X=7 Y=51 w=0.1932 G=2.2952 R=1.9855 Ro=3.3696 k=0.0007 fatigue=0.0255,0.33,0.16,,",
    "X=4 Y=11 w=0.2755 G=0.0112 R=1.408 Ro=2.3879 death=anywhere growth=simultaneous fatigue=0,0,0,,"
  })
  void glidersTravelAndDecoysDoNot(
      String set, double open, double amongPillars, @Nullable Double speed, @Nullable Double area) {
    List<Outcome> free = travellers(set, Plan.builder());
    assertThat((double) free.size() / SEEDS).isCloseTo(open, chance(open));
    Body pillars =
        StartFile.read(
            Invocation.ROOT.resolve("examples/pillars.png"), Parameters.parse(""), Drawn.WALLS);
    assertThat((double) travellers(set, Plan.builder().draw(Drawn.WALLS, pillars)).size() / SEEDS)
        .isCloseTo(amongPillars, chance(amongPillars));
    // Their speed and area are means over the seeds that travel. One that widens into a front is
    // far larger.
    if (speed != null && area != null) {
      assertThat(mean(free, Measure.SPEED)).isCloseTo(speed, Percentage.withPercentage(8));
      assertThat(List.of(mean(free, Measure.LEAST_AREA), mean(free, Measure.MOST_AREA)))
          .allSatisfy(ours -> assertThat(ours).isCloseTo(area, Percentage.withPercentage(10)));
    }
  }
}
