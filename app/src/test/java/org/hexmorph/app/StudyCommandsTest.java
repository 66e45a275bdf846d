package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StudyCommandsTest {
  @TempDir Path folder;

  @Test
  void aSearchEndsWithATableAndACommandThatReplaysItsBest() {
    String said = Invocation.output("search --runs 700 " + Invocation.SMALL + " --out %", folder);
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
        "search % --runs 700 --threads 3 --out %",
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

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Invocation.ROOT.resolve("examples"))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleRuns(Path example) throws IOException {
    String command = Files.readString(example).contains("method = \"sweep\"") ? "sweep" : "search";
    Invocation.output(command + " % --runs 60 --steps 30 --out %", example, folder);
    assertThat(Invocation.rows(Invocation.output("export %", folder))).hasSizeGreaterThan(3);
  }
}
