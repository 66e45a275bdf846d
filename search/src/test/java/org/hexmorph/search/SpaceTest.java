package org.hexmorph.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.internal.space.Genes;
import org.hexmorph.search.internal.space.NaturalUnits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpaceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.2:0.3:0.025|0.2 0.225 0.25 0.275 0.3",
        "0.4:0.6:0.05|0.4 0.45 0.5 0.55 0.6",
        "0,4:0,5:0,1|0.4 0.5",
        "0.47,0.45|0.45 0.47"
      })
  void stepsIncludeBothEndsAndPrintAsTyped(String typed, String values) {
    Studies.run(
        Studies.plan("method=sweep vary.w=" + typed), folder, 100, Studies.landscape(trial -> 1));
    assertThat(
            Studies.results(folder).stream()
                .map(result -> result.parameters().text(Parameter.W))
                .collect(joining(" ")))
        .isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vary.w=0.4:0.5:0|--vary w", "vary.w=0.4:0.5:-0.1|STEP", "vary.w=NaN:1:0.1|--vary w",
            "vary.w=0.5:0.4:0.1|LO must not be above HI",
        "vary.X=16:20:1|must be below Y", "vary.w=0,47|write 0.47", "vary.w=0,45,0,47|take a point",
            "vary.w=0.4:0.5|needs a step",
        "vary.X=1:5:0.5|whole number", "vary.skin=0:1|a switch", "vary.w=0:1:0.00001|at most",
            "vary.w=0.12345|four decimals",
        "vary.w=0:1:0.0001 vary.G=0:1:0.0001 vary.R=0:1:0.0001|more than",
            "vary.w=0.4 sample=sobol|go together", "seeed=1|did you mean seed",
            "seed=1|Nothing is varied"
      })
  void aBadSweepIsRefusedWithItsCause(String settings, String cause) {
    assertThatThrownBy(() -> Studies.plan("method=sweep " + settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void invalidPointsAreSkippedAndCounted() {
    Progress progress =
        Studies.run(
            Studies.plan("method=sweep vary.X=14:18:1"),
            folder,
            100,
            Studies.landscape(trial -> 1));
    assertThat(List.of(progress.runs(), progress.skipped(), progress.finished()))
        .isEqualTo(List.of(2L, 3L, true));
  }

  @Test
  void aTenthOfASweepCoversItEvenlyAndTheWholeCoversItOnce() {
    Plan plan = Studies.plan("method=sweep vary.w=0:0.99:0.01 vary.G=0:0.99:0.01");
    Studies.run(plan, folder, 1000, Studies.landscape(trial -> 1));
    Map<Integer, Long> blocks =
        Studies.results(folder).stream()
            .map(Result::parameters)
            .collect(
                Collectors.groupingBy(
                    p -> 4 * (int) (p.get(Parameter.W) * 4) + (int) (p.get(Parameter.G) * 4),
                    Collectors.counting()));
    assertThat(blocks.values()).hasSize(16).allMatch(count -> count > 40 && count < 85);
    Studies.run(plan, folder, Long.MAX_VALUE, Studies.landscape(trial -> 1));
    assertThat(Studies.results(folder).stream().map(Result::parameters).distinct().count())
        .isEqualTo(10_000);
  }

  @Test
  void theReferenceEdgeHasItsKnownPotential() {
    assertThat(NaturalUnits.edgePotential(Preset.REFERENCE.parameters()::get))
        .isCloseTo(1.20, within(0.005));
    assertThat(NaturalUnits.balance(Preset.REFERENCE.parameters()::get)).isEqualTo(0.5);
  }

  @Property(tries = 300, seed = "1")
  void genesKeepTheUsersBoundsAtFourDecimals(@ForAll long seed) {
    Genes genes =
        new Genes(
            Studies.plan(
                    "vary.w=0.6:0.7 vary.G=-1:0 vary.R=0:1 vary.X=2:3 vary.size=20:40 set.Ro=3")
                .space());
    Parameters set = genes.decode(genes.random(new Random(seed))).orElseThrow();
    assertThat(set.get(Parameter.W))
        .isBetween(0.6, 0.7)
        .isEqualTo(Decimals.round(set.get(Parameter.W)));
    assertThat(set.get(Parameter.G)).isBetween(-1.0, 0.0);
    assertThat(set.get(Parameter.X)).isIn(2.0, 3.0);
    assertThat(set.get(Parameter.RO)).isEqualTo(3);
  }
}
