package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path folder;

  @Test
  void itsFilesDescribeTheSameLastBody() throws IOException {
    assertThat(Invocation.output("run --out %", folder))
        .contains("fate: limbs", "activeCellCount: 698");
    String series = Files.readString(folder.resolve("timeseries.csv"));
    assertThat(series)
        .hasLineCount(401)
        .startsWith(
            "timeStep,activeCellCount,boundaryCellCount,potentialAvg,potentialMax,potentialMin,circularity,dispersion");
    assertThat(series.lines().toList().get(400)).startsWith("400,698,");
    assertThat(Files.readAllLines(folder.resolve("cells.csv")))
        .hasSize(699)
        .startsWith("column,row,potential");
    for (String picture : List.of("state.png", "potential.png", "growth.gif")) {
      BufferedImage image = ImageIO.read(folder.resolve(picture).toFile());
      assertThat(Arrays.stream(image.getRGB(0, 0, 400, 400, null, 0, 400)).distinct().count())
          .isGreaterThan(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--preset regrow-limbs --steps 210",
        "--set k=0.02 --set cutStep=200 --steps 205",
        "--set skin=true --set formula=2 --set cutStep=9 --set size=80 --steps 20 --seed -5",
        "--preset pseudocode --steps 30",
        "--set contactLoss=0.01 --set latency=0.1 --set tokens=255 --set halveStep=9 --set halveAngle=0 --set isolateStep=5 --steps 20"
      })
  void itsSummaryReplaysIt(String options) {
    Invocation.output("run " + options + " --out %", folder.resolve("a"));
    Invocation.output("run --from % --out %", folder.resolve("a/summary.txt"), folder.resolve("b"));
    assertThat(folder.resolve("b/timeseries.csv"))
        .hasSameBinaryContentAs(folder.resolve("a/timeseries.csv"));
  }

  @Test
  void aLastBodyStartsAnotherRunThatItsSummaryReplays() throws IOException {
    Invocation.output("run --out %", folder.resolve("a"));
    Invocation.output(
        "run --start % --steps 9 --out %", folder.resolve("a/cells.csv"), folder.resolve("b"));
    Invocation.output("run --from % --out %", folder.resolve("b/summary.txt"), folder.resolve("c"));
    assertThat(Files.readAllLines(folder.resolve("c/timeseries.csv")))
        .hasSize(10)
        .element(1)
        .asString()
        .startsWith("1,698,");
  }

  @Test
  void repeatsCountUpFromTheSeed() throws IOException {
    Invocation.output("run --seed 0 --repeat 3 --out %", folder);
    List<Map<String, String>> runs = Invocation.rows(Files.readString(folder.resolve("runs.csv")));
    assertThat(runs).extracting(run -> run.get("seed")).containsExactly("0", "1", "2");
    assertThat(runs.get(1)).containsEntry("activeCellCount", "698").containsEntry("fate", "limbs");
  }

  @Test
  void anExtinctRunEndsOnZerosAndAMissedCutHasNoIndex() throws IOException {
    assertThat(Invocation.output("run --set X=5 --out %", folder))
        .contains("fate: extinct")
        .doesNotContain("NaN");
    assertThat(Files.readString(folder.resolve("timeseries.csv"))).endsWith(",0,0,0,0,0,0,0,0,0\n");
    assertThat(
            Invocation.output(
                "run --set cutStep=9 --set cutRows=3 --set G=9 --set R=0 --steps 20 --out %",
                folder))
        .contains("recoveryIndex: undefined");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run --set X=16|X is 16, but must be below Y",
        "run --set size=5000|16 to 2048",
        "run --set raduis=3|did you mean radius",
        "run --steps 0|--steps is '0'",
        "run --threads 0|--threads",
        "run --preset refrence|did you mean reference",
        "run --from nowhere.txt|no such file",
        "run --sede 3|did you mean",
        "run --set w|NAME=VALUE",
        "search --time 8|8h",
        "run --steps 1.000|write 1 or 1000",
        "search --runs 2.000|ambiguous",
        "run --seed 6.01735E+11|lost digits",
        "search --target recoveryIndex=1|--set cutStep=N",
        "search --method map --axes holes,offspring|never be defined",
        "run --from refrence|did you mean reference",
        "figure reference|choose from svg",
        "search --runs -1|--runs",
        "search --cells|with --scorer",
        "search --scorer mine --target holes=1|no effect",
        "search --vary Z=20:30|pointless",
        "search --set w=0.4 --vary w=0.1:0.2|give it once",
        "search --method sweep --vary w=0.4|hexmorph sweep",
        "sweep --vary w=0.5:0.4:0.1|--vary w",
        "search --objective limb|did you mean limbs",
        "search --spark local|mvn -Pcluster package",
        "search --set size=2048 --threads 1024|heap"
      })
  void aMistakeGetsOneSentenceAndWritesNothing(String line, String cause) {
    Invocation.of(line + " --out %", folder.resolve("out")).assertRefusal(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aUsersFileIsNeverReplacedAndNorIsAnInput() throws IOException {
    Path mine = Files.writeString(folder.resolve("cells.csv"), "column,row\n1,1\n");
    Invocation.of("run --steps 3 --out %", folder).assertRefusal("not written by hexmorph");
    assertThat(folder.toFile().list()).containsExactly("cells.csv");
    assertThat(mine).hasContent("column,row\n1,1\n");

    Path own = folder.resolve("own");
    Invocation.output("run --steps 3 --out %", own);
    Invocation.output("run --steps 4 --out %", own);
    Invocation.output("run --from % --out %", own, own);
    Invocation.of("run --start % --out %", own.resolve("cells.csv"), own)
        .assertLastRefusal("is an input");
    Invocation.of("run --from % --repeat 2 --out %", own, own).assertRefusal("is an input");
    Files.writeString(own.resolve("timeseries.csv"), "my notes", StandardOpenOption.APPEND);
    Invocation.of("run --steps 3 --out %", own).assertRefusal("changed since");

    Files.writeString(folder.resolve("report.html"), "mine");
    Invocation.of("search --out %", folder).assertRefusal("not written by hexmorph");
  }

  @Test
  void aFolderDescribesOneThing() throws IOException {
    Invocation.output("run --steps 3 --out %", folder);
    Files.writeString(folder.resolve("notes.txt"), "mine");
    Invocation.output("run --steps 3 --repeat 2 --out %", folder);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(".hexmorph-files", "notes.txt", "runs.csv");
  }

  @Test
  void repeatsAreScoredAsCompareScoresThem() {
    Map<String, String> compared =
        Invocation.rows(Invocation.output("compare reference --repeat 20 --format csv")).get(0);
    assertThat(Invocation.output("run --repeat 20 --out %", folder))
        .contains("score: " + compared.get("score"), "success: " + compared.get("success"));
  }

  @Test
  void aStartAloneSaysThatItKeepsNoParameters() {
    Invocation.output("run --set w=0.46 --steps 3 --out %", folder.resolve("a"));
    assertThat(
            Invocation.of(
                    "run --steps 3 --start % --out %",
                    folder.resolve("a/cells.csv"), folder.resolve("b"))
                .err())
        .contains("add --from");
  }

  @Test
  void anUnwritableFolderGetsOneSentence() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "mine");
    Invocation.of("search --out %", file.resolve("study"))
        .assertRefusal("Cannot create the folder");
    assertThat(file).hasContent("mine");
  }
}
