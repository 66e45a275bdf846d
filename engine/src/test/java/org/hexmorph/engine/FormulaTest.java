package org.hexmorph.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hexmorph.engine.internal.formula.FormulaParser;
import org.hexmorph.engine.internal.formula.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final String IDLE = "size=30 radius=5 R=-9999 G=9999 Ro=99999 ";

  @Property(tries = 60, seed = "1")
  void thePapersRuleSpelledOutGivesItsPotentials(@ForAll long seed) {
    Scene scene = Scene.of(seed);
    Simulation spelled = scene.under("sum(X) - w*sumY").start(Kernel.preferred());
    Transcription model = new Transcription(scene.under("1").parameters());
    for (int step = 0; step < 6; step++) {
      float[] actual = spelled.potentials();
      assertThat(IntStream.range(0, actual.length).mapToDouble(i -> actual[i]).toArray())
          .containsExactly(model.propagate(spelled.body()), within(1e-4));
      spelled.advance();
    }
  }

  @Property(tries = 60, seed = "2")
  void aCellKnowsItsAgeAndItsNeighbours(@ForAll long seed) {
    Scene scene = Scene.of(seed, 30);
    Simulation run =
        new Scene(
                scene.parameters().with("formula=neighbours+8*cellAge G=2 R=1 Ro=35 cutStep=0"),
                scene.body(),
                seed)
            .start(Kernel.preferred());
    Map<Integer, Integer> ages = new HashMap<>();
    for (int step = 0; step < 12; step++, run.advance()) {
      Set<Integer> live = run.body().cells().boxed().collect(Collectors.toSet());
      ages.keySet().retainAll(live);
      live.forEach(cell -> ages.merge(cell, 0, (age, none) -> age + 1));
      int[] cells = run.body().cells().toArray();
      float[] potentials = run.potentials();
      for (int i = 0; i < cells.length; i++) {
        long neighbours =
            Arrays.stream(Transcription.neighbours(30, cells[i])).filter(live::contains).count();
        assertThat(potentials[i]).isEqualTo((float) (neighbours + 8L * ages.get(cells[i])));
      }
    }
  }

  @Test
  void aStillBodyGoesOnAgeingUpTo255() {
    Simulation run = new Simulation(Parameters.parse(IDLE + "formula=cellAge"), 1);
    run.advanceTo(200);
    assertThat(run.potentials()).containsOnly(199);
    run.advanceTo(400);
    assertThat(run.potentials()).containsOnly(255);
  }

  @Test
  void aCellWhosePotentialIsNoNumberDies() {
    Simulation run =
        new Simulation(Parameters.parse(IDLE + "formula=cellAge/cellAge death=anywhere"), 1);
    run.advance();
    assertThat(run.area()).isZero();
  }

  @Test
  void depthIsWhatFadeIsTakenFor() {
    Simulation faded = new Simulation(Preset.STARFISH.parameters().with("formula=sumX-w*sumY"), 1);
    Simulation spelled =
        new Simulation(
            Preset.STARFISH.parameters().with("formula=sumX-w*sumY-0.015*depth fade=0"), 1);
    faded.advanceTo(100);
    spelled.advanceTo(100);
    assertThat(spelled.body()).isEqualTo(faded.body());
    assertThat(spelled.area()).isGreaterThan(spelled.body().core().orElseThrow().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sumX-w*|at its end: a number, a name or a bracket",
        "sumX-(w*sumY|a bracket is still open",
        "sumX^2|character 5, '^2': there are no powers",
        "sumX-0,5*sumY|decimals take a point",
        "mx(sumX,1)|did you mean max?",
        "sumX-celAge|did you mean cellAge?",
        "sumX-neighbors|did you mean neighbours?",
        "sumX-a*sumY|'a' has no value",
        "sum(17)|no token is older than Y",
        "sumX-depth|add layers=2",
        "sumX-score score=1|name of a column"
      })
  void aMistakeGetsOneSentence(String formula, String sentence) {
    assertThatThrownBy(() -> Parameters.parse("formula=" + formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(sentence);
  }

  @Test
  void itsLimitsAreStated() {
    assertThatThrownBy(() -> Formula.parse("-".repeat(401))).hasMessageContaining("at most 400");
    assertThatThrownBy(() -> Formula.parse("(".repeat(13))).hasMessageContaining("at most 12 deep");
    assertThatThrownBy(
            () ->
                Formula.parse(
                    IntStream.range(0, 13)
                        .mapToObj(i -> "+a" + i)
                        .collect(joining("", "sumX", ""))))
        .hasMessageContaining("at most 12");
  }

  @Test
  void anyTextIsRefusedInASentenceOrRunsAndReadsBack() {
    String[] pieces =
        "sumX|sum(|min(|abs(|(|)|)|,|+|-|*|/|1|0.5|2e|e9|1e99|w|X|cellAge| |.|\u2212|\0|'|="
            .split("\\|", -1);
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < Integer.getInteger("hexmorph.fuzz", 20_000); i++) {
      String text =
          random
              .ints(random.nextInt(1, 9), 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(joining());
      Parameters set;
      try {
        set = Settings.parse(IDLE).with(Parameter.FORMULA, text).complete();
      } catch (InputException e) {
        assertThat(e.sentence()).hasLineCount(1);
        continue;
      }
      accepted++;
      assertThat(Parameters.parse(set.toString())).isEqualTo(set);
      assertThat(FormulaParser.parse("It", set.formula().toString(), List.of("cellAge")))
          .as(text)
          .isEqualTo(
              FormulaParser.parse(
                  "It",
                  Decimals.tidy(text).replaceFirst("^([12])[.,]0*$", "$1"),
                  List.of("cellAge")));
      new Simulation(set, 1).advance();
    }
    assertThat(accepted).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SUMX - (w * sum(Y))|sumX-w*sumY",
        "(sumX-a)-(b-c)|sumX-a-(b-c)",
        "sumX+(a+b)|sumX+(a+b)",
        "+.50*CELLAGE/(2e1*a)|0.5*cellAge/(20*a)",
        "-(sum(3.0)*a)+(-sumX)*b|-(sum(3)*a)+-sumX*b",
        "Min((sumX+1),(abs(-a)-0.1))|min(sumX+1,abs(-a)-0.1)",
        "2.0|2"
      })
  void aFormulaPrintsInOneForm(String typed, String printed) {
    assertThat(Formula.parse(typed)).hasToString(printed).isEqualTo(Formula.parse(printed));
  }

  @Test
  void printingNeverMakesAFormulaTooLong() {
    Formula longest = Formula.parse("sumX" + "+1e9".repeat(99));
    assertThat(Formula.parse(longest.toString())).isEqualTo(longest);
  }

  @Test
  void anAddedTermReadsBackAndComesOffAgain() {
    Random random = new Random(3);
    int tried = 0;
    for (int i = 0; i < 500; i++) {
      String text = RandomFormula.of(random).text();
      if (text.matches(".*(sum|neighbours|cellAge).*")) {
        tried++;
        Formula term = Formula.parseTerm(text);
        Formula base = Formula.PAPERS.get(i % 2);
        double coefficient =
            Double.parseDouble(
                (i % 3 == 0 ? "-" : "") + (1 + random.nextInt(999)) + "e-" + random.nextInt(9));
        Formula sum = Formula.parse(base.plus(coefficient, term).toString());
        assertThat(sum.lastAddition())
            .as(text)
            .contains(new Formula.Addition(base, coefficient, term));
        assertThat(sum.adds(term)).isTrue();
      }
    }
    assertThat(tried).isGreaterThan(300);
  }

  @Test
  void aNewSenseLeavesItsNameToAParameterWithAValue() {
    Function<String, Term> read =
        text -> FormulaParser.parse("It", text, List.of("light", "cellAge"));
    assertThat(read.apply("2*abs(light)").claimed(unset -> false).parts())
        .contains(new Term.Sensed("light"));
    assertThat(read.apply("2*abs(light)").claimed(given -> true).boundTo(given -> 2))
        .isEqualTo(new Term.Constant(4));
    assertThat(read.apply("sum(light)").boundTo(given -> 2)).isEqualTo(read.apply("sum(2)"));
    assertThat(read.apply("Light")).isEqualTo(new Term.Named(Parameter.inFormula("Light")));
    assertThat(read.apply("CellAge").claimed(given -> true)).isEqualTo(new Term.Sensed("cellAge"));
  }
}
