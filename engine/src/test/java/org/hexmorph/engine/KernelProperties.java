package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Run once for each vector width. Agreeing with the scalar kernel, they agree with each other. */
class KernelProperties {
  @Test
  void runsAtTheWidthAskedFor() {
    assertThat(Kernel.preferred())
        .hasToString("vector (" + Integer.getInteger("hexmorph.vectorBits") + "-bit)");
  }

  @Property(tries = 60, seed = "1")
  void potentialsFollowTheModel(@ForAll long seed) {
    Scene scene = Scene.of(seed);
    Simulation simulation = scene.start(Kernel.preferred());
    Transcription model = new Transcription(scene.parameters());
    for (int step = 0; step < 6; step++) {
      double[] expected = model.propagate(simulation.body());
      float[] actual = simulation.potentials();
      assertThat(IntStream.range(0, actual.length).mapToDouble(i -> actual[i]).toArray())
          .containsExactly(expected, within(1e-4));
      simulation.advance();
    }
  }

  @Property(tries = 120, seed = "2")
  void vectorAndScalarAgreeBitForBit(@ForAll long seed) {
    Scene scene = Scene.of(seed);
    assertSameRun(scene.start(Kernel.preferred()), scene.start(Kernel.scalar()));
  }

  @Property(tries = 120, seed = "5")
  void faultsAgreeBitForBitAndLeaveNothingBehind(@ForAll long seed) {
    Scene scene = Scene.of(seed, 34).faulty();
    Simulation reused = Scene.of(~seed, 34).faulty().start(Kernel.preferred());
    reused.advanceTo(5);
    reused.restart(scene.parameters(), scene.seed(), scene.body());
    assertSameRun(reused, scene.start(Kernel.scalar()));
  }

  @Property(tries = 120, seed = "6")
  void layersAgreeBitForBitAndLeaveNothingBehind(@ForAll long seed) {
    Simulation reused = Scene.of(~seed, 34).faulty().layered().start(Kernel.preferred());
    reused.advanceTo(5);
    for (Scene next :
        List.of(
            Scene.of(seed + 1, 34),
            Scene.of(seed, 34).layered(),
            Scene.of(seed + 2, 34).faulty().layered())) {
      reused.restart(next.parameters(), next.seed(), next.body());
      assertSameRun(reused, next.start(Kernel.scalar()));
    }
  }

  @Property(tries = 120, seed = "7")
  void formulasAgreeBitForBitAndLeaveNothingBehind(@ForAll long seed) {
    Random random = new Random(seed);
    Simulation reused = Scene.of(~seed, 34).under("cellAge-sumX").start(Kernel.preferred());
    reused.advanceTo(5);
    for (Scene plain : List.of(Scene.of(seed, 34), Scene.of(seed, 34).faulty().layered())) {
      Scene next = plain.under("sumX-w*sumY+0.01*" + RandomFormula.of(random).text());
      reused.restart(next.parameters(), next.seed(), next.body());
      assertSameRun(reused, next.start(Kernel.scalar()));
    }
  }

  @Property(tries = 200, seed = "8")
  void aFormulaIsWhatItsPlainEvaluationGives(@ForAll long seed) {
    RandomFormula formula = RandomFormula.of(new Random(seed));
    Scene scene = Scene.of(seed, 30);
    Scene idle =
        new Scene(
            scene.parameters().with("R=-9999 G=9999 Ro=99999 k=0 cutStep=0"), scene.body(), seed);
    Function<String, float[]> potentials =
        text -> idle.under(text).start(Kernel.preferred()).potentials();
    Map<String, float[]> senses = new HashMap<>();
    RandomFormula.SENSES.forEach(sense -> senses.put(sense, potentials.apply(sense)));
    float[] actual = potentials.apply(formula.text() + "-0*sum(1)");
    float w = (float) idle.parameters().get(Parameter.W);
    for (int i = 0; i < actual.length; i++) {
      int cell = i;
      float expected = formula.value().apply(name -> name.equals("w") ? w : senses.get(name)[cell]);
      assertThat(Float.compare(actual[i] + 0f, expected + 0f)).as(formula.text()).isZero();
    }
  }

  @Property(tries = 120, seed = "3")
  void aReusedSimulationForgetsItsPast(@ForAll long seed) {
    Simulation reused = Scene.of(seed, 34).start(Kernel.preferred());
    for (int i = 1; i < 4; i++) {
      Scene next = Scene.of(seed + i, 34);
      reused.restart(next.parameters(), next.seed(), next.body());
      assertSameRun(reused, next.start(Kernel.scalar()));
    }
  }

  @Property(tries = 120, seed = "4")
  void anInterventionLeavesNoStaleTokens(@ForAll long seed) {
    Simulation simulation = Scene.of(seed, 30).start(Kernel.preferred());
    for (int i = 1; i < 5; i++) {
      Scene next = Scene.of(seed + i, 30);
      Parameters parameters = next.parameters().with(Parameter.CUT_STEP, 0);
      simulation.advance();
      simulation.intervene(parameters, next.body());
      if (parameters.get(Parameter.K) == 0) {
        assertThat(simulation.potentials())
            .isEqualTo(new Scene(parameters, next.body(), 0).start(Kernel.scalar()).potentials());
      }
    }
  }

  @Test
  void aSeedMeansTheSameRunEverywhere() {
    Simulation simulation = new Simulation(Preset.REFERENCE.parameters(), 1);
    simulation.advanceTo(400);
    assertThat(simulation.area()).isEqualTo(698);
  }

  private static void assertSameRun(Simulation one, Simulation other) {
    for (int step = 0; step < 12; step++) {
      assertThat(one.body()).isEqualTo(other.body());
      assertThat(one.potentials()).isEqualTo(other.potentials());
      one.advance();
      other.advance();
    }
  }
}
