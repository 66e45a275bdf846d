package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.internal.formula.ReservedNames;
import org.hexmorph.engine.internal.step.Sense;
import org.hexmorph.engine.internal.step.Senses;
import org.hexmorph.search.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A name in a formula is the user's own, whatever else is spelt like it. */
class OwnNamesTest {
  private static final String TIRING = " --set formula=sumX-w*sumY-NAME*cellAge ";
  private static final String GLIDER =
      "X,Y,w,G,R,Ro,k,fatigue\n32,52,0.655,1.8154,1.4488,5.4442,0.0168,0.03994\n";

  /** As they were released, whatever {@link ReservedNames} may come to say. */
  private static final List<String> OF_THE_MODEL =
      Invocation.words(
          "cellAge neighbours depth X Y Z w G R Ro k death growth formula skin size radius cutStep cutRows contactLoss latency tokens"
              + " isolateStep halveStep halvings halveEvery halveAngle layers fade coreX coreY coreW coreG coreR coreRo coreK coreDeath coreGrowth");

  @TempDir Path folder;

  private String cells(String options, Path... paths) throws IOException {
    Path out = Files.createTempDirectory(folder, "run");
    Invocation.output("run " + options + " --out " + out, paths);
    return Files.readString(out.resolve("cells.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "r", "g", "x", "y", "K", "ro"})
  void caseMattersInAFormula(String name) throws IOException {
    assertThat(cells(("--set NAME=0.002" + TIRING).replace("NAME", name))).hasLineCount(1 + 380);
  }

  @Test
  void anOptionIsReadUnderTheFormulaOfItsSource() throws IOException {
    Path first = folder.resolve("first");
    Invocation.output("run --set x=0.001 --out %" + TIRING.replace("NAME", "x"), first);
    assertThat(cells("--from % --set x=0.002", first)).hasLineCount(1 + 380);
    assertThat(Invocation.row("compare % --set x=0.002 --repeat 2 --format csv", first))
        .containsEntry("x", "0.002")
        .containsEntry("X", "8");
    assertThat(
            Invocation.answers(
                "--set x=0.002", "{\"formula\": \"sumX-w*sumY-x*cellAge\", \"steps\": 400}"))
        .singleElement()
        .asString()
        .contains("\"activeCellCount\":380,");
  }

  @Test
  void theFirstRowOfAFileBringsTheObjectiveOfItsOthers() throws IOException {
    String row =
        "{\"X\":32,\"Y\":52,\"w\":0.655,\"G\":1.8154,\"R\":1.4488,\"Ro\":5.4442,\"k\":0.0168,\"fatigue\":0.03994";
    Path sets =
        Files.writeString(
            folder.resolve("two.jsonl"),
            row + ",\"formula\":\"sumX-w*sumY-fatigue*cellAge\"}\n" + row + "}\n");
    assertThat(
            Invocation.rows(
                Invocation.output("compare % --repeat 2 --steps 400 --format csv", sets)))
        .extracting(one -> one.get("success"))
        .containsExactly("1", "1");
    assertThat(
            Invocation.of(
                    "figure glider % --steps 1 --out %",
                    Files.writeString(folder.resolve("gl.csv"), GLIDER), folder.resolve("two.svg"))
                .err())
        .contains("no parameters: 'fatigue'");
  }

  @Test
  void aNameThatNoFormulaHasMayBeInAnyCase() throws IOException {
    assertThat(cells("--set r=1.2 --steps 30"))
        .isEqualTo(cells("--set R=1.2 --steps 30"))
        .isNotEqualTo(cells("--steps 30"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "run --set deth=anywhere|did you mean death",
        "run --from deth=anywhere|did you mean death",
        "sweep --vary deth=boundary,anywhere|did you mean death",
        "compare reference --across deth=0,1|did you mean death",
        "run --set formula=sumX-W*sumY|'W' has no value; did you mean w",
        "run --set formula=sumX-w*sumY-r*cellAge --set R=0.002|'r' has no value",
        "run --set formula=sumX-ro*sumY --set RO=0.4|may mean Ro or ro",
        "search --set formula=sumX-w*sumY-r*cellAge --vary r=0:0.1|both R and r"
      })
  void whatIsUnknownOrCannotBeToldApartIsRefused(String command, String cause) {
    Invocation.of(command + (command.startsWith("compare") ? "" : " --out " + folder))
        .assertRefusal(cause);
  }

  static Stream<String> acceptedNames() {
    return Stream.concat(
        Invocation.words("r weight time target rowid oid params_w from Note MeshSize Radius order")
            .stream(),
        newNames());
  }

  /** Each that the program has come to know since the reserved ones were fixed. */
  static Stream<String> newNames() {
    return Stream.of(
            Stream.of("term", "terms", "Terms", "successVerdict", "invent", "onlyWithTerm"),
            Senses.ALL.stream().map(Sense::word),
            Parameter.declared().stream().map(Parameter::label),
            Stream.of(Measure.values()).map(Measure::label),
            Stream.of(Fate.values()).map(fate -> fate.label() + "Share"))
        .flatMap(names -> names)
        .filter(name -> !OF_THE_MODEL.contains(name) && !ReservedNames.include(name));
  }

  @ParameterizedTest
  @MethodSource("acceptedNames")
  void anyNameThatIsAcceptedWorksEverywhere(String name) throws IOException {
    String rule = TIRING.replace("NAME", name) + Invocation.SMALL;
    Path study = folder.resolve("study");
    Invocation.output("sweep --time 0.2s --vary " + name + "=0.004" + rule + " --out %", study);
    String export = Invocation.output("export %", study);
    Map<String, String> row = Invocation.rows(export).get(0);
    assertThat(row).containsEntry(name, "0.004").containsEntry("R", "1.27");
    assertThat(Invocation.row("top % --format csv --sort " + name, study))
        .containsEntry(name, "0.004");

    Invocation.output(
        "sweep % --time 0.2s --out %", study.resolve("resolved.toml"), folder.resolve("twin"));
    assertThat(Invocation.output("export %", folder.resolve("twin"))).isEqualTo(export);

    String body =
        cells(
            "--set c=0.004 --seed "
                + row.get("seed")
                + TIRING.replace("NAME", "c")
                + Invocation.SMALL);
    Path run = folder.resolve("run");
    Invocation.output(
        "run --from % --out %", Files.writeString(folder.resolve("sets.csv"), export), run);
    assertThat(run.resolve("cells.csv")).hasContent(body);
    assertThat(cells("--from %", run)).isEqualTo(body);
    assertThat(
            cells(
                "--from %",
                Files.writeString(
                    folder.resolve("runs.csv"), Invocation.output("export % --per-seed", study))))
        .isEqualTo(body);
    assertThat(cells("--from % --set " + name + "=0.004", study)).isEqualTo(body);
    assertThat(cells("--from " + name + "=0.004 --seed " + row.get("seed") + rule)).isEqualTo(body);
  }

  @ParameterizedTest
  @MethodSource("newNames")
  void andKeepsItsColumnAsAConditionAndAsAnAim(String name) throws IOException {
    String rule = " --objective limbs" + TIRING.replace("NAME", name) + Invocation.SMALL;
    String fixed = " --set " + name + "=0.004" + rule;
    assertThat(Invocation.row("compare reference --repeat 2 --format csv" + fixed))
        .containsEntry(name, "0.004");

    Path across = folder.resolve("across");
    Invocation.output(
        "sweep --time 0.2s --from % --across " + name + "=0.002 --out %" + rule,
        Files.writeString(folder.resolve("one.csv"), name + "\n0.004\n"),
        across);
    assertThat(Invocation.row("export %", across))
        .containsEntry(name, "0.002")
        .containsEntry("condition", name + "=0.002");

    Path front = folder.resolve("front");
    Invocation.output(
        "search --time 0.2s --maximize " + name + " --vary " + name + "=0.002,0.004 --out %" + rule,
        front);
    try (Study study = Study.open(front)) {
      assertThat(study.plan().aims().get(0).of(study.find(1).orElseThrow())).isIn(0.002, 0.004);
    }
  }

  @Test
  void aColumnInAnotherCaseIsNamedWhereCaseMatters() throws IOException {
    Path sets = Files.writeString(folder.resolve("sets.csv"), "r,g\n0.004,1.5\n");
    assertThat(
            Invocation.of(
                    "compare % --repeat 2" + TIRING.replace("NAME", "r") + Invocation.SMALL, sets)
                .err())
        .contains("'g' is read as G");
  }

  @Test
  void aRequestTellsAnOwnNameFromItsTwin() throws IOException {
    String request =
        "{\"formula\": \"sumX-w*sumY-NAME*cellAge\", \"NAME\": 0.002, \"R\": 1.27, \"steps\": 400}\n";
    assertThat(
            Invocation.answers("", request.replace("NAME", "r") + request.replace("NAME", "from")))
        .hasSize(2)
        .allMatch(answer -> answer.contains("\"activeCellCount\":380,"));
  }

  @Test
  void aListKeepsAnOwnNameWhoseFormulaComesFromElsewhere() throws IOException {
    Path sets = Files.writeString(folder.resolve("sets.csv"), "r\n0.004\n");
    Path study = folder.resolve("study");
    Invocation.output(
        "sweep --time 0.2s --from % --steps 400 --out %" + TIRING.replace("NAME", "r"),
        sets,
        study);
    assertThat(Invocation.row("export %", study))
        .containsEntry("r", "0.004")
        .containsEntry("R", "1.27");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " --objective locomotion", " --set formula=sumX-w*sumY-fatigue*cellAge"})
  void columnsAreReadAgainstTheFormulaInForce(String options) throws IOException {
    List<Map<String, String>> rows =
        Invocation.rows(
            Invocation.output(
                "compare glider % --repeat 2 --steps 400 --format csv" + options,
                Files.writeString(folder.resolve("gl.csv"), GLIDER)));
    assertThat(rows.get(1))
        .containsEntry("success", "1")
        .containsEntry("score", rows.get(0).get("score"));
  }

  @Test
  void anAgeIsWholeUnderEveryCondition() {
    Invocation.output(
        "sweep --time 0.5s --vary w=0.47 --set formula=sumX-w*sumY+0.01*sum(n) --set n=2 --across n=2:5 "
            + Invocation.SMALL
            + " --out %",
        folder);
    assertThat(folder.resolve("resolved.toml")).content().contains("n = \"2, 4, 5\"");
  }

  @Test
  void childrenOfAZeroAreZeroOrWellAwayFromIt() {
    Invocation.output(
        "search --from a=0 --vary a=-0.01:0.01 --set formula=sumX-w*sumY+a*neighbours --runs 600 "
            + Invocation.SMALL
            + " --out %",
        folder);
    assertThat(Invocation.rows(Invocation.output("export %", folder)))
        .extracting(row -> Math.abs(Double.parseDouble(row.get("a"))))
        .allMatch(size -> size == 0 || size > 1e-9)
        .filteredOn(size -> size == 0)
        .hasSizeGreaterThan(1);
  }

  @Test
  void aValueIsNotDroppedBecauseItsRowLacksTheFormula() throws IOException {
    Invocation.of(
            "compare %",
            Files.writeString(
                folder.resolve("two.jsonl"),
                "{\"formula\":\"sumX-w*sumY-c*cellAge\",\"c\":0.002}\n{\"c\":0.004}\n"))
        .assertRefusal("give this row its formula too");
  }

  @Test
  void aSetKeepsItsOwnValueBeneathAConditionThatListsOthers() {
    Invocation.output(
        "search --from glider --across fatigue=0.039,0.04 --steps 400 --runs 1 --time 0.1s --out %",
        folder);
    try (Study study = Study.open(folder)) {
      assertThat(study.plan().givenSets()).containsExactly(Preset.GLIDER.parameters());
    }
  }

  @Test
  void aConditionAloneGivesAnOwnParameterItsValuesAndNoTolerance() {
    Path study = folder.resolve("study");
    Invocation.output(
        "sweep --vary w=0.47,0.471 --across c=0.001,0.002 --time 0.2s"
            + TIRING.replace("NAME", "c")
            + Invocation.SMALL
            + " --out %",
        study);
    assertThat(Invocation.output("show % --rank 1 --out %", study, folder.resolve("shown")))
        .containsPattern("(?m)^ +w +\\S")
        .doesNotContainPattern("(?m)^ +c +\\S");
    Invocation.output(
        "search --from % --runs 1 --time 0.1s --out %", study, folder.resolve("search"));
    assertThat(folder.resolve("search/resolved.toml"))
        .content()
        .contains("c = 0.001", "c = \"0.001, 0.002\"");
  }

  @Test
  void aSlipInARequestMayBeForAnOwnName() throws IOException {
    assertThat(Invocation.answers("", "{\"preset\": \"glider\", \"fatige\": 1}\n"))
        .singleElement()
        .asString()
        .contains("did you mean fatigue");
  }
}
