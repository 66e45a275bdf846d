package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hexmorph.engine.Experiment.Drawn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArmsTest {
  private static final Parameters STILL = Parameters.parse("R=-9 G=9");

  private static Outcome measured(Body body) {
    return new Assay().run(new Trial(STILL, Experiment.of("", 1).with(Drawn.START, body), 1));
  }

  /** A disc with bars of three rows, which reach so far to the left and to the right. */
  private static Body spindle(int left, int right) {
    return Body.of(
        150,
        IntStream.concat(
            Body.disc(150, 6).cells(),
            IntStream.rangeClosed(74, 76)
                .flatMap(
                    row ->
                        IntStream.rangeClosed(75 - left, 75 + right)
                            .map(column -> row * 150 + column))));
  }

  /** The shares are from a second, plain implementation: 100 seeds at step 400. */
  @ParameterizedTest
  @CsvSource({
    "w=0.47,4,31",
    "w=0.47,5,39",
    "w=0.47,6,21",
    "X=11 Y=15 w=0.7159 G=0.8596 R=0.7138 Ro=1.9791,4,86",
    "X=6 w=0.364 G=1.4771 R=1.1178 Ro=7.8882,6,100",
    "w=0.5 G=1.2,2,100",
    "X=19 Y=29 w=0.3892 G=2.3085 R=3.7878 Ro=8.3234 k=0.0095 death=anywhere radius=10,0,100"
  })
  void countsMatchASecondImplementation(String settings, int arms, double percent) {
    Assay assay = new Assay();
    long found =
        LongStream.rangeClosed(1, 50)
            .filter(
                seed ->
                    assay.run(new Trial(Parameters.parse(settings), seed, 400)).get(Measure.ARMS)
                        == arms)
            .count();
    double deviation = Math.sqrt(percent * (100 - percent) * (1 / 50.0 + 1 / 100.0));
    assertThat(2.0 * found).isCloseTo(percent, within(Math.max(2, 2.5 * deviation)));
  }

  @ParameterizedTest
  @CsvSource({"0,0,0", "8,8,0", "20,20,2"})
  void onlyWhatStandsOutIsAnArm(int left, int right, int arms) {
    assertThat(measured(spindle(left, right)).get(Measure.ARMS)).isEqualTo(arms);
  }

  @Test
  void aBarsArmsReachFromItsFloorToItsEnds() {
    Outcome bar = measured(Body.of(150, IntStream.range(75 * 150 + 60, 75 * 150 + 73)));
    assertThat(List.of(bar.get(Measure.ARMS), bar.get(Measure.ARM_LENGTH)))
        .containsExactly(2.0, 5.0);
    assertThat(measured(Body.of(150, IntStream.range(60, 71))).get(Measure.ARMS)).isZero();
  }

  @Property(tries = 40, seed = "1")
  void aBodyHasTheSameArmsAcrossTheWrapAndBesideCrumbs(@ForAll long seed) {
    Simulation grown = new Simulation(Preset.REFERENCE.parameters(), seed);
    grown.advanceTo(200);
    Body body = grown.body();
    int columns = Math.floorMod(seed, 40) + 55;
    int rows = 2 * Math.floorMod(seed / 40, 20) + 56;
    Outcome moved =
        measured(
            Body.of(
                150,
                IntStream.concat(IntStream.of(0, 1), body.cells())
                    .map(cell -> (cell / 150 + rows) % 150 * 150 + (cell + columns) % 150)));
    assertThat(List.of(moved.get(Measure.ARMS), moved.get(Measure.ARM_LENGTH)))
        .isEqualTo(
            List.of(measured(body).get(Measure.ARMS), measured(body).get(Measure.ARM_LENGTH)));
  }

  @Test
  void aPieceThatClosesRoundTheTorusIsCutOpenUnlessItFillsIt() {
    Body belt = Body.of(150, IntStream.range(74 * 150, 77 * 150));
    Body cross =
        Body.of(
            150,
            IntStream.concat(
                belt.cells(), IntStream.range(0, 450).map(i -> i / 3 * 150 + 74 + i % 3)));
    assertThat(measured(belt).fate()).isEqualTo(Fate.RING);
    assertThat(measured(cross).get(Measure.ARMS)).isEqualTo(4);
    assertThat(measured(Body.disc(150, 200)).get(Measure.ARMS)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"w=0.5 G=1.2,STICK", "w=0.45 G=1.5,RING", "w=0.47,LIMBS"})
  void theFateLimbsNeedsThreeArms(String settings, Fate fate) {
    assertThat(new Assay().run(new Trial(Parameters.parse(settings), 1, 400)).fate())
        .isEqualTo(fate);
  }
}
