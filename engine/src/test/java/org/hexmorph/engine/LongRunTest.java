package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.Experiment.Drawn;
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
    Iterator<Integer> areas = List.of(149, 100, 139, 140, 101, 200, 20, 59, 20, 60, 1).iterator();
    Parameters idle = Parameters.parse("R=-9999 G=9999 Ro=99999 size=" + SIZE);
    Outcome outcome =
        new Assay()
            .run(
                new Trial(
                    idle,
                    Experiment.of("", 12).with(Drawn.START, Body.of(SIZE, IntStream.of(0))),
                    1),
                row -> {
                  if (areas.hasNext()) {
                    row.simulation()
                        .intervene(idle, Body.of(SIZE, IntStream.range(0, areas.next())));
                  }
                },
                () -> false);
    assertThat(outcome.get(Measure.BEATS)).isEqualTo(2);
  }

  @Test
  void neitherNoiseNorGrowthHasAPeriod() {
    assertThat(Pulse.of(new Random(1).ints(1000, 10, 99).toArray()).period()).isNaN();
    assertThat(Pulse.of(IntStream.range(10, 1010).toArray()).rhythm()).isZero();
  }

  @Test
  void aBodyIsFollowedRoundTheTorus() {
    Outcome run = follow(step -> block(step / 10, 4));
    assertThat(run.get(Measure.DRIFT)).isCloseTo(20, within(1e-9));
    assertThat(run.get(Measure.STRAIGHTNESS)).isCloseTo(1, within(1e-9));
    assertThat(run.get(Measure.GAIN)).isEqualTo(1);
    assertThat(run.get(Measure.STEADINESS)).isNegative();
    assertThat(run.get(Measure.SPEED)).isCloseTo(20, within(1e-9));
    assertThat(run.get(Measure.LEAST_AREA)).isEqualTo(16);
    assertThat(run.get(Measure.INTACT)).isEqualTo(1);
  }

  @Test
  void aBodyThatGoesToAndFroIsNotStraight() {
    Outcome run = follow(step -> block(Math.abs(step % 500 - 250) / 10, 4));
    assertThat(run.get(Measure.DRIFT)).isGreaterThan(10);
    assertThat(run.get(Measure.STRAIGHTNESS)).isZero();
  }

  @Test
  void gainComparesTheLastTwoQuarters() {
    assertThat(follow(step -> block(0, step <= 1500 ? 4 : 6)).get(Measure.GAIN)).isEqualTo(1.5);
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
        new Assay()
            .run(
                new Trial(
                    Parameters.parse("size=40"),
                    Experiment.of("", 1).with(Drawn.START, tailed),
                    1));
    assertThat(outcome.get(Measure.FILAMENTS)).isEqualTo(10.0 / 17);
  }

  private static Body block(int left, int width) {
    return Body.of(
        SIZE, IntStream.range(0, 4 * width).map(i -> i / width * SIZE + (left + i % width) % SIZE));
  }

  /** A run in which each step's body is put there by hand. */
  private static Outcome follow(IntFunction<Body> bodies) {
    Parameters idle = Parameters.parse("size=40 latency=0.001 R=-99 G=99 Ro=999");
    return new Assay()
        .run(
            new Trial(idle, Experiment.of("", STEPS).with(Drawn.START, bodies.apply(1)), 1),
            row ->
                row.simulation()
                    .intervene(idle, bodies.apply(Math.min(STEPS, row.simulation().step() + 1))),
            () -> false);
  }
}
