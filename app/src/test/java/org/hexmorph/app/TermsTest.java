package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Terms, through the commands. */
class TermsTest {
  private static final String SEARCH = "search --target activeCellCount=60:200 " + Invocation.SMALL;

  @TempDir Path folder;

  @Test
  void theLadderIsListedAndDrawnAndEachRungReplays() throws IOException {
    Path study = folder.resolve("study");
    Invocation done = Invocation.of(SEARCH + " --invent --runs 3000 --out %", study);
    assertThat(done.err().replace('\n', ' ')).contains("sets with no term");
    String top = Invocation.output("top % --format csv", study);
    List<Map<String, String>> rungs = Invocation.rows(top);
    assertThat(rungs)
        .extracting(row -> row.get("terms"))
        .containsExactlyInAnyOrder("0", "1", "2", "3");
    Path table = Files.writeString(folder.resolve("top.csv"), top);
    for (Map<String, String> rung : rungs) {
      boolean plain = rung.get("terms").equals("0");
      assertThat(rung.get("verdict").equals("baseline"))
          .isEqualTo(plain)
          .isEqualTo(rung.get("p").isEmpty());
      assertThat(rung.get("formula"))
          .matches(plain ? "1" : "sumX-w\\*sumY([+-][\\d.]+\\*[^+-]+){" + rung.get("terms") + "}");
      Path out = folder.resolve("run" + rung.get("rank"));
      Invocation.output(
          "run --from %s@%s --repeat %s --out %%"
              .formatted(table, rung.get("rank"), rung.get("seeds")),
          out);
      assertThat(
              Invocation.rows(Files.readString(out.resolve("runs.csv"))).stream()
                  .mapToDouble(run -> Double.parseDouble(run.get("activeCellCount")))
                  .average()
                  .orElseThrow())
          .isCloseTo(Double.parseDouble(rung.get("activeCellCount")), within(1e-4));
      assertThat(study.resolve("ladder.svg")).content().contains(rung.get("verdict"));
    }
    assertThat(study.resolve("ladder.png")).isNotEmptyFile();

    // Without the option, a search from a rung keeps that rung's formula.
    Invocation.output(
        "search --from %s@4 --runs 60 --out %%".formatted(study), folder.resolve("on"));
    assertThat(Invocation.rows(Invocation.output("export %", folder.resolve("on"))))
        .extracting(row -> row.get("formula"))
        .containsOnly(rungs.get(3).get("formula"));
  }

  @Test
  void aStudyFileHasBothKeysAndTheResolvedOneGivesTheSameStudy() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("study.toml"),
            "invent = true\nterm = ['min(cellAge, cap)', 'sumX*sumX']\n[vary]\ncap = '1:30'\n");
    Invocation.output(SEARCH + " % --runs 700 --out %", file, folder.resolve("one"));
    Invocation.output(
        "search % --runs 700 --out %", folder.resolve("one/resolved.toml"), folder.resolve("two"));
    String export = Invocation.output("export %", folder.resolve("one"));
    assertThat(export)
        .isEqualTo(Invocation.output("export %", folder.resolve("two")))
        .contains("*(sumX*sumX)", "*neighbours", "*min(cellAge,cap)");
    assertThat(Invocation.rows(export))
        .allMatch(row -> row.get("cap").isEmpty() != row.get("formula").contains("cap"));
  }

  @Test
  void aParameterOfTheUsersKeepsTheNameTerms() {
    Invocation.output(
        SEARCH
            + " --set formula=sumX-w*sumY-terms*cellAge --vary terms=0.001,0.002 --term neighbours --runs 200 --out %",
        folder);
    assertThat(Invocation.rows(Invocation.output("export %", folder)))
        .extracting(row -> row.get("terms"))
        .containsOnly("0.001", "0.002");
  }
}
