package org.hexmorph.search.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Simulation;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NaturalUnitsTest {
  private static double edge(String settings) {
    Parameters set = Parameters.parse(settings);
    return Profile.ofStraightEdge(new Partial(set::get, Settings.NONE::formula), 1)
        .edge(set.get(Parameter.W));
  }

  @Test
  void theReferenceEdgeHasItsKnownPotential() {
    assertThat(edge("")).isCloseTo(1.20, within(0.005));
    assertThat(
            Profile.ofStraightEdge(
                    new Partial(Preset.REFERENCE.parameters()::get, Settings.NONE::formula), 1)
                .balance())
        .isEqualTo(0.5);
  }

  /** The engine's own mean over the edge of a wide, still band. */
  @ParameterizedTest
  @ValueSource(strings = {"", "tokens=60", "contactLoss=0.1", "k=0.05"})
  void theEdgeFollowsFaultsAndInheritance(String settings) {
    Parameters still = Parameters.parse(settings + " R=-99 G=99 Ro=999");
    Simulation band = new Simulation(still, 1);
    band.restart(still, 1, Body.of(150, IntStream.range(0, 60 * 150)));
    double sum = 0;
    for (band.advanceTo(20); band.step() < 40; band.advance()) {
      float[] potentials = band.potentials();
      sum += IntStream.range(0, 150).mapToDouble(i -> potentials[i]).average().orElseThrow() / 20;
    }
    assertThat(edge(settings)).isCloseTo(sum, within(0.05));
  }

  @Test
  void theDiscsBalanceFollowsInheritance() {
    Parameters weightless =
        Parameters.parse("X=14 Y=20 k=0.2 radius=7 R=-9999 G=9999 Ro=99999 w=0");
    Profile start = Profile.ofStart(new Partial(weightless::get, Settings.NONE::formula), 1, 0);
    Simulation disc = new Simulation(weightless.with(Parameter.W, start.balance()), 1);
    disc.advanceTo(60);
    assertThat((double) disc.potentials()[disc.area() / 2])
        .isCloseTo(0, within(0.05 * start.highest(0)));
  }

  /** The gene of R, and how many of the start's cells then die in the first step. */
  @ParameterizedTest
  @CsvSource({"0.327,43", "0.645,89"})
  void aThresholdsGeneMeansTheSameWhateverTheAges(double gene, int deaths) {
    for (String ages : List.of("X=6 Y=24", "X=8 Y=16", "X=11 Y=15", "X=12 Y=30")) {
      Map<Parameter, Domain> varied = NaturalUnits.EDGE.space();
      varied.keySet().retainAll(List.of(Parameter.W, Parameter.R));
      Settings fixed = Parameters.parse(ages + " G=50 Ro=50").changes();
      Genes genes = new Genes(new Space(fixed, varied), NaturalUnits.EDGE);
      Simulation start = new Simulation(genes.decode(new double[] {0.55, gene}).orElseThrow(), 1);
      int before = start.area();
      start.advance();
      assertThat(before - start.area()).as(ages).isEqualTo(deaths);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.55, 0.8})
  void theScalingFollowsAFormula(double gene) {
    Map<Parameter, Domain> varied = NaturalUnits.EDGE.space();
    varied.keySet().retainAll(List.of(Parameter.W, Parameter.R));
    Function<String, Parameters> decoded =
        formula ->
            new Genes(
                    new Space(Settings.parse("G=50 Ro=50 formula=" + formula), varied),
                    NaturalUnits.EDGE)
                .decode(new double[] {0.55, gene})
                .orElseThrow();
    Parameters plain = decoded.apply("1");
    Parameters scaled = decoded.apply("3*sumX-6*w*sumY-cellAge");
    assertThat(scaled.get(Parameter.W)).isCloseTo(plain.get(Parameter.W) / 2, within(0.001));
    assertThat(scaled.get(Parameter.R)).isCloseTo(3 * plain.get(Parameter.R), within(0.02));
  }

  @Test
  void theGenesOfHealersReachEveryValueAndReadBackWhicheverCellsDie() {
    Genes genes =
        new Genes(Plan.builder().objective(Goal.HOMEOSTASIS).build().space(), NaturalUnits.FORM);
    for (String settings :
        List.of(
            "X=1 Y=4 w=9.5 formula=2",
            "X=63 Y=64 k=0.05",
            "X=43 Y=63 w=0.3972 G=6.3284 R=5.5296 Ro=20.0051 k=0.0082")) {
      for (String death : List.of("boundary", "anywhere")) {
        Parameters set = Parameters.parse(settings + " radius=10 halveStep=200 death=" + death);
        assertThat(genes.decode(genes.encode(set))).hasValue(set);
      }
    }
  }
}
