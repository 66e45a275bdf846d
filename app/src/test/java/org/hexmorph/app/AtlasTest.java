package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Summary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every entry of the atlas replays to the numbers that it states. */
class AtlasTest {
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\| (limbs|replication|regeneration) \\| `([^`]*)` \\| (\\d+) \\| ([\\d.]+) \\| (\\d+)% \\| (\\w+) ([\\d.]+) \\|");
  private static final long FIRST_SEED = 1;

  static Stream<String> entries() throws IOException {
    return Files.readAllLines(Invocation.ROOT.resolve("results/README.md")).stream()
        .filter(line -> line.matches(".*\\| `[^`]*` \\| \\d.*"));
  }

  @ParameterizedTest
  @MethodSource("entries")
  void replaysToItsStatedNumbers(String line) {
    Matcher entry = ENTRY.matcher(line);
    assertThat(entry.find()).isTrue();
    Plan plan = Plan.builder().put("objective", entry.group(1)).build();
    Parameters set = Parameters.parse(entry.group(2));
    try (PoolEvaluator pool = new PoolEvaluator(Runtime.getRuntime().availableProcessors())) {
      List<Outcome> runs =
          pool.run(
              IntStream.range(0, Integer.parseInt(entry.group(3)))
                  .mapToObj(i -> new Trial(set, FIRST_SEED + i, plan.steps()))
                  .toList());
      Summary summary = Summary.of(runs, plan.objective());
      double[] measured =
          runs.stream()
              .mapToDouble(run -> run.get(Measure.named(entry.group(6))))
              .filter(Double::isFinite)
              .toArray();
      assertThat(summary.score()).isCloseTo(Double.parseDouble(entry.group(4)), within(0.00051));
      assertThat(100 * summary.success())
          .isCloseTo(Double.parseDouble(entry.group(5)), within(0.51));
      assertThat(Quantiles.median().compute(measured))
          .isCloseTo(Double.parseDouble(entry.group(7)), within(0.051));
    }
  }
}
