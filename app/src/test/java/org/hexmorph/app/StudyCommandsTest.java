package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.table.Database;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StudyCommandsTest {
  @TempDir Path folder;

  @Test
  void aSearchEndsWithATableAndACommandThatReplaysItsBest() {
    String said = Invocation.output("search --runs 3000 " + Invocation.SMALL + " --out %", folder);
    Map<String, String> best =
        Invocation.rows(Invocation.output("top % --format csv", folder)).get(0);
    assertThat(best).containsEntry("rank", "1").containsEntry("confirmed", "true");
    assertThat(said)
        .startsWith("rank")
        .contains("--seed " + best.get("seed"), "leaders.png", "report.html");
    JsonObject json =
        JsonParser.parseString(Invocation.output("top % --format json", folder))
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertThat(json.get("scoreLow").getAsString()).isEqualTo(best.get("scoreLow"));
    assertThat(
            Invocation.output(
                "show % " + best.get("id") + " --out %", folder, folder.resolve("shown")))
        .contains("The replay gives every stored number.");
    Invocation.of("show % 99999", folder).assertRefusal("no parameter set");

    String export = Invocation.output("export %", folder);
    Invocation.output(
        "search % --runs 3000 --threads 3 --out %",
        folder.resolve("resolved.toml"), folder.resolve("again"));
    assertThat(Invocation.output("export %", folder.resolve("again"))).isEqualTo(export);
    assertThat(
            Invocation.output("export % --format jsonl", folder)
                .lines()
                .map(JsonParser::parseString))
        .hasSameSizeAs(Invocation.rows(export));
  }

  @Test
  void extinctAndFullGridsHaveAFateAndEmptyCells() throws IOException {
    Invocation.output("sweep --vary w=0.1,0.9 --repeat 2 " + Invocation.SMALL + " --out %", folder);
    String export = Invocation.output("export %", folder);
    assertThat(export).doesNotContain("NaN", "Infinity");
    assertThat(Invocation.rows(export))
        .extracting(row -> row.get("fate") + "/" + row.get("thickness"))
        .containsExactly("full/", "extinct/");
    assertThat(Invocation.rows(Invocation.output("top % --fate full --format csv", folder)))
        .hasSize(1);
    assertThat(ImageIO.read(folder.resolve("phase.png").toFile()).getWidth()).isGreaterThan(500);
  }

  @Test
  void aTimeLimitEndsASearch() {
    assertThat(Invocation.output("search --time 0.5s " + Invocation.SMALL + " --out %", folder))
        .contains("report.html");
  }

  @Test
  void whatIsPrintedReadsBack() throws IOException {
    Path study = folder.resolve("study");
    Invocation.output("search --runs 700 " + Invocation.SMALL + " --out %", study);
    List<Parameters> leaders = sets(study.toString());
    assertThat(leaders).hasSizeGreaterThan(2);
    assertThat(sets(study + "@2")).containsExactly(leaders.get(1));
    for (String command :
        List.of("top % --format csv", "top % --format json", "compare % --repeat 2 --format csv")) {
      assertThat(
              sets(
                  Files.writeString(folder.resolve("printed"), Invocation.output(command, study))
                      .toString()))
          .isEqualTo(leaders);
    }
    assertThat(sets(leaders.get(0).toString())).containsExactly(leaders.get(0));
    Invocation.of("search --runs 700 --out %", study).assertLastRefusal("--from");
  }

  private static List<Parameters> sets(String source) {
    return Lists.transform(
        new Sources(new Draft(), notice -> {}).all(List.of(source), 99),
        set -> set.stated().complete());
  }

  @Test
  void aListIsRunExactlyAndItsLabelsStayText() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("mine.csv"), "note,id,w\n=1+1,a,0.123456\n\"x,\"\"y\"\"\",b,0.47\n");
    String sweep = "sweep --from % --vary k=0,0.01 " + Invocation.SMALL + " --out %";
    Invocation.output(sweep, list, folder.resolve("a"));
    String export = Invocation.output("export %", folder.resolve("a"));
    assertThat(export.lines().toList())
        .hasSize(5)
        .satisfies(
            lines -> {
              assertThat(lines.get(0)).endsWith(",note,label_id");
              assertThat(lines.get(2)).contains(",0.123456,").endsWith(",'=1+1,a");
              assertThat(lines.get(4)).endsWith(",\"x,\"\"y\"\"\",b");
            });
    Invocation.output(
        "sweep % --threads 1 --out %", folder.resolve("a/resolved.toml"), folder.resolve("b"));
    assertThat(Invocation.output("export %", folder.resolve("b"))).isEqualTo(export);
    Files.writeString(list, "w\n0.3\n");
    Invocation.of(sweep, list, folder.resolve("a")).assertLastRefusal("different study");
  }

  @Test
  void everyRunIsExportedAlikeOnAnyThreads() {
    Invocation.output(
        "sweep --vary w=0.45,0.47 --across latency=0,0.2 --repeat 3 "
            + Invocation.SMALL
            + " --out %",
        folder);
    String runs = Invocation.output("export % --per-seed --threads 1", folder);
    assertThat(Invocation.output("export % --per-seed --threads 3", folder)).isEqualTo(runs);
    assertThat(Invocation.rows(runs))
        .hasSize(12)
        .filteredOn(row -> row.get("latency").equals("0.2"))
        .hasSize(6)
        .allMatch(row -> row.get("condition").equals("latency=0.2"));
  }

  @Test
  void aReplayThatDiffersFails() {
    Invocation.output("sweep --vary w=0.47 " + Invocation.SMALL + " --out %", folder);
    try (Database database = new Database(folder.resolve("study.db"), "mode=rw", folder)) {
      database.execute("UPDATE packed SET holes = 990000");
    }
    Invocation shown = Invocation.of("show % 1 --out %", folder, folder.resolve("shown"));
    assertThat(shown.code()).isEqualTo(1);
    assertThat(shown.out()).contains("differs from the store in holes");
  }

  @Test
  void targetsAloneWarnOfFormlessLeadersAndNameTheCommand() {
    assertThat(
            Invocation.of(
                    "search --target coverage=0.95: --target limbs=1 --runs 600 "
                        + Invocation.SMALL
                        + " --out %",
                    folder)
                .err())
        .contains("hexmorph search --objective limbs --target coverage=0.95: --target limbs=1");
  }

  @Test
  void tablesAndHelpFitEightyColumns() {
    Invocation.output("search --runs 500 " + Invocation.SMALL + " --out %", folder);
    Stream.concat(
            Main.commandLine("").getSubcommands().keySet().stream().map(name -> name + " --help"),
            Stream.of("--help", "top %", "compare reference w=0.46 --repeat 2"))
        .forEach(
            command ->
                assertThat(Invocation.output(command, folder).lines())
                    .as(command)
                    .isNotEmpty()
                    .allMatch(line -> line.length() <= 80));
  }

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Invocation.ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList().stream();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleRuns(Path example) throws IOException {
    String command = Files.readString(example).contains("method = \"sweep\"") ? "sweep" : "search";
    // A form is first halved at step 400, and a shorter run of that objective is refused.
    String budget =
        Files.readString(example).contains("regrow-arms")
            ? "--runs 8 --steps 400"
            : "--runs 60 --steps 30";
    Invocation.output(command + " % " + budget + " --out %", example, folder);
    assertThat(Invocation.rows(Invocation.output("export %", folder))).hasSizeGreaterThan(3);
  }

  @Test
  void aSearchThatCannotBeatItsStartSaysSoAndNamesTheChallenger(@TempDir Path study) {
    assertThat(
            Invocation.of(
                    "search --from w=0.45 --target timeStep=1 --steps 1 --set size=16 --runs 1500 --out %",
                    study)
                .err()
                .replaceAll("\\s+", " "))
        .contains("No set has beaten the one that you gave", "The best challenger, id ");
  }

  @Test
  void aLargeMachineIsToldWhatBreadthToPass(@TempDir Path study) {
    String search = "search --steps 1 --set size=16 --runs 1 --threads 64 --out % ";
    assertThat(Invocation.of(search, study.resolve("a")).err()).contains("--breadth 16");
    assertThat(Invocation.of(search + "--breadth 2", study.resolve("b")).err())
        .doesNotContain("busy");
  }
}
