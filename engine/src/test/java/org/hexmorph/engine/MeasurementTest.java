package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.internal.measure.Lineage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementTest {
  private final Assay assay = new Assay();

  @Property(tries = 100, seed = "1")
  void shapesAgreeWithFloodFill(@ForAll long seed) {
    Scene scene = Scene.of(seed);
    Parameters parameters = scene.parameters().with(Parameter.CUT_STEP, 0);
    int size = parameters.size();
    AtomicReference<Body> last = new AtomicReference<>();
    Outcome outcome =
        assay.run(
            new Trial(parameters, Experiment.of("", 5).with(Drawn.START, scene.body()), seed),
            row -> last.set(row.simulation().body()),
            () -> false);
    Body body = last.get();
    IntStream empty =
        IntStream.range(0, size * size).filter(cell -> !body.contains(cell % size, cell / size));
    IntStream grown = body.cells().filter(cell -> !scene.body().contains(cell % size, cell / size));
    assertThat(outcome.get(Measure.COMPONENTS)).isEqualTo(count(size, body.cells(), 12));
    assertThat(outcome.get(Measure.HOLES)).isEqualTo(Math.max(0, count(size, empty, 4) - 1));
    assertThat(outcome.get(Measure.LIMBS)).isEqualTo(count(size, grown, 6));
  }

  @Test
  void aBodyAcrossTheWrapIsOneBodyOfTheSameSpread() {
    Parameters still = Parameters.parse("R=-9 G=9");
    Body corners =
        Body.of(
            150,
            Body.disc(150, 20)
                .cells()
                .map(cell -> (cell / 150 + 74) % 150 * 150 + (cell + 75) % 150));
    Outcome wrapped =
        assay.run(new Trial(still, Experiment.of("", 50).with(Drawn.START, corners), 1));
    assertThat(wrapped.get(Measure.COMPONENTS)).isEqualTo(1);
    assertThat(wrapped.get(Measure.DISPERSION)).isGreaterThan(400);
    assertThat(wrapped.get(Measure.SPREAD)).isCloseTo(62.3027, within(1e-3));
  }

  @Test
  void aSplitThatMergesAgainIsNoDivision() {
    Parameters still = Parameters.parse("R=-9 G=9");
    Body whole = Body.disc(150, 10);
    Body halves = Body.of(150, whole.cells().filter(cell -> cell / 150 != 75));
    for (int apart : new int[] {10, 60}) {
      Simulation simulation = new Simulation(still, 1);
      Lineage lineage = new Lineage(simulation.world().grid);
      for (int step = 1; step <= 90; step++) {
        simulation.intervene(still, step > 5 && step <= 5 + apart ? halves : whole);
        lineage.follow(step, false);
      }
      assertThat(lineage.divisions).isEqualTo(apart > 30 ? 1 : 0);
      assertThat(lineage.fusions).isEqualTo(1);
      assertThat(lineage.lines().isIndividual(0, 90)).isEqualTo(apart < 30);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'',400,LIMBS",
    "w=0.43,400,FULL",
    "w=0.46,400,MESH",
    "w=0.48,400,SPOT",
    "G=1.3,400,MESH",
    "G=1.35,400,MESH",
    "R=1.17,400,LIMBS",
    "R=1.22,400,LIMBS",
    "X=7,400,EXTINCT",
    "k=0.02,400,LIMBS",
    "k=0.1,400,EXTINCT",
    "death=anywhere,400,BOILING",
    "G=2 R=1.07,400,FROZEN",
    "w=0.5 X=9 G=1.37 R=1.35 Ro=1.71 skin=true radius=7,1000,REPLICATING"
  })
  void thePapersSettingsGetTheFatesItDescribes(String settings, int steps, Fate fate) {
    assertThat(
            LongStream.range(0, 7)
                .mapToObj(
                    seed -> assay.run(new Trial(Parameters.parse(settings), seed, steps)).fate())
                .filter(fate::equals)
                .count())
        .isGreaterThanOrEqualTo(4);
  }

  @Test
  void recoveryIsUndefinedWhenTheCutMisses() {
    Outcome outcome = assay.run(new Trial(Parameters.parse("cutStep=20 cutRows=5"), 1, 60));
    assertThat(outcome.get(Measure.AMPUTATED)).isZero();
    assertThat(outcome.get(Measure.RECOVERY_INDEX)).isNaN();
  }

  @Test
  void aRunIsGivenUpBeyondItsLimits() {
    Outcome outcome =
        assay.run(
            new Trial(
                Parameters.parse("w=0.4"),
                Experiment.of("", 400).withLimits(new Limits(3000, 3000, null)),
                1));
    assertThat(outcome.fate()).isEqualTo(Fate.OVERGROWN);
    assertThat(outcome.get(Measure.TIME_STEP)).isLessThan(100);
  }

  @Property(tries = 40, seed = "2")
  void aReusedAssayGivesAFreshOnesOutcome(@ForAll long seed) {
    Scene scene = Scene.of(seed, 46);
    Trial trial =
        new Trial(scene.parameters(), Experiment.of("", 50).with(Drawn.START, scene.body()), seed);
    assertThat(assay.run(trial)).isEqualTo(new Assay().run(trial));
  }

  private static double count(int size, IntStream cells, int minArea) {
    return (double)
        Transcription.pieces(size, cells).stream().filter(piece -> piece.size() >= minArea).count();
  }
}
