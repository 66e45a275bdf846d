package org.hexmorph.bench.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bounds are around the evaluations that a plain CMA-ES needs in ten dimensions. */
class CmaesTest {
  private static final int SIZE = 10;
  private static final int POPULATION = 10;

  private static double median(ToDoubleFunction<double[]> cost, double start, double deviation) {
    return Quantiles.median()
        .compute(
            IntStream.range(0, 7)
                .map(
                    seed -> {
                      Random random = new Random(seed);
                      Cmaes strategy =
                          new Cmaes(
                              DoubleStream.generate(() -> start).limit(SIZE).toArray(), deviation);
                      while (cost.applyAsDouble(strategy.mean()) > 1e-10
                          && strategy.generation() < 2000) {

                        List<double[]> points =
                            Stream.generate(() -> strategy.ask(random)).limit(POPULATION).toList();
                        strategy.tell(
                            points,
                            points.stream()
                                .mapToDouble(point -> -cost.applyAsDouble(point))
                                .toArray(),
                            POPULATION / 2);
                      }
                      return POPULATION * strategy.generation();
                    })
                .toArray());
  }

  private static double sum(int terms, IntToDoubleFunction term) {
    return IntStream.range(0, terms).mapToDouble(term).sum();
  }

  @Test
  void itSolvesTheSphereTheEllipsoidAndRosenbrocksValleyAtTheUsualPace() {
    assertThat(median(x -> sum(SIZE, i -> x[i] * x[i]), 1, 0.5)).isBetween(1200.0, 2000.0);
    assertThat(median(x -> sum(SIZE, i -> Math.pow(1e6, i / 9.0) * x[i] * x[i]), 1, 0.5))
        .isBetween(4500.0, 7000.0);
    assertThat(
            median(
                x ->
                    sum(
                        SIZE - 1,
                        i -> 100 * Math.pow(x[i + 1] - x[i] * x[i], 2) + Math.pow(1 - x[i], 2)),
                0,
                0.5))
        .isBetween(4500.0, 8000.0);
  }
}
