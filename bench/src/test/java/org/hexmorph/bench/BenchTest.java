package org.hexmorph.bench;

import static org.assertj.core.api.Assertions.assertThat;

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
  void onlyALargeAndSteadySlowdownFails() {
    assertThat(Compare.Ratio.of(new double[] {1.2, 1.25, 1.18, 1.3}).isSlowdown()).isTrue();
    assertThat(Compare.Ratio.of(new double[] {1.05, 1.06, 1.05, 1.04}).isSlowdown()).isFalse();
    assertThat(Compare.Ratio.of(new double[] {2, 0.8, 1.5, 0.9}).isSlowdown()).isFalse();
  }
}
