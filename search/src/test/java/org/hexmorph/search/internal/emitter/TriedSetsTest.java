package org.hexmorph.search.internal.emitter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TriedSetsTest {
  @Test
  void itForgetsNothingAndRefusesFewNewSetsFarBeyondItsFirstFilter() {
    TriedSets tried = new TriedSets();
    LongStream.rangeClosed(1, 1_500_000).forEach(id -> tried.add(id, new double[] {(double) id}));
    assertThat(
            IntStream.rangeClosed(1, 15_000)
                .allMatch(i -> tried.contains(new double[] {100.0 * i})))
        .isTrue();
    assertThat(
            IntStream.range(0, 100_000).filter(i -> tried.contains(new double[] {i + 0.5})).count())
        .isLessThan(50);
  }
}
