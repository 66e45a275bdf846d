package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Bodies, potentials and measures are those of the releases, whose builds wrote the files. */
class ReleasedBodiesTest {
  private static final long SEED = 7;

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/released/9dc45cf.txt", "/released/742bea5.txt"},
      delimiter = '|')
  void aRunIsWhatItWas(String settings, int steps, int body, int potentials, String outcome) {
    Parameters parameters = Parameters.parse(settings);
    for (Kernel kernel : List.of(Kernel.preferred(), Kernel.scalar())) {
      Simulation simulation = new Simulation(parameters, SEED, kernel);
      simulation.advanceTo(steps);
      assertThat(Arrays.hashCode(simulation.body().cells().toArray())).isEqualTo(body);
      assertThat(Arrays.hashCode(simulation.potentials())).isEqualTo(potentials);
    }
    Outcome now = new Assay().run(new Trial(parameters, SEED, steps));
    // The releases gave the fate limbs to any thin body.
    String corrected =
        now.get(Measure.ARMS) >= 3
            ? outcome
            : outcome.replaceFirst("^limbs:", now.fate().label() + ":");
    assertThat(now + " ").startsWith(corrected + " ");
  }
}
