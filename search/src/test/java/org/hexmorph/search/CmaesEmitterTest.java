package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Trial;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CmaesEmitterTest {
  @TempDir Path folder;

  /** Bodies that grow with w, and beyond w = 0.5 fail to heal ever more often. */
  private static double riskySlope(Trial trial) {
    double w = trial.parameters().get(Parameter.W);
    return Studies.luck(trial) < 2 * (w - 0.5) ? 0 : 0.6 + 0.1 * w;
  }

  /** Healers whose form has so many cells, or that never heal where that is 0. */
  private static Evaluator healers(ToDoubleFunction<Trial> cells) {
    return Studies.answering(
        trial -> {
          double area = cells.applyAsDouble(trial);
          return new Outcome(
              Fate.SPOT,
              measure ->
                  switch (measure) {
                    case FORM_AREA, ACTIVE_CELLS -> area;
                    case HEALINGS -> area > 0 ? 3 : 0;
                    default -> 1;
                  });
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void itEndsOnTheSafeSideOfARiskySlope(int seed) {
    Studies.run(
        Studies.byHeight("method=cmaes seed=" + seed),
        folder,
        4000,
        Studies.landscape(CmaesEmitterTest::riskySlope));
    assertThat(Studies.top(folder, Ranking.best(1)).get(0).parameters().get(Parameter.W))
        .isBetween(0.4, 0.56);
  }

  /** A plateau, and far from it a slope that begins lower and ends higher. */
  private static double twoHills(Trial trial) {
    double x = trial.parameters().get(Parameter.X);
    double y = trial.parameters().get(Parameter.Y);
    if (x <= 3 && y <= 8) {
      return 0.7;
    }
    return x >= 13 ? Math.min(0.9, 0.6 + 0.05 * (y - 20)) : 0;
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itRestartsFromAnotherFindOnceItHasClimbedOneHill(int seed) {
    Studies.run(
        Studies.builder("method=cmaes seed=" + seed)
            .put("start.1", "X=2 Y=7")
            .put("start.2", "X=14 Y=20")
            .objective("height", outcome -> outcome.get(Measure.COVERAGE))
            .build(),
        folder,
        12_000,
        Studies.landscape(CmaesEmitterTest::twoHills));
    assertThat(Studies.top(folder, Ranking.best(1)).get(0).summary().score()).isGreaterThan(0.8);
  }

  @Test
  void aSearchForHealersResumesExactlyThroughItsRestarts() {
    Plan plan = Studies.plan("objective=homeostasis");
    ToDoubleFunction<Trial> cells = trial -> 1000 * riskySlope(trial);
    Studies.run(plan, folder.resolve("whole"), 12_000, healers(cells));
    for (long runs = 3000; runs <= 12_000; runs += 1500) {
      Studies.run(plan, folder.resolve("parts"), runs, healers(cells));
    }
    assertThat(Studies.top(folder.resolve("whole"), Ranking.best(1)).get(0).summary().success())
        .isPositive();
    assertThat(Studies.dump(folder.resolve("parts")).equals(Studies.dump(folder.resolve("whole"))))
        .isTrue();
  }

  /** The score rises with w, as the form grows, but the overlap falls. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itPrizesOverlapToSpareAboveALittleMoreSize(int seed) {
    Studies.run(
        Studies.plan("objective=homeostasis method=cmaes start.1=w=0.5 vary.w=0:1 seed=" + seed),
        folder,
        3000,
        Studies.answering(
            trial -> {
              double w = trial.parameters().get(Parameter.W);
              return new Outcome(
                  Fate.SPOT,
                  measure ->
                      switch (measure) {
                        case FORM_AREA, ACTIVE_CELLS -> 600 + 100 * w;
                        case HEALINGS -> 3;
                        case OVERLAP -> 0.96 - 0.1 * w;
                        default -> 1;
                      });
            }));
    try (Study study = Study.open(folder)) {
      assertThat(
              study.sample(1000).stream()
                  .mapToDouble(result -> result.parameters().get(Parameter.W))
                  .average()
                  .orElseThrow())
          .isLessThan(0.4);
    }
  }
}
