package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hexmorph.app.picture.SheetLayouts;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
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
  void aPhaseDiagramOfManyPointsComesFromASample() {
    Invocation.output(
        "sweep --vary w=0.001:0.2:0.001 --vary G=0.001:0.2:0.001 --set size=16 --set radius=1 --steps 1 --out %",
        folder);
    try (Study study = Study.open(folder);
        Replays replays = new Replays(study.plan(), 1)) {
      assertThat(
              SheetLayouts.diagram(study, replays)
                  .flatMap(layout -> layout.film(replays))
                  .orElseThrow()
                  .tiles())
          .hasSize(81)
          .extracting(tile -> tile.result().id())
          .isSubsetOf(Lists.transform(study.sample(10_000), Result::id));
    }
  }
}
