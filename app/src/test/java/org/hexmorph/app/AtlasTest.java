package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.app.files.Resources;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The entries of the atlas replay to the numbers that they state. */
@Tag("slow")
class AtlasTest {
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\| (?<objective>[\\w-]+)(, (?<target>\\S+))? \\| `(?<set>[^`]*)` \\| (?<seeds>\\d+) \\| (?<score>[\\d.]+)"
              + " \\| (?<success>\\d+)% \\| (?<measure>\\w+) (?<median>[\\d.]+) \\|");

  private static Stream<String> allEntries() throws IOException {
    return Files.readAllLines(Invocation.ROOT.resolve("results/README.md")).stream()
        .filter(line -> line.matches(".*\\| `[^`]*` \\| \\d+ \\|.*"));
  }

  /**
   * The first entry of each objective, and those of the README's claim on faults, unless all are
   * asked for.
   */
  static Stream<String> entries() throws IOException {
    Set<String> seen = new HashSet<>();
    return allEntries()
        .filter(
            line -> {
              String objective = parsed(line).group("objective");
              return seen.add(objective)
                  || line.contains("`tolerant`")
                  || Boolean.getBoolean("hexmorph.everything");
            });
  }

  private static Matcher parsed(String line) {
    Matcher entry = ENTRY.matcher(line);
    assertThat(entry.find()).as(line).isTrue();
    return entry;
  }

  @ParameterizedTest
  @MethodSource("entries")
  void replaysToItsStatedNumbers(String line, @TempDir Path folder) throws IOException {
    Matcher entry = parsed(line);
    Invocation.output(
        "run --out % --objective "
            + entry.group("objective")
            + (entry.group("target") == null ? "" : " --target " + entry.group("target"))
            + (" " + entry.group("set")).replace(" ", " --set ")
            + " --repeat "
            + entry.group("seeds"),
        folder);
    List<Map<String, String>> runs = Invocation.rows(Files.readString(folder.resolve("runs.csv")));

    assertThat(Stats.meanOf(column(runs, "score")))
        .isCloseTo(Double.parseDouble(entry.group("score")), within(0.0006));
    assertThat(100 * Stats.meanOf(column(runs, "success")))
        .isCloseTo(Double.parseDouble(entry.group("success")), within(0.51));
    assertThat(Quantiles.median().compute(column(runs, entry.group("measure"))))
        .isCloseTo(Double.parseDouble(entry.group("median")), within(0.051));
  }

  @Test
  void everyPresetOfOursIsAnEntry() throws IOException {
    assertThat(allEntries().map(line -> Parameters.parse(parsed(line).group("set"))))
        .containsAll(
            Arrays.stream(Preset.values())
                .filter(preset -> !preset.isPapers())
                .map(Preset::parameters)
                .toList());
  }

  @Test
  void thePlaygroundsFindsAreEntriesOfTheSameName() throws IOException {
    String atlas = Files.readString(Invocation.ROOT.resolve("results/README.md"));
    assertThat(Resources.text("atlas.txt").lines().map(Splitter.on(" | ")::splitToList))
        .isNotEmpty()
        .allMatch(
            find ->
                atlas
                    .lines()
                    .anyMatch(
                        line ->
                            line.startsWith("| " + find.get(0) + " |")
                                && line.contains(find.get(1))));
  }

  private static double[] column(List<Map<String, String>> runs, String name) {
    return runs.stream()
        .map(run -> run.get(name))
        .filter(text -> !text.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
