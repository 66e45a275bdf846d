package org.hexmorph.search.internal.emitter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AscentTest {
  private static Ascent after(int generations, IntToDoubleFunction score) {
    Ascent ascent = new Ascent(0.5);
    IntStream.range(0, generations).mapToDouble(score).forEach(ascent::add);
    return ascent;
  }

  @Test
  void aClimbThatKeepsRisingHasNotStalled() {
    for (int generations = 0; generations <= 200; generations++) {
      assertThat(after(generations, n -> 0.5 + 0.001 * n).hasStalled()).isFalse();
    }
  }

  @Test
  void aClimbOnAPlateauStallsAfterAWholeStintThere() {
    assertThat(after(16, n -> 0.7).hasStalled()).isFalse();
    assertThat(after(31, n -> 0.7).hasStalled()).isFalse();
    assertThat(after(32, n -> 0.7).hasStalled()).isTrue();
  }

  @Test
  void aClimbThatNeverPassesItsStartStallsInItsFirstStint() {
    assertThat(after(16, n -> 0.45).hasStalled()).isTrue();
  }
}
