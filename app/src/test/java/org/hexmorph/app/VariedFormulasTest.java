package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hexmorph.search.internal.table.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sets of one study may differ in their formula, as in any other value. */
class VariedFormulasTest {
  private static final String TIRING = "sumX-w*sumY-a*cellAge";
  private static final String TENSE = "sumX-w*sumY+b*min(neighbours,4)";
  private static final String RULES =
      " --vary formula=1;" + TIRING + ";" + TENSE + " " + Invocation.SMALL;

  @TempDir Path folder;

  @Test
  void aSetHasOnlyTheParametersOfItsOwnFormulaAndItsRowReplays() throws IOException {
    Path study = folder.resolve("study");
    Invocation.output(
        "search --vary a=0:0.01 --vary b=0:0.1 --runs 500 --time 1m --out %" + RULES, study);
    List<Map<String, String>> rows = Invocation.rows(Invocation.output("export %", study));
    assertThat(rows)
        .extracting(
            row -> row.get("formula") + " " + row.get("a").isEmpty() + " " + row.get("b").isEmpty())
        .containsOnly("1 true true", TIRING + " false true", TENSE + " true false");
    Path table =
        Files.writeString(folder.resolve("sets.csv"), Invocation.output("export %", study));
    for (String formula : List.of("1", TIRING, TENSE)) {
      int place =
          Iterables.indexOf(
              rows,
              row ->
                  row.get("formula").equals(formula)
                      && row.get("seeds").equals("1")
                      && !row.get("fate").matches("extinct|overgrown"));
      Path out = Files.createTempDirectory(folder, "run");
      Invocation.output("run --from " + table + "@" + (place + 1) + " --out %", out);
      assertThat(out.resolve("summary.txt"))
          .content()
          .contains(
              "PotentialFormulaMode: " + formula + "\n",
              "activeCellCount: " + rows.get(place).get("activeCellCount") + "\n");
    }
  }

  @Test
  void suchASearchResumesExactly() {
    String search = "search --vary a=0:0.01 --vary b=0:0.1 --time 1m --out %" + RULES + " --runs ";
    Invocation.output(search + 300, folder.resolve("parts"));
    Invocation.output(search + 700, folder.resolve("parts"));
    Invocation.output(search + 700, folder.resolve("whole"));
    assertThat(Invocation.output("export %", folder.resolve("parts")))
        .isEqualTo(Invocation.output("export %", folder.resolve("whole")));
  }

  @Test
  void aSweepRunsEachFormulaWithItsOwnValues() {
    Invocation.output(
        "sweep --set a=0.002 --set b=0.05 --vary w=0.46,0.47 --out %" + RULES, folder);
    assertThat(Invocation.rows(Invocation.output("export %", folder)))
        .extracting(
            row -> row.get("formula") + " " + row.get("w") + " " + row.get("a") + row.get("b"))
        .containsExactlyInAnyOrder(
            "1 0.46 ",
            "1 0.47 ",
            TIRING + " 0.46 0.002",
            TIRING + " 0.47 0.002",
            TENSE + " 0.46 0.05",
            TENSE + " 0.47 0.05");
  }

  private List<String> swept(String options, Path... paths) throws IOException {
    Path study = Files.createTempDirectory(folder, "sweep");
    Invocation.output("sweep " + options + " --objective limbs --out " + study, paths);
    return Invocation.rows(Invocation.output("export %", study)).stream()
        .map(
            row ->
                row.get("formula")
                    + " "
                    + row.getOrDefault("a", "")
                    + row.getOrDefault("b", "")
                    + row.getOrDefault("fatigue", ""))
        .toList();
  }

  @Test
  void aSetThatLacksAParameterIsRunOnceWithoutIt() throws IOException {
    assertThat(swept("--vary a=0.001,0.002 --vary b=0.1,0.2" + RULES))
        .containsExactlyInAnyOrder(
            "1 ", TIRING + " 0.001", TIRING + " 0.002", TENSE + " 0.1", TENSE + " 0.2");
    assertThat(swept("--set a=0.002 --set b=0.1 --across a=+-0.001" + RULES))
        .containsExactlyInAnyOrder("1 ", TIRING + " 0.002", TENSE + " 0.1");
    String glider = TIRING.replace("-a*", "-fatigue*");
    assertThat(swept("--from reference --from glider --vary fatigue=0.01,0.02 " + Invocation.SMALL))
        .containsExactlyInAnyOrder("1 ", glider + " 0.01", glider + " 0.02");
    assertThat(swept("--preset glider --vary formula=1;" + glider + " " + Invocation.SMALL))
        .containsExactlyInAnyOrder("1 ", glider + " 0.03994");
  }

  @Test
  void aReplacedFormulaTakesItsParametersWithIt() throws IOException {
    assertThat(swept("--from glider --vary formula=1,2 " + Invocation.SMALL))
        .containsExactlyInAnyOrder("1 ", "2 ");
    Path file =
        Files.writeString(
            folder.resolve("study.toml"),
            "[set]\nformula = '" + TIRING + "'\n[vary]\na = [0.001, 0.002]\n");
    assertThat(swept("% --set formula=1 --vary w=0.47 " + Invocation.SMALL, file))
        .containsExactly("1 ");
    Invocation.of("sweep --set a=1 --set b=1 --set c=1 --out %" + RULES, folder)
        .assertRefusal("Unknown parameter 'c'");
  }

  @Test
  void aGridOfFormulasHasItsDiagramItsImportanceAndItsTextInSql() {
    Invocation.output(
        "sweep --set a=0.002 --set b=0.05 --vary w=0.44:0.48:0.02 --out %" + RULES, folder);
    assertThat(folder.resolve("phase.svg")).content().contains("formula = " + TIRING);
    assertThat(Invocation.rows(Invocation.output("importance % --format csv", folder)))
        .extracting(row -> row.get("parameter"))
        .containsExactlyInAnyOrder("w", "formula");
    try (Database database = new Database(folder.resolve("study.db"), "mode=ro", folder)) {
      assertThat(database.list("SELECT DISTINCT formula FROM sets", row -> row.getString(1)))
          .containsExactlyInAnyOrder("1", TIRING, TENSE);
    }
  }
}
