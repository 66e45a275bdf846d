package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A made-up model with a known front: success is Y / 24 at the right latency, and less elsewhere.
 */
class FrontTest {
  private static final String SPACE =
      "preset=reference set.X=2 vary.Y=4:24 vary.latency=0:1 minimize=Y ";

  @TempDir Path folder;

  private static double truth(Parameters set) {
    double y = set.get(Parameter.Y);
    double astray = Math.abs(set.get(Parameter.LATENCY) - (0.2 + y / 40));
    return y / 24 * Math.min(1, Math.max(0, 1.3 - 6 * astray));
  }

  private static Evaluator model() {
    return Studies.landscape(trial -> Studies.luck(trial) < truth(trial.parameters()) ? 1 : 0);
  }

  @Tag("long")
  @Test
  void theFrontIsFoundAndItsFiguresAreUnbiased() {
    List<Result> all = new ArrayList<>();
    for (int seed = 1; seed <= 5; seed++) {
      Path study = folder.resolve("study" + seed);
      Studies.run(Studies.byHeight(SPACE + "seed=" + seed), study, 20_000, model());
      List<Result> front = Studies.top(study, Ranking.best(1000));
      IntToDoubleFunction shortfall =
          most ->
              most / 24.0
                  - front.stream()
                      .map(Result::parameters)
                      .filter(set -> set.get(Parameter.Y) <= most)
                      .mapToDouble(FrontTest::truth)
                      .max()
                      .orElse(0);
      assertThat(IntStream.rangeClosed(8, 24).mapToDouble(shortfall).average().orElseThrow())
          .isLessThan(0.1);
      all.addAll(front);
    }
    assertThat(
            all.stream()
                .mapToDouble(set -> set.summary().success() - truth(set.parameters()))
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.02));
    assertThat(all)
        .filteredOn(
            set ->
                set.summary().successLow() > truth(set.parameters())
                    || set.summary().successHigh() < truth(set.parameters()))
        .hasSizeLessThan(all.size() / 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void givenSetsAreAmongTheFirstToBeConfirmed(int seed) {
    String starts =
        IntStream.rangeClosed(1, 6)
            .mapToObj(n -> "start." + n + "=latency=0." + (44 + n) + " ")
            .collect(Collectors.joining());
    Plan plan = Studies.byHeight(SPACE + starts + "seed=" + seed);
    List<Result> confirmed = List.of();
    for (int runs = 200; confirmed.size() < 8 && runs < 5000; runs += 100) {
      Studies.run(plan, folder, runs, model());
      try (Study study = Study.open(folder)) {
        confirmed = study.sample(runs).stream().filter(Result::confirmed).toList();
      }
    }
    assertThat(confirmed).extracting(Result::id).contains(1L, 2L, 3L, 4L, 5L, 6L);
  }

  @Test
  void itResumesExactly() {
    Plan plan = Studies.byHeight(SPACE + "maximize=holes");
    Studies.run(plan, folder.resolve("whole"), 4000, model());
    for (int runs : List.of(500, 2222, 4000)) {
      Studies.run(plan, folder.resolve("parts"), runs, model());
    }
    assertThat(Studies.dump(folder.resolve("parts")))
        .isEqualTo(Studies.dump(folder.resolve("whole")));
  }

  @ParameterizedTest
  @CsvSource({
    "holes,0,1",
    "holes,1,2",
    "offspring,0,1",
    "hollow,0.2,0.4",
    "straightness,0.7,0.9",
    "intact,0.5,1",
    "steadiness,-0.5,0",
    "gain,1,1.25"
  })
  void aMapTellsSmallValuesApartToo(String measure, double one, double other) {
    assertThat(Axis.parse(measure).bin(one)).isLessThan(Axis.parse(measure).bin(other));
  }
}
