package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual's commands with the installed archive, and those of the last release where they
 * differ.
 */
@Timeout(240)
class ManualIT {
  private static final String RELEASED = "app/src/test/resources/released/573be10/manual/";

  private Installation hexmorph;

  @BeforeEach
  void install(@TempDir Path folder) throws IOException, InterruptedException {
    hexmorph = Installation.in(folder);
  }

  static Set<String> recipes() throws IOException {
    return ImmutableSet.of(commandsOf("docs/recipes.md"), commandsOf(RELEASED + "recipes.md"));
  }

  static Set<String> tutorials() throws IOException {
    return ImmutableSet.of(commandsOf("docs/tutorial.md"), commandsOf(RELEASED + "tutorial.md"));
  }

  private static String commandsOf(String page) throws IOException {
    return Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Invocation.ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining("", "set -e; hexmorph() { \"$H\" \"$@\"; }\n", ""));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("recipes")
  void theRecipesRunOnSmallBudgets(String commands) throws Exception {
    assertThat(
            hexmorph.output(
                commands
                    .replaceAll("--time \\w+", "--runs 30")
                    .replaceAll("--repeat \\d+", "--repeat 2")))
        .contains(
            "night/report.html", "pulsing", "from-a-bar/start-cells.csv", "contactLoss=0.005");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("tutorials")
  void theTutorialRunsAsWritten(String commands) throws Exception {
    assertThat(hexmorph.output(commands)).contains("baseline", "halves", "totalHigh");
    assertThat(Files.readAllLines(hexmorph.work().resolve("runs.csv"))).hasSizeGreaterThan(1000);
    Map<String, String> refined =
        Invocation.rows(
                hexmorph.output(
                    "\"$H\" top refined -n 1 --format csv | \"$H\" compare - --format csv"))
            .get(0);
    assertThat(Double.parseDouble(refined.get("success")))
        .as("the paper's set has 0.75")
        .isGreaterThan(0.75);
  }
}
