package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is said of a run in several places comes to one plan, whichever command hears it. */
class LayersOfWordsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void optionsWinOverTheFileThatOverTheSourceAndThatOverTheObjective() throws IOException {
    Path sets = file("sets.csv", "w,G,R\n0.41,1.41,1.21\n");
    Path study =
        file(
            "study.toml",
            "objective = 'replication'\nfrom = 'sets.csv'\nsteps = 9\nrepeat = 2\n[set]\nw = 0.42\nG = 1.42\nsize = 32\n");
    Invocation.output(
        "sweep % --set w=0.43 --steps 8 --time 0.2s --out %", study, folder.resolve("study"));
    Map<String, String> wanted =
        Map.of("w", "0.43", "G", "1.42", "R", "1.21", "radius", "7", "steps", "8", "seeds", "2");
    assertThat(Invocation.row("export %", folder.resolve("study"))).containsAllEntriesOf(wanted);
    assertThat(
            Invocation.row(
                "compare % --objective replication --set w=0.43 --set G=1.42 --steps 8 --repeat 2 --format csv",
                sets))
        .containsAllEntriesOf(wanted);
  }

  @Test
  void aTableIsOursByNamingItsObjectiveWhichFillsInTheColumnsThatItLacks() throws IOException {
    String compare = "compare % --repeat 2 --format csv";
    assertThat(Invocation.row(compare, file("ours.csv", "w,objective,steps\n0.47,replication,7\n")))
        .containsAllEntriesOf(Map.of("objective", "replication", "radius", "7", "w", "0.47"));
    Invocation.output("run --from % --out %", folder.resolve("ours.csv"), folder.resolve("run"));
    assertThat(folder.resolve("run/summary.txt"))
        .content()
        .contains("FinalTimeStep: 7\n", "radius: 7\n");
    Invocation.output(
        "sweep --from % --steps 5 --time 0.2s --out %",
        file("theirs.csv", "w,objective,score\n0.47,0.93,high\n"), folder.resolve("study"));
    assertThat(Invocation.row("export %", folder.resolve("study")))
        .containsAllEntriesOf(
            Map.of("objective", "limbs", "label_objective", "0.93", "label_score", "high"));
  }
}
