package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
  private static final String SMALL_CORE =
      "coreX=13 coreY=45 coreW=0.248 coreG=2.0407 coreR=2.9433 coreRo=8.7676 coreK=0.0337"
          + " coreDeath=boundary coreGrowth=simultaneous radius=7";

  private static Parameters layered(String settings) {
    return Parameters.parse("layers=2 radius=10 " + settings.replace("SMALL_CORE", SMALL_CORE));
  }

  private static Body core(Simulation simulation) {
    return simulation.body().core().orElseThrow();
  }

  @Property(tries = 25, seed = "1")
  void aCellLosesTheFadeForEachHopThatItsNeighboursTellOf(@ForAll long seed) {
    Scene scene = Scene.of(seed, 18).layered();
    Simulation simulation = scene.start(Kernel.preferred());
    Transcription model = new Transcription(scene.parameters());
    int[] depths = new int[scene.body().size() * scene.body().size()];
    Arrays.fill(depths, 255);
    for (int hop = 0; hop < 3 * scene.body().size(); hop++) {
      depths = nextDepths(simulation.body(), depths);
    }
    for (int step = 0; step < 8; step++) {
      Body body = simulation.body();
      depths = nextDepths(body, depths);
      double[] expected = model.propagate(body);
      int[] cells = body.cells().toArray();
      for (int i = 0; i < cells.length; i++) {
        expected[i] -= scene.parameters().get(Parameter.FADE) * depths[cells[i]];
      }
      float[] actual = simulation.potentials();
      assertThat(IntStream.range(0, actual.length).mapToDouble(i -> actual[i]).toArray())
          .containsExactly(expected, within(1e-4));
      simulation.advance();
    }
  }

  private static int[] nextDepths(Body body, int[] before) {
    int size = body.size();
    int[] depths = new int[before.length];
    Arrays.fill(depths, 255);
    body.cells()
        .forEach(
            cell ->
                Arrays.stream(Transcription.neighbours(size, cell))
                    .filter(other -> body.contains(other % size, other / size))
                    .forEach(other -> depths[cell] = Math.min(depths[cell], before[other] + 1)));
    body.core().orElseThrow().cells().forEach(cell -> depths[cell] = 0);
    return depths;
  }

  @Test
  void theCoreNeverFeelsTheBodyAndKeepsItsCellsAlive() {
    Simulation thriving = new Simulation(layered("G=1.3 R=1.22 fade=0.02"), 3);
    Simulation starving = new Simulation(layered("R=40 G=0 death=anywhere"), 3);
    for (int step = 0; step < 100; step++) {
      thriving.advance();
      starving.advance();
      assertThat(core(starving)).isEqualTo(core(thriving));
      // It holds nothing else, as a cell that only the core keeps alive is no parent.
      assertThat(starving.area()).isEqualTo(core(starving).count());
    }
    assertThat(core(thriving).count()).isBetween(300, 450).isLessThan(thriving.area() - 100);
  }

  /** Without births, equal layers can part only if their faults differ. */
  @ParameterizedTest
  @CsvSource({"contactLoss=0.1,1.2", "latency=0.5,1.3"})
  void faultsStrikeBothLayersAlike(String fault, double threshold) {
    String erosion = "G=99 death=anywhere R=" + threshold + " " + fault;
    Simulation alone = new Simulation(Parameters.parse("radius=10 " + erosion), 5);
    Simulation both =
        new Simulation(
            layered(erosion + " coreX=8 coreY=16 coreW=0.47 coreK=0 coreG=99 coreR=" + threshold),
            5);
    int start = alone.area();
    for (int step = 0; step < 4; step++) {
      alone.advance();
      both.advance();
      assertThat(both.body()).isEqualTo(alone.body().withCore(alone.body()));
    }
    assertThat(alone.area()).isBetween(1, start - 20);
  }

  @ParameterizedTest
  @CsvSource({"cutStep=50 cutRows=75", "halveStep=50"})
  void aCutTakesFromBothLayers(String cut) {
    Simulation simulation = new Simulation(layered("G=1.3 R=1.22 fade=0.02 " + cut), 1);
    simulation.advanceTo(49);
    double before = (double) simulation.body().core().orElseThrow().count();
    simulation.advance();
    assertThat((double) simulation.body().core().orElseThrow().count())
        .isBetween(0.3 * before, 0.7 * before);
    assertThat((double) simulation.body().core().orElseThrow().count())
        .isEqualTo(core(simulation).count());
  }

  @Test
  void aSavedStarfishKeepsItsArmsAndACutArmReturns() {
    Parameters set = layered("X=10 Y=17 w=0.5344 G=1.2712 R=1.286 fade=0.0099");
    Simulation simulation = new Simulation(set, 1);
    simulation.advanceTo(400);
    Body grown = simulation.body();
    simulation.restart(set, 2, grown);
    simulation.advanceTo(10);
    assertThat(simulation.body().overlap(grown)).isGreaterThan(0.8);

    Body core = core(simulation);
    simulation.intervene(set, core);
    assertThat(core(simulation)).isEqualTo(core);
    simulation.advanceTo(410);
    assertThat((double) simulation.area()).isCloseTo(grown.count(), within(0.15 * grown.count()));
  }

  /** The figures are from a second implementation, on 40 seeds of its own generator. */
  @ParameterizedTest
  @CsvSource({
    "X=10 Y=17 w=0.5344 G=1.2712 R=1.286 fade=0.0099, 945, 31, 6, 0.93",
    "G=1.3 R=1.22 fade=0.02, 642, 19, 6, 0.96",
    "X=10 Y=17 w=0.5397 G=1.0331 R=1.2599 fade=0.0113 SMALL_CORE, 386, 17, 4, 0.94",
    "G=1.3 R=1.27 fade=0.01, 840, 33, 6, 0.69"
  })
  void areasAndArmsAgreeWithAPlainImplementation(
      String settings, double area, double deviation, int arms, double share) {
    Assay assay = new Assay();
    List<Outcome> runs =
        LongStream.rangeClosed(1, 40)
            .mapToObj(seed -> assay.run(new Trial(layered(settings), seed, 400)))
            .toList();
    double errors = 3 * Math.sqrt(2.0 / 40);
    assertThat(runs.stream().mapToDouble(run -> run.get(Measure.ACTIVE_CELLS)).sum() / 40)
        .isCloseTo(area, within(errors * deviation));
    assertThat(runs.stream().filter(run -> run.get(Measure.ARMS) == arms).count() / 40.0)
        .isCloseTo(share, within(errors * Math.sqrt(share * (1 - share))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coreW=0.3 | coreW is 0.3, but only a body with a core has it; add layers=2.",
        "fade=0.01 | fade is 0.01, but only a body with a core has it; add layers=2.",
        "layers=3 | layers is '3', but must be a whole number from 1 to 2.",
        "layers=2 coreX=30 | coreX is 30, but must be below coreY, which is 29.",
        "layers=2 coreR=9 | coreR is 9, but must be below coreRo, which is 8.3234."
      })
  void refusesWhatCannotGoTogether(String settings, String sentence) {
    assertThatThrownBy(() -> Parameters.parse(settings)).hasMessage(sentence);
  }
}
