package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hexmorph.engine.Experiment.Drawn;

class WallsTest {
  private static Body walls(long seed) {
    return Body.of(34, new Random(seed).ints(150, 0, 34 * 34));
  }

  @Property(tries = 100, seed = "1")
  void noCellOfEitherLayerEverLivesOnAWallAndTheNextRunHasNone(@ForAll long seed) {
    Body walls = walls(seed);
    for (Scene scene : List.of(Scene.of(seed, 34), Scene.of(seed, 34).faulty().layered())) {
      Simulation run = scene.start(Kernel.preferred());
      run.restart(trial(scene.parameters(), seed, scene.body(), walls));
      for (int step = 0; step < 15; step++, run.advance()) {
        assertThat(run.body().cells().filter(cell -> walls.contains(cell % 34, cell / 34)))
            .isEmpty();
      }
      Simulation free = scene.start(Kernel.preferred());
      run.restart(scene.parameters(), seed, scene.body());
      run.advanceTo(15);
      free.advanceTo(15);
      assertThat(run.body()).isEqualTo(free.body());
    }
  }

  @Property(tries = 20, seed = "2")
  void aParentChoosesAmongItsOpenNeighbours(@ForAll long seed) {
    int[] around = Transcription.neighbours(16, 33);
    for (String growth : List.of("queued", "simultaneous")) {
      Parameters eager = Parameters.parse("size=16 G=-99 R=-999 Ro=999 growth=" + growth);
      Simulation run = new Simulation(eager, seed);
      run.restart(
          trial(
              eager,
              seed,
              Body.of(16, IntStream.of(33)),
              Body.of(16, Arrays.stream(around).skip(1))));
      run.advance();
      assertThat(run.body().cells()).containsExactlyInAnyOrder(33, around[0]);
    }
  }

  private static Trial trial(Parameters set, long seed, Body start, Body walls) {
    return new Trial(
        set, Experiment.of("", 15).with(Drawn.START, start).with(Drawn.WALLS, walls), seed);
  }
}
