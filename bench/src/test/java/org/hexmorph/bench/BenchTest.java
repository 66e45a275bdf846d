package org.hexmorph.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchTest {
  @ParameterizedTest
  @ValueSource(strings = {"G=50", "G=50 R=0.9 death=anywhere", "G=50 k=0.05"})
  void theBaselineComputesTheSameModel(String erosion) {
    Simulation simulation = new Simulation(Parameters.parse(erosion), 1);
    PlainModel plain = new PlainModel(simulation.parameters());
    plain.restart(simulation.body());
    simulation.advanceTo(5);
    assertThat(plain.run(5)).isEqualTo(simulation.area()).isBetween(1, 1256);
  }

  @Test
  void theBaselineComputesTheSameLayers() {
    Parameters erosion = Parameters.parse("layers=2 G=50 coreG=50 R=1.1 fade=0.1 radius=14");
    Simulation simulation = new Simulation(erosion, 1);
    PlainModel plain = new PlainModel(erosion);
    plain.restart(simulation.body());
    simulation.advanceTo(8);
    assertThat(plain.run(8)).isEqualTo(simulation.area()).isPositive();
    assertThat(simulation.body().core().orElseThrow().count()).isLessThan(simulation.area());
  }

  @Test
  void onlyALargeAndSteadySlowdownFails() {
    assertThat(Compare.isSlowdown(Ratio.of(new double[] {0.83, 0.8, 0.85, 0.77}))).isTrue();
    assertThat(Compare.isSlowdown(Ratio.of(new double[] {0.95, 0.94, 0.95, 0.96}))).isFalse();
    assertThat(Compare.isSlowdown(Ratio.of(new double[] {0.5, 1.25, 0.67, 1.1}))).isFalse();
  }

  @Test
  void aContenderGetsItsSettingAndIsCalledEvenWhenLate() throws Exception {
    Contender small = new Contender("bench.RunBenchmark.scalar;setting=size=16 radius=3");
    assertThat(small.callUntil(System.nanoTime())).isEqualTo(1);
    assertThatThrownBy(() -> new Contender("bench.RunBenchmark.scalar;setting=size=15"))
        .rootCause()
        .hasMessageContaining("size");
  }
}
