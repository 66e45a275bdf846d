package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.engine.internal.measure.Beats;
import org.hexmorph.engine.internal.measure.LongRun;
import org.hexmorph.engine.internal.measure.Pulse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongRunTest {
  private static final int SIZE = 40;
  private static final int STEPS = 2000;

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 15, 120, 240})
  void aNoisyWaveGivesItsPeriod(int period) {
    Random noise = new Random(period);
    Pulse pulse =
        Pulse.of(
            IntStream.range(0, 1000)
                .map(
                    step ->
                        (int) (500 + 300 * Math.cos(2 * Math.PI * step / period))
                            + noise.nextInt(9))
                .toArray());
    assertThat(pulse.period()).isCloseTo(period, within(period / 50.0));
    assertThat(pulse.rhythm()).isGreaterThan(0.95);
    assertThat(pulse.swing()).isBetween(3.5, 4.1);
  }

  @Test
  void onlyADeepFallAndRiseOfALargeBodyIsABeat() {
    Beats beats = new Beats();
    IntStream.of(149, 100, 139, 140, 101, 200, 20, 59, 20, 60, 0).forEach(beats::follow);
    assertThat(beats.count).isEqualTo(2);
  }

  @Test
  void neitherNoiseNorGrowthHasAPeriod() {
    assertThat(Pulse.of(new Random(1).ints(1000, 10, 99).toArray()).period()).isNaN();
    assertThat(Pulse.of(IntStream.range(10, 1010).toArray()).rhythm()).isZero();
  }

  @Test
  void aBodyIsFollowedRoundTheTorus() {
    LongRun run = follow(step -> block(step / 10, 4));
    assertThat(run.drift()).isCloseTo(20, within(1e-9));
    assertThat(run.straightness()).isCloseTo(1, within(1e-9));
    assertThat(run.gain()).isEqualTo(1);
    assertThat(run.steadiness()).isNegative();
  }

  @Test
  void aBodyThatGoesToAndFroIsNotStraight() {
    LongRun run = follow(step -> block(Math.abs(step % 500 - 250) / 10, 4));
    assertThat(run.drift()).isGreaterThan(10);
    assertThat(run.straightness()).isZero();
  }

  @Test
  void gainComparesTheLastTwoQuarters() {
    assertThat(follow(step -> block(0, step <= 1500 ? 4 : 6)).gain()).isEqualTo(1.5);
  }

  @Test
  void filamentsAreWhatNoInteriorCellTouches() {
    IntStream tail = IntStream.range(6, 16).map(column -> 10 * SIZE + column);
    Body tailed =
        Body.of(
            SIZE,
            IntStream.concat(
                IntStream.concat(
                    IntStream.of(245), IntStream.of(Transcription.neighbours(SIZE, 245))),
                tail));
    Outcome outcome =
        new Assay().run(new Trial(Parameters.parse("size=40"), 1, 1, Trial.Limits.NONE, tailed));
    assertThat(outcome.get(Measure.FILAMENTS)).isEqualTo(10.0 / 17);
  }

  private static Body block(int left, int width) {
    return Body.of(
        SIZE, IntStream.range(0, 4 * width).map(i -> i / width * SIZE + (left + i % width) % SIZE));
  }

  private static LongRun follow(IntFunction<Body> bodies) {
    Grid grid = new Grid(new Layout(SIZE));
    LongRun run = new LongRun(grid, new CellList(grid), STEPS);
    for (int step = 1; step <= STEPS; step++) {
      grid.place(bodies.apply(step));
      grid.survey();
      run.follow(step);
    }
    return run;
  }
}
