package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
  private static final Body PAIR = Body.of(16, IntStream.of(0, 15));

  private static Simulation start(String settings, Body body, long seed) {
    Parameters parameters = Parameters.parse("size=16 " + settings);
    Simulation simulation = new Simulation(parameters, seed);
    simulation.restart(parameters, seed, body);
    return simulation;
  }

  /** The figures are from a second, plain implementation: 100 seeds at step 400. */
  @ParameterizedTest
  @CsvSource({
    "contactLoss=0.01,1059,129",
    "latency=0.2,1197,176",
    "tokens=255,1041,130",
    "X=9 Y=19 w=0.4454 G=1.6534 R=1.3779 Ro=2.2794 tokens=255,1536,140"
  })
  void areasMatchASecondImplementation(String settings, double mean, double deviation) {
    double margin = 3 * deviation * Math.sqrt(1 / 60.0 + 1 / 100.0);
    assertThat(meanArea(settings)).isCloseTo(mean, within(margin));
    assertThat(meanArea(settings.replaceFirst("\\S+$", "")))
        .as("without the fault")
        .isNotCloseTo(mean, within(margin));
  }

  private static double meanArea(String settings) {
    return IntStream.range(0, 60)
        .parallel()
        .map(seed -> grown(settings, seed, 400).area())
        .average()
        .orElseThrow();
  }

  private static Simulation grown(String settings, long seed, int steps) {
    Simulation run = new Simulation(Parameters.parse(settings), seed);
    run.advanceTo(steps);
    return run;
  }

  /** These change the mean area too little for a sample to show it. */
  @ParameterizedTest
  @ValueSource(strings = {"contactLoss=0.001", "latency=0.02", "tokens=65535", "tokens=1000"})
  void aSlightFaultStillChangesTheBody(String fault) {
    assertThat(grown(fault, 1, 100).body()).isNotEqualTo(grown("", 1, 100).body());
  }

  @Test
  void aLinkAcrossTheWrapFailsInBothDirectionsAtTheRateAskedFor() {
    Simulation pair = start("X=1 Y=2 w=-1 R=0 G=9 contactLoss=0.25", PAIR, 1);
    int broken = 0;
    for (int step = 0; step < 4000; step++, pair.advance()) {
      float[] potentials = pair.potentials();
      assertThat(potentials[0]).isEqualTo(potentials[1]).isIn(2f, 2 + 1f / 6);
      broken += potentials[0] == 2 ? 1 : 0;
    }
    assertThat(broken).isBetween(900, 1100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "k=0.5", "tokens=9"})
  void withEveryLinkBrokenACellHasOnlyItsOwnToken(String more) {
    assertThat(start("w=0.25 contactLoss=1 " + more, Body.disc(16, 20), 1).potentials())
        .containsOnly(new float[] {0.75f}, within(1e-6f));
  }

  @Test
  void wholeTokensRoundDownInEveryDivision() {
    // 50 tokens of age 1, 8 of age 2 and 1 of age 3; then 0.02 of 50 is inherited, and none of 8.
    Simulation pair = start("X=1 Y=3 w=-1 R=0 G=9 tokens=50 k=0.02", PAIR, 1);
    assertThat(pair.potentials()[0]).isCloseTo((50 + 59) / 50f, within(1e-6f));
    pair.advance();
    assertThat(pair.potentials()[0]).isCloseTo((51 + 60) / 50f, within(1e-6f));
  }

  @Test
  void aCounterSticksAtTwentyBits() {
    Simulation lone = start("X=1 Y=2 w=0 R=0 G=99 tokens=65535 k=1", Body.disc(16, 0), 1);
    lone.advanceTo(100);
    assertThat(lone.potentials()[0]).isCloseTo(1_048_575f / 65_535, within(1e-5f));
  }

  @Test
  void theVectorKernelsSixthIsExactUpToFullCounters() {
    // With all tokens inherited, the sums sweep the whole range of a counter, and every remainder.
    Parameters filling =
        Parameters.parse("size=32 radius=12 X=1 Y=9 w=-1 R=-9 Ro=999999 G=999999 k=1 tokens=4099");
    Simulation vector = new Simulation(filling, 1, Kernel.preferred());
    Simulation scalar = new Simulation(filling, 1, Kernel.scalar());
    for (; vector.step() < 300; vector.advance(), scalar.advance()) {
      assertThat(vector.potentials()).isEqualTo(scalar.potentials());
    }
    assertThat(vector.potentials()[vector.area() / 2])
        .isCloseTo(10 * 1_048_575f / 4099, within(0.01f));
  }

  @Test
  void aCellThatIsAlwaysLateActsOneStepBehind() {
    Simulation doomed = start("R=9 latency=1", PAIR, 1);
    doomed.advance();
    assertThat(doomed.area()).isEqualTo(2);
    doomed.advance();
    assertThat(doomed.area()).isZero();
  }

  @Test
  void cellsAreLateAtTheRateAskedFor() {
    Simulation doomed =
        new Simulation(Parameters.parse("R=9 death=anywhere radius=150 latency=0.3"), 1);
    doomed.advance();
    assertThat(doomed.area() / 22_500.0).isCloseTo(0.3, within(0.01));
  }

  /** Cell 136 lies in an even row, and these are its six neighbours. */
  @ParameterizedTest
  @ValueSource(ints = {135, 137, 119, 120, 151, 152})
  void anIntactLinkCarriesItsSixthInEveryDirectionWhileOthersBreak(int neighbour) {
    Simulation pair =
        start("X=1 Y=2 w=-1 R=0 G=9 contactLoss=0.5", Body.of(16, IntStream.of(136, neighbour)), 1);
    Set<Float> seen = new HashSet<>();
    for (; pair.step() < 60; pair.advance()) {
      assertThat(pair.potentials()[0]).isEqualTo(pair.potentials()[1]);
      seen.add(pair.potentials()[0]);
    }
    assertThat(seen).containsExactlyInAnyOrder(2f, 2 + 1f / 6);
  }

  /** Nothing grows here, so the seed reaches the body through the fault alone. */
  @ParameterizedTest
  @ValueSource(strings = {"contactLoss=0.1 R=1.1", "latency=0.5 R=1.4"})
  void aFaultFollowsTheSeedAndForgetsEarlierRuns(String fault) {
    String settings = fault + " G=9";
    Simulation reused = grown(settings, 2, 4);
    Body other = reused.body();
    reused.restart(Parameters.parse(settings), 1);
    reused.advanceTo(4);
    assertThat(reused.body()).isEqualTo(grown(settings, 1, 4).body()).isNotEqualTo(other);
  }
}
