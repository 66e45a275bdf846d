package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's commands with the installed archive. */
@Timeout(240)
class ManualIT {
  private Installation hexmorph;

  @BeforeEach
  void install(@TempDir Path folder) throws IOException, InterruptedException {
    hexmorph = Installation.in(folder);
  }

  private static String commandsOf(String page) throws IOException {
    return Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Invocation.ROOT.resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining("", "set -e; hexmorph() { \"$H\" \"$@\"; }\n", ""));
  }

  @Test
  void theRecipesRunOnSmallBudgets() throws Exception {
    assertThat(
            hexmorph.output(
                commandsOf("recipes.md")
                    .replaceAll("--time \\w+", "--runs 30")
                    .replaceAll("--repeat \\d+", "--repeat 2")))
        .contains(
            "night/report.html", "pulsing", "from-a-bar/start-cells.csv", "contactLoss=0.005");
  }

  @Test
  void theTutorialRunsAsWritten() throws Exception {
    assertThat(hexmorph.output(commandsOf("tutorial.md")))
        .contains("baseline", "halves", "totalHigh");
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
