package org.hexmorph.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Goal;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every preset and every objective, through the commands, with nothing but a tiny budget. Each
 * takes its turn at a pair of them, unless everything is asked for.
 */
@Tag("slow")
class EverythingWithEverythingTest {
  @TempDir Path folder;

  private void runAll(int turn, String... commands) {
    for (int i = 0; i < commands.length; i++) {
      if ((turn + i) % 3 == 0 || Boolean.getBoolean("hexmorph.everything")) {
        Path out = folder.resolve("out" + i + ".png");
        Invocation.output(commands[i].replace("OUT", "--out %"), out);
        if (commands[i].startsWith("sweep")) {
          readBack(out);
        }
      }
    }
  }

  private void readBack(Path study) {
    assertThat(Invocation.rows(Invocation.output("top % --format csv", study))).isNotEmpty();
    assertThat(Invocation.output("show % --repeat 0 --out %", study, folder.resolve("shown")))
        .contains("The replay gives every stored number");
    assertThat(Invocation.rows(Invocation.output("export % --per-seed", study))).isNotEmpty();
  }

  @ParameterizedTest
  @EnumSource(Preset.class)
  void aPresetRuns(Preset preset) {
    String name = preset.label();
    runAll(
        preset.ordinal(),
        "sweep OUT --from " + name + " --time 0.1s",
        "run OUT --preset " + name,
        "run OUT --repeat 2 --preset " + name,
        "compare --repeat 2 " + name,
        "search OUT --runs 4 --time 0.1s --from " + name,
        "figure OUT --width 300 " + name);
  }

  @Test
  void everyPresetIsEvaluated() throws IOException {
    String requests =
        Arrays.stream(Preset.values())
            .map(preset -> "{\"preset\": \"" + preset.label() + "\"}\n")
            .collect(joining());
    assertThat(Invocation.answers("", requests))
        .hasSize(Preset.values().length)
        .allMatch(line -> line.contains("\"score\""));
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void anObjectiveJudges(Goal goal) throws IOException {
    String judged =
        " --objective "
            + goal.label()
            + " --set size=64"
            + (goal == Goal.CUSTOM ? " --target holes=0" : "");
    runAll(
        goal.ordinal(),
        "sweep OUT --vary w=0.47,0.6 --time 0.1s" + judged,
        "run OUT" + judged,
        "run OUT --repeat 2" + judged,
        "compare w=0.6 --repeat 2" + judged,
        "search OUT --runs 20 --time 0.1s" + judged,
        "figure OUT --width 300 w=0.6" + judged);
    assertThat(Invocation.answers(judged, "{\"w\": 0.6}"))
        .singleElement()
        .asString()
        .contains("\"score\"");
  }
}
