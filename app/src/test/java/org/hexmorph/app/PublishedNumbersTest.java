package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.analysis.Tolerance;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What commands print is what was run, and they say how sure it is. */
class PublishedNumbersTest {
  @TempDir Path folder;

  @Test
  void anImpossibleConditionIsShownAsSuch() {
    assertThat(Invocation.output("compare four-limbs --across Ro=+-2 --repeat 2"))
        .contains("the condition Ro-2 is impossible");
    assertThat(
            Invocation.rows(
                    Invocation.output(
                        "compare reference --across Y=+-8 --repeat 2 --steps 9 --format csv"))
                .get(0))
        .containsAllEntriesOf(
            Map.of(
                "verdict",
                "impossible",
                "condition",
                "Y-8",
                "score",
                "",
                "success",
                "",
                "fate",
                "",
                "successLow",
                ""));
    Invocation.of("search --from four-limbs --across Ro=+-2 --out %", folder)
        .assertRefusal("impossible");
  }

  @Test
  void aSweepsSharesComeWithTheirSeedsAndItsImportanceWithIntervals() {
    assertThat(
            Invocation.output(
                "sweep --vary w=0.45:0.49:0.01 --vary G=1.3:1.5:0.05 --repeat 3 --out %", folder))
        .contains("0% (0-71)");
    for (String output : List.of("score", "activeCellCount")) {
      assertThat(
              Invocation.rows(
                  Invocation.output("importance % --format csv --of " + output, folder)))
          .hasSize(2)
          .allSatisfy(
              row ->
                  assertThat(Double.parseDouble(row.get("importance")))
                      .isPositive()
                      .isLessThan(Double.parseDouble(row.get("total"))))
          .allSatisfy(row -> assertThat(Double.parseDouble(row.get("totalLow"))).isPositive());
    }
    assertThat(Invocation.of("importance % --of offspring", folder).err())
        .contains("offspring is undefined");
  }

  @ParameterizedTest
  @ValueSource(strings = {"maxArea = 300", "maxComponent = 300", ""})
  void aSetIsJudgedAsItsStudyJudgedIt(String limit) throws IOException {
    Path file = Files.writeString(folder.resolve("study.toml"), limit + "\nrepeat = 3\n");
    Path study = folder.resolve("study");
    Invocation.output("sweep % --vary w=0.4 --set radius=6 --steps 150 --out %", file, study);
    Map<String, String> stored = Invocation.rows(Invocation.output("export %", study)).get(0);
    Invocation compared =
        Invocation.of("compare % --repeat 3 --format csv --seed " + stored.get("seed"), study);
    assertThat(Invocation.rows(compared.out()).get(0))
        .containsAllEntriesOf(Maps.toMap(List.of("score", "timeStep", "fate"), stored::get));
    assertThat(compared.err()).doesNotContain("not judged");
    assertThat(Invocation.of("compare % --repeat 2 --steps 9", study).err())
        .contains("steps was 150 there and is 9 here");
    assertThat(Invocation.of("compare % --repeat 2 --target holes=2:", study).err())
        .contains("target.holes was unset there and is '2:' here");
    assertThat(
            Invocation.of("run --from % --repeat 2 --out %", study, folder.resolve("run"))
                .err()
                .contains("was 300 there"))
        .isEqualTo(!limit.isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"run --preset", "run --from"})
  void whatIsCalledFourLimbedLooksIt(String command) {
    assertThat(Invocation.output(command + " four-limbs --out %", folder)).contains("\narms: 4\n");
  }

  @Test
  void aReplacedValueOfASourceGetsANotice() throws IOException {
    Path list = Files.writeString(folder.resolve("sets.csv"), "name,w\nusual,0.47\n");
    for (String command :
        List.of(
            "sweep --from % --vary w=0.4,0.5 --out %",
            "run --from % --set w=0.4 --out %", "compare % --set w=0.4 --repeat 2")) {
      assertThat(
              Invocation.of(command + " --steps 2", list, folder.resolve(command.substring(0, 3)))
                  .err())
          .contains("gives w=0.47, which is replaced", "labels stay");
    }
    assertThat(Invocation.of("compare % --set w=0.47 --set G=1 --repeat 2 --steps 2", list).err())
        .doesNotContain("replaced");
  }

  @ParameterizedTest
  @ValueSource(strings = {"export % --per-seed", "export %", "top % --format json"})
  void aPrintedRowReplaysItsRun(String command) throws IOException {
    Invocation.output("sweep --vary w=0.46 --steps 33 --out %", folder);
    String cells =
        Invocation.rows(Invocation.output("export %", folder)).get(0).get("activeCellCount");
    Path rows = Files.writeString(folder.resolve("rows"), Invocation.output(command, folder));
    assertThat(Invocation.output("run --from % --out %", rows, folder.resolve("run")))
        .contains("timeStep: 33\nactiveCellCount: " + cells + "\n");
  }

  @Test
  void aStatedValueWinsEvenIfItIsTheDefault() {
    assertThat(
            Invocation.row(
                "compare radius=20 --objective replication --steps 1 --repeat 2 --format csv"))
        .containsEntry("activeCellCount", "1257");
  }

  @Test
  void ranksStayHoweverTheRowsAreSorted() {
    Invocation.output(
        "sweep --vary w=0.44:0.49:0.01 --repeat 2 " + Invocation.SMALL + " --out %", folder);
    Function<String, List<String>> ranks =
        order ->
            Lists.transform(
                Invocation.rows(Invocation.output("top % --format csv " + order, folder)),
                row -> row.get("rank") + " " + row.get("id"));
    for (String column : List.of("w", "activeCellCount", "scoreLow")) {
      assertThat(ranks.apply("--sort " + column))
          .containsExactlyInAnyOrderElementsOf(ranks.apply(""));
    }
    assertThat(ranks.apply("--sort w"))
        .isNotEqualTo(ranks.apply("--sort w --ascending"))
        .hasSize(6);
  }

  @Tag("long")
  @Test
  void aToleranceProbesUpToItsBound() {
    Parameters set = Parameters.parse("X=11 Y=14 w=0.7784 G=0.6201 R=0.5687 Ro=1.0352");
    try (PoolEvaluator pool = new PoolEvaluator(2)) {
      Judge judge =
          new Judge(
              Plan.builder()
                  .method(Method.SWEEP)
                  .from(set)
                  .vary(Parameter.RO, List.of(1.0, 2.0))
                  .build(),
              pool);
      assertThat(Tolerance.of(judge, set, 1, 12).get(0).lostBelow()).isBetween(0.5687, 1.0352);
    }
  }

  @Test
  void aComparisonSaysWhatItTestedAndJudgesSuccessToo() {
    String compare =
        "compare w=0.47 G=1.2 --objective custom --target activeCellCount=1: --steps 1 --repeat 12";
    assertThat(Invocation.output(compare)).contains("score", "success");
    assertThat(
            Invocation.rows(Invocation.output("compare reference w=0.5 --repeat 12 --format csv"))
                .get(1))
        .containsEntry("successVerdict", "worse")
        .containsKey("pSuccess");
  }

  @Test
  void aSweepInWhichAConditionIsNeverPossibleIsRefused() {
    Invocation.of("sweep --vary w=0.46,0.47 --across Ro=+-60 --out %", folder.resolve("s"))
        .assertRefusal("Ro-60");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSmallValueKeepsItsDigits() {
    Invocation.output(
        "sweep --sample sobol --points 16 --vary contactLoss=0.00001:0.01:log "
            + Invocation.SMALL
            + " --out %",
        folder);
    assertThat(Invocation.rows(Invocation.output("export %", folder)))
        .extracting(row -> Double.valueOf(row.get("contactLoss")))
        .doesNotHaveDuplicates()
        .allMatch(value -> value >= 0.00001)
        .anyMatch(value -> value < 0.00005);
  }
}
