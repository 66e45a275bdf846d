package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CensusCommandTest {
  static final String SMALL =
      "census --preset heart --set size=32 --vary G=3.0555,99 --vary R=2.1696,99 --vary Ro=58.0,99.0 --steps 2100 --stop-at 2 --out ";

  @TempDir Path folder;

  @Test
  void aCensusIsReadLikeAnyStudy() {
    Path study = folder.resolve("s");
    Invocation census = Invocation.of(SMALL + "%", study);
    assertThat(census.err()).contains("the count of kinds");
    List<Map<String, String>> kinds =
        Invocation.rows(Invocation.output("top % --format csv", study));
    assertThat(kinds)
        .extracting(row -> row.get("kind"))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allMatch(census.out()::contains);
    assertThat(kinds)
        .allMatch(row -> row.get("confirmed").equals("true") && row.get("steps").equals("2100"));
    assertThat(study.resolve("kinds.png")).isNotEmptyFile();
    assertThat(Invocation.output("show % --out %", study, folder.resolve("shown")))
        .contains("gives every stored number.", "kind: pulsing body");
  }

  @Test
  void theObjectiveNamesAnySet() throws IOException {
    String judged = " --objective census --steps 1000 ";
    assertThat(Invocation.output("run --preset heart --repeat 3 --out %" + judged, folder))
        .contains("kind: pulsing body");
    assertThat(Invocation.rows(Files.readString(folder.resolve("runs.csv"))))
        .extracting(row -> row.get("kind"))
        .containsOnly("pulsing body");
    assertThat(
            Invocation.rows(
                Invocation.output("compare heart R=9 --repeat 3 --format csv" + judged)))
        .extracting(row -> row.get("kind"))
        .containsExactly("pulsing body", "");
    assertThat(
            Invocation.output(
                "sweep --from heart --repeat 3 --target period=30: --out %" + judged,
                folder.resolve("s")))
        .contains("pulsing body", " 0% (");
  }
}
