package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.objective.RegenerationObjective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectiveTest {
  private static final String LIMBS = "Y=22 w=0.358 G=1.7705 R=1.6323";
  private static final String COLONY =
      "X=2 Y=6 w=0.596 G=-0.2993 R=-0.4503 Ro=0.1262 skin=true radius=7";
  private static final String HEALER = "X=11 Y=18 w=0.5977 G=1.1306 R=1.0016 cutStep=200";

  private static Summary judge(String settings, String set, int seeds) {
    Plan plan = Studies.plan(settings);
    try (PoolEvaluator pool = new PoolEvaluator(2)) {
      return Summary.of(
          pool.run(
              IntStream.range(0, seeds)
                  .mapToObj(seed -> new Trial(Parameters.parse(set), seed, plan.steps()))
                  .toList()),
          plan.objective());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "limbs," + LIMBS + ",0.85",
    "replication," + COLONY + ",0.9",
    "regeneration," + HEALER + ",0.6"
  })
  void aTrueFindScoresHigh(String objective, String set, double least) {
    assertThat(
            judge("objective=" + objective, set, objective.equals("replication") ? 2 : 32).score())
        .isGreaterThan(least);
  }

  @ParameterizedTest
  @CsvSource({
    "limbs,a carved and frozen disc,X=5 Y=24 w=0.236 G=1.7682 R=1.1743",
    "limbs,a net full of holes,X=7 Y=14 w=0.4569 G=1.3126 R=1.2048 Ro=1.9569",
    "replication,boiling noise,X=9 Y=14 w=0.4063 G=1.3879 R=1.0518 Ro=1.9828",
    "replication,boiling noise from a small disc,X=9 Y=14 w=0.4063 G=1.3879 R=1.0518 Ro=1.9828 radius=7",
    "replication,a disc that shatters once,X=5 Y=16 w=0.2458 G=1.2953 R=1.7621 Ro=2.8177 death=anywhere",
    "replication,a churning front that leaves frozen debris,X=10 Y=15 w=1.4659 G=-0.7037 R=-0.9615 Ro=0.1849 k=0.01 formula=2 radius=7",
    "regeneration,a full grid,w=0.4 cutStep=200",
    "regeneration,boiling noise,death=anywhere cutStep=200",
    "regeneration,a body that the cut misses,w=0.48 cutStep=200",
    "regeneration,a frozen stump,R=-9 G=9 cutStep=200"
  })
  void aDecoyScoresLow(String objective, String decoy, String set) {
    assertThat(judge("objective=" + objective, set, 8).score()).as(decoy).isLessThan(0.25);
  }

  @Test
  void growthOfTheUncutSideAloneIsNoRegeneration() {
    Map<Measure, Double> measured =
        Map.of(
            Measure.AMPUTATED,
            600.0,
            Measure.REGROWN,
            0.0,
            Measure.UNCUT,
            900.0,
            Measure.RECOVERY_STEPS,
            10.0,
            Measure.COVERAGE,
            0.1);
    assertThat(
            new RegenerationObjective()
                .score(new Outcome(Fate.LIMBS, m -> measured.getOrDefault(m, 1.0))))
        .isLessThan(0.03);
  }

  @Test
  void theReferenceIsLimbedOnAboutThreeSeedsInFour() {
    assertThat(judge("", "", 200).success()).isBetween(0.65, 0.83);
  }

  @Test
  void aLateDeathOutranksAnEarlyOne() {
    Objective limbs = Studies.plan("").objective();
    assertThat(limbs.score(new Outcome(Fate.EXTINCT, m -> 300)))
        .isGreaterThan(limbs.score(new Outcome(Fate.EXTINCT, m -> 30)));
  }

  @Test
  void usersTargetsAndWeightsCount() {
    assertThat(judge("objective=paper target.dispersion=140", "", 4).score())
        .isLessThan(0.6 * judge("objective=paper", "", 4).score());
    assertThat(judge("target.holes=10:", "w=0.46", 4).score())
        .isGreaterThan(2 * judge("target.holes=10:", "", 4).score());
    String both = "target.holes=10: target.components=1 ";
    assertThat(judge(both + "weight.components=9", "", 4).score())
        .isGreaterThan(judge(both, "", 4).score());
  }

  @Test
  void theIntervalIsStudents() {
    List<Outcome> runs =
        DoubleStream.of(0.4, 0.5, 0.6)
            .mapToObj(value -> new Outcome(Fate.SPOT, m -> value))
            .toList();
    assertThat(Summary.of(runs, outcome -> outcome.get(Measure.COVERAGE)).scoreLow())
        .isCloseTo(0.5 - 4.3027 * 0.1 / Math.sqrt(3), within(1e-4));
  }
}
