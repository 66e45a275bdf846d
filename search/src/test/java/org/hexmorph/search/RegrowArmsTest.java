package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.space.Genes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegrowArmsTest {
  private static final String STARFISH = "X=10 Y=17 w=0.5344 G=1.2712 R=1.286 fade=0.0099";
  private static final String DECOY = "G=1.3 R=1.27 fade=0.01";
  private static final String FOUR_ARMS =
      "X=10 Y=17 w=0.5397 G=1.0331 R=1.2599 fade=0.0113 radius=7 coreX=13 coreY=45 coreW=0.248"
          + " coreG=2.0407 coreR=2.9433 coreRo=8.7676 coreK=0.0337 coreDeath=boundary"
          + " coreGrowth=simultaneous";

  private static Plan plan(String more) {
    return Studies.plan(("objective=regrow-arms " + more).strip());
  }

  private static List<Outcome> tried(Plan plan, String set, int seeds) {
    try (PoolEvaluator pool = new PoolEvaluator(2)) {
      return new Judge(plan, pool)
          .outcomes(
              Parameters.parse(plan.objective().experiment().settings().toString()).with(set),
              1,
              seeds)
          .get(Condition.Case.NONE);
    }
  }

  /** The passes of 40 seeds are from a second implementation, with its own generator. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({STARFISH + ",35", "G=1.3 R=1.22 fade=0.02,32", FOUR_ARMS + ",20", DECOY + ",0"})
  void passesAsOftenAsAPlainImplementation(String set, int passes) {
    Plan plan = plan("");
    double share = passes / 40.0;
    assertThat(Summary.of(tried(plan, set, 40), plan.objective()).success())
        .isCloseTo(share, within(2.5 * Math.sqrt(share * (1 - share) * 2 / 40)));
  }

  @Test
  void givingUpEarlyChangesNoVerdict() {
    Plan plan = plan("");
    List<Outcome> staged = tried(plan, FOUR_ARMS, 8);
    Parameters set =
        Parameters.parse(plan.objective().experiment().settings().toString()).with(FOUR_ARMS);
    List<Boolean> verdicts = staged.stream().map(plan.objective()::succeeds).toList();
    assertThat(IntStream.rangeClosed(1, 8).mapToObj(i -> new Assay().run(new Trial(set, i, 1600))))
        .map(plan.objective()::succeeds)
        .isEqualTo(verdicts)
        .contains(true, false);
    assertThat(staged).anyMatch(run -> run.get(Measure.TIME_STEP) < 1600);
  }

  @Test
  void anotherNumberOfArmsIsGivenUpAtItsForm() {
    Plan five = plan("target.arms=5");
    Plan six = plan("target.arms=6");
    assertThat(tried(five, STARFISH, 2))
        .allMatch(run -> run.get(Measure.TIME_STEP) == 400)
        .noneMatch(five.objective()::succeeds);
    assertThat(tried(six, STARFISH, 4)).anyMatch(six.objective()::succeeds);
    assertThatThrownBy(() -> plan("target.arms=2")).hasMessageContaining("at least 3");
  }

  @Test
  void longerArmsScoreHigher() {
    Plan plan = plan("");
    double[] best =
        List.of(STARFISH, "G=1.3 R=1.22 fade=0.02").stream()
            .mapToDouble(
                set ->
                    tried(plan, set, 4).stream()
                        .filter(plan.objective()::succeeds)
                        .mapToDouble(plan.objective()::score)
                        .max()
                        .orElseThrow())
            .toArray();
    assertThat(best[0]).isGreaterThan(best[1] + 0.02);
  }

  @Test
  void aCoreIsSearchedInTheUnitsOfASmallBody() {
    Plan both =
        plan(
            "vary.coreX=1:63 vary.coreY=4:64:log vary.coreW=0.0001:100 vary.coreG=-1e6:1e6"
                + " vary.coreR=-1e6:1e6 vary.coreRo=-1e6:1e6 vary.coreK=0:0.7");
    Genes genes = new Genes(both.space(), Objectives.units(both));
    Random random = new Random(1);
    List<Parameters> drawn =
        IntStream.range(0, 200)
            .mapToObj(i -> genes.decode(genes.random(random)).orElseThrow())
            .toList();
    assertThat(drawn)
        .filteredOn(
            set -> set.get(Parameter.CORE_W) < 1.5 && Math.abs(set.get(Parameter.CORE_R)) < 100)
        .hasSizeGreaterThan(120);
    assertThat(drawn).allMatch(set -> genes.decode(genes.encode(set)).orElseThrow().equals(set));
  }

  @Test
  void oneLayerHasNoCoreToVaryOrToShow() {
    assertThat(PlanKeys.written(Studies.plan("objective=limbs")).keySet())
        .contains("set.layers")
        .noneMatch(key -> key.contains("core") || key.contains("fade"));
    assertThat(plan("").space().varied()).containsKey(Parameter.FADE);
    assertThat(plan("set.layers=1").space().varied()).doesNotContainKey(Parameter.FADE);
    assertThatThrownBy(() -> Studies.plan("vary.fade=0:0.1"))
        .hasMessage("fade cannot vary, as only a body with a core has it; add set.layers=2.");
  }
}
