package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The shortcuts that spare a labelling change nothing. */
class LineageTest {
  @Property(tries = 150, seed = "1")
  void randomBodiesHaveTheLinesOfAFullLabelling(@ForAll long seed) {
    Scene scene = Scene.of(seed);
    assertSameLines(scene.start(Kernel.preferred()), scene.start(Kernel.preferred()), 25);
  }

  @Property(tries = 60, seed = "2")
  void limbedBodiesHaveThemThroughCutsAndAcrossTheWrap(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Parameters parameters =
        Preset.REFERENCE
            .parameters()
            .with(Parameter.SIZE, 2 * random.nextInt(14, 32))
            .with(Parameter.W, random.nextDouble(0.45, 0.48))
            .with(Parameter.CUT_ROWS, random.nextInt(1, 20))
            .with(
                random.nextBoolean() ? Parameter.CUT_STEP : Parameter.HALVE_STEP,
                random.nextInt(2, 150));
    assertSameLines(new Simulation(parameters, seed), new Simulation(parameters, seed), 200);
  }

  @Test
  void aBodyPlacedBetweenRowsIsSeenThoughItNeverChanges() {
    Parameters frozen =
        Preset.REFERENCE
            .parameters()
            .with(Parameter.G, 4)
            .with(Parameter.R, -4)
            .with(Parameter.RO, 9);
    Simulation simulation = new Simulation(frozen, 1);
    Observation observation = Observation.of(simulation);
    observation.follow();
    Body bars =
        Body.of(frozen.size(), IntStream.concat(IntStream.range(0, 20), IntStream.range(40, 70)));
    simulation.intervene(frozen, bars);
    simulation.advance();
    observation.follow();
    assertThat(simulation.body()).isEqualTo(bars);
    assertThat(observation.lines()).extracting(Line::area).containsExactly(20, 30);
  }

  private static void assertSameLines(Simulation quick, Simulation full, int steps) {
    Observation shortcut = Observation.of(quick);
    Observation labelled = Observation.of(full);
    for (int step = 0; step < steps; step++) {
      full.world().grid.placings++; // Nothing can be assumed of a placed body.
      shortcut.follow();
      labelled.follow();
      assertThat(shortcut.lines()).isEqualTo(labelled.lines());
      assertThat(shortcut.lineIds()).isEqualTo(labelled.lineIds());
      assertThat(shortcut.absorbed()).isEqualTo(labelled.absorbed());
      assertThat(shortcut.largestComponent()).isEqualTo(labelled.largestComponent());
      quick.advance();
      full.advance();
    }
  }
}
