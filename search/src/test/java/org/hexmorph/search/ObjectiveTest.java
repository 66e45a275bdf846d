package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectiveTest {
  private static final String LIMBS = "Y=22 w=0.358 G=1.7705 R=1.6323";
  private static final String COLONY =
      "X=2 Y=6 w=0.596 G=-0.2993 R=-0.4503 Ro=0.1262 skin=true radius=7";
  private static final String HEALER = "X=11 Y=18 w=0.5977 G=1.1306 R=1.0016 cutStep=200";

  private static final String SPOTS =
      "X=14 Y=20 w=0.304 G=2.6631 R=5.7822 Ro=19.5025 k=0.206 death=anywhere growth=simultaneous";
  private static final String HEALING_SPOT =
      "X=44 Y=60 w=0.3625 G=11.0026 R=10.2091 Ro=79.7821 k=0.05 death=anywhere";

  /** As a search would: with the objective's own start, interventions and limits. */
  private static List<Outcome> tried(String settings, String set, int seeds) {
    Plan plan = Studies.plan(settings);
    try (PoolEvaluator pool = new PoolEvaluator(2)) {
      return new Judge(plan, pool)
          .outcomes(
              Parameters.parse(set).with(plan.objective().experiment().settings().toString()),
              1,
              seeds)
          .get(Condition.Case.NONE);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "objective=fission," + SPOTS + ",0.5,0.75",
    "objective=homeostasis," + HEALING_SPOT + ",0.6,1",
    "objective=limbs target.limbs=4,X=8 Y=20 w=0.3704 G=1.7999 R=1.5222 Ro=3.934,0.6,0.5"
  })
  void whatLastsScoresHigh(String settings, String set, double score, double success) {
    Summary summary = Summary.of(tried(settings, set, 16), Studies.plan(settings).objective());
    assertThat(summary.score()).isGreaterThan(score);
    assertThat(summary.success()).isGreaterThanOrEqualTo(success);
  }

  @ParameterizedTest
  @CsvSource({
    "fission,the paper's replicator,w=0.5 X=9 G=1.37 R=1.35 Ro=1.7",
    "fission,a daughter that founds nothing,X=19 Y=43 w=0.3244 G=3.7459 R=1.7878 Ro=4.5044 k=0.02 growth=simultaneous",
    "fission,frozen debris,X=10 Y=15 w=1.4659 G=-0.7037 R=-0.9615 Ro=0.1849 k=0.01 formula=2",
    "fission,a ring that breaks up once,X=16 Y=25 w=0.2172 G=-0.7094 R=8.244 Ro=26.7271 k=0.17 death=anywhere",
    "fission,boiling noise,X=9 Y=14 w=0.4063 G=1.3879 R=1.0518 Ro=1.9828",
    "fission,a disc that shatters once,X=5 Y=16 w=0.2458 G=1.2953 R=1.7621 Ro=2.8177 death=anywhere",
    "fission,a swarm of crumbs,X=2 Y=10 w=19.4351 G=-27.9617 R=-27.5228 Ro=-3.2885 k=0.2242 death=anywhere formula=2",
    "homeostasis,the paper's healer,G=1.42 R=1.2",
    "homeostasis,a sponge,X=10 Y=17 w=0.5692 G=1.1668 R=1.0377 Ro=7.0607",
    "homeostasis,a crystal,X=39 Y=54 w=0.2126 G=25.7702 R=-9.4178 Ro=141.2149 k=0.1 death=anywhere growth=simultaneous",
    "homeostasis,a slow grower,X=4 Y=11 w=1.2306 G=-4.1772 R=-8.8452 Ro=-2.7924 growth=simultaneous",
    "limbs target.limbs=3,a frozen wheel,X=8 Y=16 w=0.5473 G=1.1986 R=0.6956 Ro=1.4342",
    "limbs target.limbs=4,a carved and frozen disc,X=5 Y=24 w=0.236 G=1.7682 R=1.1743",
    "limbs target.limbs=4,a net full of holes,X=7 Y=14 w=0.4569 G=1.3126 R=1.2048 Ro=1.9569"
  })
  void whatDoesNotLastScoresLow(String objective, String decoy, String set) {
    Summary summary =
        Summary.of(
            tried("objective=" + objective, set, 12),
            Studies.plan("objective=" + objective).objective());
    assertThat(summary.score()).as(decoy).isLessThan(0.25);
    assertThat(summary.success()).as(decoy).isLessThan(0.1);
  }

  @Test
  void limbsThatStopGrowingAreTheSameAtTenTimesTheHorizon() {
    Parameters stopping = Parameters.parse("X=6 w=0.364 G=1.4771 R=1.1178 Ro=7.8882");
    Outcome grown = new Assay().run(new Trial(stopping, 1, 400));
    Outcome later = new Assay().run(new Trial(stopping, 1, 4000));
    Objective still =
        Studies.plan("objective=limbs target.limbs=4 target.turnover=:0.02").objective();
    assertThat(List.of(grown, later)).allMatch(still::succeeds);
    assertThat(tried("objective=limbs", Preset.FOUR_LIMBS.parameters().toString(), 4))
        .noneMatch(still::succeeds);
  }

  @Test
  void givingUpEarlyCostsTheDividingSpotsNoOffspring() {
    List<Outcome> staged = tried("objective=fission", SPOTS, 8);
    Parameters spots = Parameters.parse(SPOTS + " radius=7 isolateStep=500");
    assertThat(
            IntStream.range(0, 8)
                .parallel()
                .mapToObj(
                    i -> new Assay().run(new Trial(spots, i + 1, 2500)).get(Measure.OFFSPRING)))
        .isEqualTo(staged.stream().map(run -> run.get(Measure.OFFSPRING)).toList());
  }

  @Test
  void aTargetNarrowsAnObjectiveAndKeepsItsGuard() {
    Outcome round = tried("objective=homeostasis", HEALING_SPOT, 1).get(0);
    Outcome stump = tried("objective=homeostasis", "R=-9 G=9", 1).get(0);
    Objective shaped = Studies.plan("objective=homeostasis target.circularity=:0.4").objective();
    Objective plump = Studies.plan("objective=homeostasis target.circularity=0.4:").objective();
    assertThat(List.of(shaped.succeeds(round), plump.succeeds(round), plump.succeeds(stump)))
        .containsExactly(false, true, false);
    assertThat(shaped.score(round)).isLessThan(0.2 * plump.score(round));
  }

  @ParameterizedTest
  @CsvSource({
    "circularity=1,0.07,false",
    "circularity=1,0.9,true",
    "circularity=1,1.3,false",
    "circularity=0.09,0.02,true",
    "limbs=5,4,false",
    "limbs=5,5,true",
    "holes=10,11,true",
    "holes=3:,2,false"
  })
  void aTargetIsMetOnlyNearItsValue(String target, double value, boolean met) {
    assertThat(
            Studies.plan("target." + target)
                .objective()
                .succeeds(new Outcome(Fate.SPOT, measure -> value)))
        .isEqualTo(met);
  }

  @Test
  void theCutFollowsTheBodyOntoAnotherGrid() {
    assertThat(PlanKeys.written(Studies.plan("objective=regeneration set.size=300")))
        .containsEntry("set.cutRows", "140");
    assertThat(PlanKeys.written(Studies.plan("objective=regeneration")))
        .containsEntry("set.cutRows", "65");
  }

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
            Studies.plan("objective=regeneration")
                .objective()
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
  void perfectRunsStillLeaveRoomForARareFailure() {
    Summary perfect =
        Summary.of(Collections.nCopies(20, new Outcome(Fate.SPOT, m -> 1)), outcome -> 0.9);
    assertThat(
            new double[] {
              perfect.scoreLow(), perfect.scoreHigh(), perfect.successLow(), perfect.successHigh()
            })
        .containsExactly(new double[] {0.9 * 0.8316, 1 - 0.1 * 0.8316, 0.8316, 1}, within(1e-4));
  }

  @Test
  void aScoreOfZerosAndOnesHasTheIntervalOfItsSuccess() {
    Summary half =
        Summary.of(
            IntStream.range(0, 10).mapToObj(i -> new Outcome(Fate.SPOT, m -> i % 2)).toList(),
            outcome -> outcome.get(Measure.COVERAGE));
    assertThat(
            new double[] {half.scoreLow(), half.scoreHigh(), half.successLow(), half.successHigh()})
        .containsExactly(new double[] {0.1871, 0.8129, 0.1871, 0.8129}, within(2e-4));
  }

  @Test
  void aTargetOnArmsCountsWhatIsSeen() {
    String sixArmed = "X=6 w=0.364 G=1.4771 R=1.1178 Ro=7.8882";
    Objective four = Studies.plan("objective=limbs target.arms=4").objective();
    assertThat(tried("objective=limbs", sixArmed, 6)).noneMatch(four::succeeds);
    assertThat(
            Summary.of(
                    tried("objective=limbs", Preset.FOUR_LIMBS.parameters().toString(), 12), four)
                .success())
        .isGreaterThan(0.6);
  }

  @Test
  void theManualGivesTheLimitThatIsResolved() throws IOException {
    assertThat(Files.readString(Path.of(System.getProperty("project.root"), "docs/objectives.md")))
        .contains(
            String.format(
                Locale.ROOT,
                "beyond %,d cells",
                Studies.plan("").objective().experiment().limits().area()));
  }
}
