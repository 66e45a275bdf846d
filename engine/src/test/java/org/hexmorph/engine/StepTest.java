package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepTest {
  @Property(tries = 150, seed = "1")
  void cellsDieAndGrowOnlyAsTheThresholdsAllow(@ForAll long seed) {
    Scene scene = Scene.of(seed);
    Parameters p = scene.parameters().with(Parameter.CUT_STEP, 0);
    Simulation simulation = new Scene(p, scene.body(), seed).start(Kernel.preferred());
    int[] cells = scene.body().cells().toArray();
    float[] potentials = simulation.potentials();
    Set<Integer> before = cellsOf(scene.body());
    Set<Integer> survivors = new HashSet<>();
    Set<Integer> parents = new HashSet<>();
    for (int i = 0; i < cells.length; i++) {
      boolean safe = p.get(Parameter.DEATH) == 0 && before.containsAll(around(p, cells[i]));
      if (safe
          || (potentials[i] > (float) p.get(Parameter.R)
              && potentials[i] < (float) p.get(Parameter.RO))) {
        survivors.add(cells[i]);
        if (!safe && potentials[i] >= (float) p.get(Parameter.G)) {
          parents.add(cells[i]);
        }
      }
    }
    simulation.advance();
    Set<Integer> after = cellsOf(simulation.body());
    assertThat(after.containsAll(survivors)).isTrue();
    List<Integer> born = after.stream().filter(cell -> !survivors.contains(cell)).toList();
    assertThat(born)
        .hasSizeLessThanOrEqualTo(parents.size())
        .allMatch(cell -> !Collections.disjoint(around(p, cell), parents));
    if (p.get(Parameter.SKIN) == 0) {
      assertThat(parents)
          .allMatch(
              cell ->
                  after.containsAll(around(p, cell))
                      || !Collections.disjoint(around(p, cell), born));
    }
  }

  @Property(tries = 60, seed = "2")
  void skinNeverJoinsBodies(@ForAll long seed) {
    Scene scene = Scene.of(seed);
    Parameters growing =
        scene.parameters().with("growth=queued skin=true R=-99 Ro=999 G=-98 cutStep=0");
    Simulation simulation = new Scene(growing, scene.body(), seed).start(Kernel.preferred());
    simulation.advanceTo(20);
    assertThat(Transcription.pieces(growing.size(), simulation.body().cells()))
        .hasSameSizeAs(Transcription.pieces(growing.size(), scene.body().cells()));
  }

  @ParameterizedTest
  @CsvSource({"R=0.5,0", "R=0.4999 G=9,1", "R=0 Ro=0.5,0", "R=0 G=0.5,2", "R=0 G=0.5001,1"})
  void thresholdsIncludeEquality(String settings, int area) {
    Simulation loneCell = new Simulation(Parameters.parse("radius=0 w=0.5 " + settings), 1);
    loneCell.advance();
    assertThat(loneCell.area()).isEqualTo(area);
  }

  @Test
  void aStillBodyIsStillCut() {
    Simulation simulation = new Simulation(Parameters.parse("R=-9 G=9 cutStep=10"), 1);
    simulation.advanceTo(9);
    assertThat(simulation.area()).isEqualTo(1257);
    simulation.advance();
    assertThat(simulation.body().cells().min().orElseThrow() / 150).isEqualTo(65);
  }

  @Test
  void fullInheritanceStaysFinite() {
    Simulation simulation = new Simulation(Parameters.parse("k=1 X=30 Y=64 size=16 radius=16"), 1);
    simulation.advanceTo(3000);
    assertThat(simulation.indices().potentialAvg()).isFinite();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"k=0.3", "k=0.3 tokens=255", "k=0.05 X=20 Y=40 size=30 radius=15 cutRows=9"})
  void aStillBodySettlesOnlyWhenItsInheritedTokensHave(String settings) {
    Parameters still = Parameters.parse("R=-1e6 Ro=1e6 G=1e6 " + settings);
    Simulation settling = new Simulation(still, 1);
    Simulation awaitingCut = new Simulation(still.with(Parameter.CUT_STEP, 1000), 1);
    settling.advanceTo(999);
    awaitingCut.advanceTo(999);
    assertThat(settling.isSettled()).isTrue();
    assertThat(awaitingCut.isSettled()).isFalse();
    assertThat(settling.potentials()).isEqualTo(awaitingCut.potentials());
  }

  private static Set<Integer> cellsOf(Body body) {
    return body.cells().boxed().collect(Collectors.toSet());
  }

  private static List<Integer> around(Parameters parameters, int cell) {
    return Arrays.stream(Transcription.neighbours(parameters.size(), cell)).boxed().toList();
  }
}
