package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.analysis.Rung;
import org.hexmorph.search.analysis.Tolerance;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.space.Genes;
import org.hexmorph.search.internal.space.NaturalUnits;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches with terms, on made-up models whose truth is known. */
class LadderTest {
  private static final int RUNS = 12_000;
  private static final Formula PLANTED = Formula.parseTerm("neighbours");

  @TempDir Path folder;

  /** A hill that takes tuning, so that a control which is searched less well would lose. */
  private static double hill(Parameters set) {
    return 0.1
        + 0.45
            / (1
                + Math.abs(set.get(Parameter.Y) - 20) / 4
                + 8 * Math.abs(set.get(Parameter.W) - 0.45));
  }

  private static double coefficient(Parameters set, Formula term) {
    return Stream.iterate(
            set.formula().lastAddition(),
            Optional::isPresent,
            last -> last.orElseThrow().rest().lastAddition())
        .map(Optional::orElseThrow)
        .filter(added -> added.term().equals(term))
        .mapToDouble(Formula.Addition::coefficient)
        .sum();
  }

  private static boolean hasPlanted(Parameters set) {
    return coefficient(set, PLANTED) < -0.02 && coefficient(set, PLANTED) > -0.08;
  }

  /** Even seeds start from a set that is not quite the best. */
  private Path search(int seed, ToDoubleFunction<Parameters> chance) {
    Path study = folder.resolve("study" + seed);
    Studies.run(
        Studies.byHeight("invent=true seed=" + seed + (seed % 2 == 0 ? " start.1=Y=19" : "")),
        study,
        RUNS,
        Studies.landscape(
            trial -> Studies.luck(trial) < chance.applyAsDouble(trial.parameters()) ? 0.9 : 0.02));
    return study;
  }

  @Tag("slow")
  @Test
  void whereNoTermHelpsAtMostOneStudyInTwentySaysThatOneDoes() {
    assertThat(
            IntStream.rangeClosed(1, 40)
                .parallel()
                .filter(
                    seed -> {
                      try (Study study = Study.open(search(seed, LadderTest::hill))) {
                        List<Rung> ladder = Rung.of(study);
                        assertThat(ladder).hasSize(4);
                        return ladder.stream()
                            .anyMatch(
                                rung ->
                                    rung.beaten().stream().anyMatch(other -> other < rung.terms()));
                      }
                    })
                .count())
        .isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aPlantedTermIsFoundAndStandsAloneInRankOne(int seed) {
    try (Study study = Study.open(search(seed, set -> hill(set) + (hasPlanted(set) ? 0.45 : 0)))) {
      List<Rung> ladder = Rung.of(study);
      assertThat(ladder).extracting(Rung::terms).containsExactly(0, 1, 2, 3);
      assertThat(ladder).extracting(Rung::verdict).startsWith("baseline", "better");
      Result first = study.leaders().get(0);
      assertThat(first.id()).isEqualTo(ladder.get(1).result().id());
      assertThat(hasPlanted(first.parameters())).isTrue();
    }
  }

  @Test
  void aRungThatSucceedsMoreOftenAtNoHigherScoreIsNamed() {
    // Without a term every run just fails, and with one two runs in five just pass.
    Studies.run(
        Studies.byHeight("term=neighbours"),
        folder,
        4000,
        Studies.landscape(
            trial ->
                coefficient(trial.parameters(), PLANTED) == 0
                    ? 0.45
                    : Studies.luck(trial) < 0.4 ? 0.6 : 0.02));
    try (Study study = Study.open(folder)) {
      assertThat(study.finding().orElseThrow())
          .contains(
              "so that is rank 1", "the set with 1 term succeeds clearly more often", "against 0%");
    }
  }

  @Test
  void aCoefficientHasATolerance() {
    Plan plan = Studies.byHeight("term=cellAge;neighbours");
    Parameters set = Parameters.parse("formula=sumX-w*sumY+0.001*cellAge-0.05*neighbours");
    try (Evaluator model =
        Studies.landscape(trial -> hasPlanted(trial.parameters()) ? 0.9 : 0.02)) {
      assertThat(Tolerance.of(new Judge(plan, model), set, 1, 4))
          .last()
          .isEqualTo(
              new Tolerance(Parameter.inFormula("*neighbours"), -0.05, -0.07, -0.03, -0.1, 0));
    }
  }

  @Test
  void everyRungIsSearchedAlikeAndItsSetsAreCounted() {
    Path searched = search(1, LadderTest::hill);
    List<Result> rows = Studies.results(searched);
    try (Study study = Study.open(searched)) {
      for (int terms = 0; terms <= 3; terms++) {
        int count = terms;
        List<Result> rung =
            rows.stream()
                .filter(row -> study.plan().space().termCount(row.parameters()) == count)
                .toList();
        assertThat(rung.stream().mapToDouble(Result::runs).sum() / RUNS).isBetween(0.18, 0.32);
        // The batch that was under way at the end has rows, and is not yet counted.
        assertThat(study.setsTried(terms)).isBetween(rung.size() - 130L, (long) rung.size());
      }
    }
  }

  @Test
  void aCensusKeepsTheFewestTermsAndKnowsWhatItSawOnlyWithOne() {
    Plan plan = Studies.plan("method=census term=neighbours;cellAge");
    Function<Trial, Outcome> model =
        trial ->
            trial.parameters().get(Parameter.Y) > 12
                ? new Outcome(
                    Fate.EXTINCT, measure -> measure == Measure.TIME_STEP ? 100 : Double.NaN)
                : KindTest.spotWith(
                    "timeStep=100 "
                        + (coefficient(trial.parameters(), PLANTED) < 0
                            ? "swing=5 rhythm=0.9 period=15"
                            : "holes=0"));
    Studies.run(plan, folder.resolve("whole"), 8000, Studies.answering(model));
    for (int runs : List.of(700, 3333, 8000)) {
      Studies.run(plan, folder.resolve("parts"), runs, Studies.answering(model));
    }
    assertThat(Studies.dump(folder.resolve("parts")))
        .isEqualTo(Studies.dump(folder.resolve("whole")));
    try (Study study = Study.open(folder.resolve("whole"));
        Study parts = Study.open(folder.resolve("parts"))) {
      assertThat(study.leaders())
          .extracting(
              one ->
                  one.summary().kind().orElseThrow()
                      + " "
                      + plan.space().termCount(one.parameters()))
          .containsExactly("pulsing body 1", "living spot 0");
      assertThat(study.sightings("pulsing body").plainSets()).isZero();
      assertThat(study.sightings("living spot").plainSets()).isPositive();
      assertThat(study.setsTried(0))
          .isEqualTo(parts.setsTried(0))
          .isGreaterThan(study.sightings("living spot").plainSets());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "invent=true|sum(3), cellAge, min(cellAge,8), neighbours",
        "invent=true objective=locomotion|sum(3), min(cellAge,8), neighbours",
        "invent=true set.layers=2 set.Y=2 set.X=1|cellAge, min(cellAge,8), neighbours, depth",
        "invent=true term=neighbours;abs(sumX-4)|sum(3), cellAge, min(cellAge,8), neighbours, abs(sumX-4)"
      })
  void itIsOfferedWhatItsRunsCanSenseAndItsFormulaLacks(String settings, String terms) {
    assertThat(PlanKeys.written(Studies.plan(settings))).containsEntry("term", terms);
  }

  @Test
  void aStartingSetKeepsItsTermsAndTheControlHasNone() {
    Parameters set =
        Parameters.parse("w=0.4443 formula=sumX-w*sumY+0.0003659*cellAge-0.06784*neighbours");
    Plan plan = Plan.builder().from(set).term("cellAge").term("neighbours").build();
    assertThat(plan.givenSets()).containsExactly(set);
    assertThat(plan.space().formulas()).containsExactly(Formula.PAPERS.get(0));
    assertThat(Plan.builder().from(set).invent().build().space().termCount(set)).isEqualTo(2);
  }

  @Test
  void theThresholdsMoveWithATerm() {
    Plan plan = Studies.plan("term=neighbours");
    Genes genes = new Genes(plan.space(), NaturalUnits.EDGE);
    double[] plain = genes.encode(Preset.REFERENCE.parameters());
    Parameters moved = genes.decode(genes.terms.withCount(plain, 1, new Random(1))).orElseThrow();
    assertThat(Math.abs(coefficient(moved, PLANTED))).isGreaterThan(0.005);
    assertThat(moved.get(Parameter.R) - Preset.REFERENCE.parameters().get(Parameter.R))
        .isCloseTo(4 * coefficient(moved, PLANTED), within(2e-4));
    assertThat(genes.decode(genes.encode(moved))).contains(moved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "term=neighbors|did you mean neighbours",
        "term=2|the same for every cell",
        "term=min(cellAge|The term 'min(cellAge' has a mistake",
        "term=depth|add layers=2",
        "term=2*cellAge;cellAge/3|is a multiple of 2*cellAge",
        "invent=true term=-neighbours|is a multiple of neighbours",
        "term=sum(40)|no token is older",
        "term=min(cellAge,cap)|'cap' has no value",
        "term=cellAge objective=locomotion|cellAge cannot be added: the formula has it already",
        "invent=true method=map|only by a census",
        "invent=true minimize=Y|only by a census",
        "invent=true method=sweep vary.w=0.4,0.5|only by a census",
        "invent=true across.formula=1,2|would replace",
        "invent=true start.1=formula=sumX-w*sumY+0.1*neighbours start.2=formula=sumX-w*sumY+0.1*neighbours+0.1*sum(2)|offer their other terms",
        "term=cellAge set.formula=sumX-w*sumY-cellAge/500|already",
        "invent=true preset=reference|tuned as a control",
        "invent=perhaps|invent"
      })
  void whatCannotWorkIsRefused(String settings, String cause) {
    assertThatThrownBy(() -> Studies.plan(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aSetThatLacksATermsParameterIsStillTriedOnlyOnce() {
    Studies.run(
        Studies.byHeight(
            "preset=reference vary.w=0.4:0.5:0.01 term=min(cellAge,cap) vary.cap=1:30"),
        folder,
        600,
        Studies.landscape(Studies::luck));
    assertThat(Studies.results(folder)).extracting(Result::parameters).doesNotHaveDuplicates();
  }
}
