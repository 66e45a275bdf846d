package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  void aRowMayNameItsObjectiveWhichFillsInWhatItLeavesOpen() throws IOException {
    String compare = "compare % --repeat 2 --format csv";
    assertThat(Invocation.row(compare, file("ours.csv", "w,objective\n0.47,replication\n")))
        .containsAllEntriesOf(Map.of("objective", "replication", "radius", "7", "w", "0.47"));
    assertThat(
            Invocation.row(
                compare + " --objective replication --steps 5",
                file("stated.csv", "objective,radius\nlimbs,20\n")))
        .containsEntry("radius", "20");
    Invocation.output(
        "sweep --from % --steps 5 --time 0.2s --out %",
        file("theirs.csv", "w,objective,score\n0.47,0.93,high\n"), folder.resolve("study"));
    assertThat(Invocation.row("export %", folder.resolve("study")))
        .containsAllEntriesOf(
            Map.of("objective", "limbs", "label_objective", "0.93", "label_score", "high"));
  }

  @Test
  void aValueInTheOptionsReplacesASourcesConditionOnIt() {
    Invocation.output(
        "sweep --from w=0.46 --across w=0.4,0.5 --time 0.2s --out % " + Invocation.SMALL, folder);
    assertThat(Invocation.row("compare % --set w=0.7 --repeat 2 --format csv", folder))
        .containsEntry("w", "0.7")
        .containsEntry("condition", "");
  }

  @Test
  void aStartingSetsFormulaWinsOverTheObjectives() {
    Invocation.output(
        "search --from formula=2 --objective locomotion --runs 30 --time 0.2s --out %", folder);
    assertThat(Invocation.row("export %", folder))
        .containsEntry("formula", "2")
        .doesNotContainKey("fatigue");
  }

  @Test
  void aTrimmedExportStillNeedsItsWallsAndASlipInItsConditionIsRefused() throws IOException {
    Path out = folder.resolve("run");
    Invocation.of(
            "run --from % --out %",
            file("walled.csv", "objective,formula,walls\nlimbs,1,true\n"), out)
        .assertLastRefusal("needs its study's walls");
    for (String name : List.of("W", "ww")) {
      Invocation.of(
              "run --from % --out %",
              file("shifted.csv", "objective,w,condition\nlimbs,0.47," + name + "+0.01\n"), out)
          .assertLastRefusal("Unknown parameter '" + name);
    }
  }

  @Test
  void aSourcesConditionGoesWithTheFormulaThatItIsAbout() {
    Invocation.output(
        "sweep --from glider --objective limbs --across fatigue=+-0.01 --time 0.2s --out % "
            + Invocation.SMALL,
        folder);
    assertThat(Invocation.row("compare % --set formula=1 --repeat 2 --format csv", folder))
        .containsEntry("formula", "1")
        .containsEntry("condition", "");
  }
}
