package org.hexmorph.search.internal.emitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hexmorph.search.internal.space.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bounds are around the evaluations that CMA-ES needs in ten dimensions. */
class CmaesTest {
  private static final int SIZE = 10;
  private static final int POPULATION = 10;

  private static double median(
      boolean active,
      ToDoubleFunction<double[]> cost,
      double start,
      double deviation,
      Consumer<Cmaes> eachGeneration) {
    return Quantiles.median()
        .compute(
            IntStream.range(0, 7)
                .map(
                    seed -> {
                      Random random = new Random(seed);
                      Cmaes strategy =
                          new Cmaes(
                              DoubleStream.generate(() -> start).limit(SIZE).toArray(),
                              deviation,
                              active);
                      int evaluations = 0;
                      while (cost.applyAsDouble(strategy.mean()) > 1e-10 && evaluations < 20_000) {
                        evaluations += POPULATION;
                        eachGeneration.accept(strategy);
                        List<double[]> points =
                            Stream.generate(() -> strategy.ask(random)).limit(POPULATION).toList();
                        strategy.tell(
                            points,
                            points.stream()
                                .mapToDouble(point -> -cost.applyAsDouble(point))
                                .toArray());
                      }
                      return evaluations;
                    })
                .toArray());
  }

  private static double sum(int terms, IntToDoubleFunction term) {
    return IntStream.range(0, terms).mapToDouble(term).sum();
  }

  @ParameterizedTest
  @CsvSource({"false,5000,7000", "true,3500,5000"})
  void itSolvesTheSphereTheEllipsoidAndRosenbrocksValleyAtTheUsualPace(
      boolean active, double fewest, double most) {
    assertThat(median(active, x -> sum(SIZE, i -> x[i] * x[i]), 1, 0.5, strategy -> {}))
        .isBetween(1200.0, 2000.0);
    ToDoubleFunction<double[]> ellipsoid =
        x -> sum(SIZE, i -> Math.pow(1e6, i / 9.0) * x[i] * x[i]);
    assertThat(median(active, ellipsoid, 1, 0.5, strategy -> {})).isBetween(fewest, most);
    ToDoubleFunction<double[]> valley =
        x -> sum(SIZE - 1, i -> 100 * Math.pow(x[i + 1] - x[i] * x[i], 2) + Math.pow(1 - x[i], 2));
    assertThat(median(active, valley, 0, 0.5, strategy -> {})).isBetween(4500.0, 8000.0);
  }

  @Test
  void wholeNumbersFreezeWithoutAMargin() {
    ToDoubleFunction<double[]> mixed =
        x -> sum(SIZE, i -> Math.pow(i < 3 ? Math.rint(x[i]) : x[i] - 3, 2));
    assertThat(median(true, mixed, 3, 0.01, strategy -> {})).isEqualTo(20_000);
    assertThat(
            median(
                true,
                mixed,
                3,
                0.01,
                strategy ->
                    IntStream.range(0, 3).forEach(axis -> strategy.keepDeviation(axis, 0.3))))
        .isLessThan(5000);
  }

  @Property(tries = 200, seed = "1")
  void stepsReflectIntoTheUnitInterval(@ForAll @DoubleRange(min = -1, max = 2) double value) {
    assertThat(Genes.reflect(value))
        .isLessThan(1)
        .isCloseTo(value < 0 ? -value : value > 1 ? 2 - value : value, within(1e-9));
  }
}
