package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Search;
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
  void aHeadStartIsNoFairTest() {
    String glider = "X=32 Y=52 w=0.655 G=1.8154 R=1.4488 Ro=5.4442 k=0.0168";
    Plan plan =
        Plan.builder()
            .objective(Goal.LOCOMOTION)
            .steps(400)
            .set(Parameter.SIZE, 48)
            .from(Parameters.parse(glider + " formula=sumX-w*sumY-0.03994*cellAge"))
            .term("cellAge")
            .build();
    try (Search search = new Search(plan, folder);
        Evaluator pool = new PoolEvaluator(2)) {
      search.run(pool, 1500, progress -> {});
    }
    assertThat(Invocation.of("top %", folder).err().replace('\n', ' '))
        .contains("1 term beats none", "head start");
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

  @Test
  void aSearchFromALadderIsOfferedTheTermsOfItsSetsAgain() {
    Invocation.output(
        SEARCH + " --term neighbours --term sum(2) --runs 2000 --out %", folder.resolve("one"));
    Invocation.output(
        "search --from % --invent --runs 100 --out %",
        folder.resolve("one"), folder.resolve("two"));
    assertThat(Invocation.rows(Invocation.output("export %", folder.resolve("two"))).subList(0, 3))
        .extracting(row -> row.get("terms") + " " + row.get("w"))
        .isEqualTo(
            Invocation.rows(Invocation.output("top % --format csv", folder.resolve("one"))).stream()
                .map(row -> row.get("terms") + " " + row.get("w"))
                .toList());
  }
}
