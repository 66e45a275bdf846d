package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.hexmorph.app.picture.PhaseDiagram;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.PhaseGrid;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegimesTest {
  private static final String WINDOW =
      "sweep --from reference --vary w --vary G --points 17 --repeat 2 --target activeCellCount=60:160 --target components=1 --target turnover=0.05: "
          + Invocation.SMALL
          + " --out %";

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void aSetUnderTheCensusMustKeepItsOwnKind() {
    String heart =
        "compare heart --objective census --steps 1000 --repeat 2 --set size=64 --format csv ";
    assertThat(Invocation.row(heart)).containsEntry("success", "1");
    assertThat(Invocation.row(heart + "--across w=0.38,0.4073"))
        .containsEntry("success", "0")
        .containsEntry("condition", "w=0.38");
    assertThat(Invocation.row(heart + "--target kind=pulsing")).containsEntry("success", "1");
    assertThat(Invocation.row(heart + "--target kind=ring")).containsEntry("success", "0");
  }

  @Test
  void aFateIsATarget() {
    assertThat(
            Invocation.rows(
                Invocation.output(
                    "compare w=0.6 w=0.47 --target fate=extinct --repeat 2 --steps 60 --format csv")))
        .extracting(row -> row.get("success"))
        .containsExactly("1", "0");
  }

  @Test
  void aWindowHoldsTheWholeRegimeAndItsDiagramEveryPoint() throws IOException {
    Invocation sweep = Invocation.of(WINDOW, folder);
    List<Map<String, String>> rows = Invocation.rows(Invocation.output("export %", folder));
    assertThat(rows).anyMatch(row -> row.get("w").equals("0.47") && row.get("G").equals("1.4"));
    int points = 1;
    for (String axis : List.of("w", "G")) {
      List<Double> values =
          rows.stream().map(row -> Double.parseDouble(row.get(axis))).distinct().sorted().toList();
      assertThat(values).hasSizeBetween(14, 17);
      assertThat(rows)
          .filteredOn(row -> row.get("success").equals("1"))
          .extracting(row -> Double.parseDouble(row.get(axis)))
          .isNotEmpty()
          // Every G below R gives the same run, so the regime has no lower end there.
          .doesNotContain(
              axis.equals("G") ? Double.NaN : values.get(0), values.get(values.size() - 1));
      points *= values.size();
    }
    assertThat(rows).hasSize(points);
    assertThat(sweep.out()).contains("Deepest inside the regime");
    assertThat(folder.resolve("phase.svg")).content().contains("<svg");
    try (Study study = Study.open(folder);
        Replays replays = new Replays(study.plan(), 1)) {
      assertThat(new PhaseDiagram(PhaseGrid.of(study), replays).spots())
          .extracting(spot -> spot.result().id())
          .doesNotHaveDuplicates()
          .hasSize(points);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WINDOW,
        "sweep --from reference --objective census --vary w --points 3 --set size=32 --set radius=6 --steps 1000 --out %"
      })
  void aStudyWithoutItsProbesKeepsItsWindowAndItsKind(String command) throws IOException {
    Invocation.output(command, folder);
    String export = Invocation.output("export %", folder);
    Files.delete(folder.resolve("study.probes"));
    Invocation again = Invocation.of(command, folder);
    assertThat(again.code()).as(again.err()).isZero();
    assertThat(again.err()).contains("keeps its stored window");
    assertThat(folder.resolve("study.probes")).doesNotExist();
    assertThat(Invocation.output("export %", folder)).isEqualTo(export);
    Invocation finer = Invocation.of(command.replaceFirst("--points \\d+", "--points 25"), folder);
    assertThat(finer.code()).isEqualTo(2);
    assertThat(finer.err().replace('\n', ' ')).contains("holds a different study");
  }

  @Test
  void probingKeepsToItsBudgetsAndIsNotRepeated() throws IOException {
    Path parts = folder.resolve("parts");
    Path probes = parts.resolve("study.probes");
    assertThat(Invocation.of(WINDOW + " --runs 30", parts).err())
        .contains("the 30 runs so far are saved");
    assertThat(Invocation.of(WINDOW + " --time 0.01s", parts).err())
        .contains("Stopped while probing");
    assertThat(parts.resolve("study.db")).doesNotExist();
    Files.writeString(probes, "\ntrial=cut fate=sp", StandardOpenOption.APPEND);
    Invocation.output(WINDOW, parts);
    assertThat(Files.readAllLines(probes)).doesNotHaveDuplicates();
    String kept = Files.readString(probes);
    Invocation.output(WINDOW, parts);
    assertThat(probes).hasContent(kept);
    Invocation.output(WINDOW, folder.resolve("whole"));
    assertThat(Invocation.output("export %", parts))
        .isEqualTo(Invocation.output("export %", folder.resolve("whole")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "w=0.46:0.48:0.01 --target activeCellCount=1:|reaches the window's edge",
        "w=0.46:0.48:0.01 --target fate=extinct|never pass the test",
        "w=0.5,0.6 --target fate=extinct|lies outside the window"
      })
  void aSmallSweepAroundASetSaysWhatItFound(String options, String finding) {
    assertThat(
            Invocation.output(
                    "sweep --from reference --vary "
                        + options
                        + " "
                        + Invocation.SMALL
                        + " --out %",
                    folder)
                .replace('\n', ' '))
        .contains(finding);
  }

  @Test
  void aLimitOfTheUsersIsNotLostOnResuming() throws IOException {
    String sweep =
        " --from heart --target kind=pulsing --vary w=0.6 --steps 1000 --out "
            + folder.resolve("study");
    Invocation.output(
        "sweep %" + sweep, Files.writeString(folder.resolve("own.toml"), "maxArea = 9000\n"));
    Invocation.of("sweep" + sweep).assertLastRefusal("maxArea is 9000 there");
  }

  @Test
  void aBodyThatHasFarOutgrownItsKindIsGivenUp() {
    for (String kind : List.of("", " --target kind=pulsing")) {
      Map<String, String> row =
          Invocation.row(
              "compare heart --objective census --steps 1000 --repeat 2 --across w=0.38,0.4073 --format csv"
                  + kind);
      assertThat(row).containsEntry("condition", "w=0.38").containsEntry("fate", "overgrown");
      assertThat(Double.parseDouble(row.get("activeCellCount")))
          .isLessThan(kind.isEmpty() ? 2500 : 5000);
    }
  }

  @Tag("slow")
  @Test
  void topShowsWhatWasAskedFor() {
    Invocation.output(
        "search --objective limbs --minimize Y --target holes=0 --runs 500 "
            + Invocation.SMALL
            + " --out %",
        folder);
    assertThat(Invocation.output("top %", folder)).contains(" holes", " Y", " limbs");
  }

  @Tag("slow")
  @Test
  void aSmallSweepThatFindsItsOwnWindowSaysWhatItFound() {
    assertThat(
            Invocation.output(
                    "sweep --from reference --set size=64 --set radius=10 --steps 100 --target fate=limbs --vary w --vary G --points 9 --repeat 3 --out %",
                    folder)
                .replace('\n', ' '))
        .contains("Deepest inside the regime lies", "reaches the window's edge");
  }
}
