package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.FilmRecorder;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands agree with each other on what was run, and on how it is judged. */
class AgreementTest {
  @TempDir Path folder;

  private List<Map<String, String>> runs(String options, Path... paths) throws IOException {
    Invocation.output("run " + options + " --out " + folder.resolve("runs"), paths);
    return Invocation.rows(Files.readString(folder.resolve("runs/runs.csv")));
  }

  private static double mean(Stream<String> values) {
    return values.mapToDouble(Double::parseDouble).average().orElseThrow();
  }

  private static String value(String answer, String key) {
    return JsonParser.parseString(answer).getAsJsonObject().get(key).toString();
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 800})
  void travelIsMeasuredFrom400Steps(int steps) {
    Map<String, String> row =
        Invocation.row("compare glider --repeat 4 --format csv --steps " + steps);
    assertThat(row).containsEntry("success", "1");
    assertThat(Double.parseDouble(row.get("speed"))).isBetween(60.0, 95.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"glider", "starfish"})
  void oneRuleChoosesTheObjective(String preset) throws IOException {
    Map<String, String> compared = Invocation.row("compare --repeat 2 --format csv " + preset);
    assertThat(compared).containsEntry("success", "1");
    double score = Double.parseDouble(compared.get("score"));
    assertThat(mean(runs("--repeat 2 --from " + preset).stream().map(run -> run.get("score"))))
        .isCloseTo(score, Offset.offset(1e-4));
    String request = "{\"preset\": \"" + preset + "\", \"seed\": SEED}\n";
    assertThat(
            mean(
                Invocation.answers("", request.replace("SEED", "1") + request.replace("SEED", "2"))
                    .stream()
                    .map(answer -> value(answer, "score"))))
        .isCloseTo(score, Offset.offset(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--from starfish --steps 30",
        "--from glider --steps 399",
        "--objective census --steps 30",
        "--objective homeostasis --steps 30"
      })
  void aRunThatCannotShowWhatIsJudgedHasNoScore(String options) throws IOException {
    assertThat(runs("--repeat 1 " + options).get(0))
        .containsEntry("score", "")
        .containsEntry("success", "");
  }

  @Test
  void aRunWithStepsOfItsOwnIsMadeAsItIsStated() throws IOException {
    assertThat(runs("--repeat 1 --set layers=2 --steps 1").get(0))
        .containsEntry("activeCellCount", "1257");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tokens=0,1", "w=+-0.05"})
  void aRowNamesItsConditionAndReplaysUnderIt(String across) throws IOException {
    Path study = folder.resolve("study");
    Invocation.output(
        "sweep --time 2s --vary G=1.4 --target activeCellCount=100:130 --repeat 3 --across "
            + across
            + " "
            + Invocation.SMALL
            + " --out %",
        study);
    String top = Invocation.output("top % --format csv", study);
    Map<String, String> row = Invocation.rows(top).get(0);
    assertThat(row.get("condition")).isIn("tokens=1", "w-0.05", "w+0.05");
    assertThat(Invocation.output("top %", study)).contains(row.get("condition"));
    assertThat(row)
        .containsEntry("tokens", across.startsWith("tokens") ? "1" : "0")
        .containsEntry("w", "0.47");
    double area = Double.parseDouble(row.get("activeCellCount"));
    for (Path source : List.of(study, Files.writeString(folder.resolve("top.csv"), top))) {
      assertThat(
              mean(
                  runs("--repeat 3 --from %", source).stream()
                      .map(run -> run.get("activeCellCount"))))
          .isCloseTo(area, Offset.offset(1e-4));
    }
    String first = runs("--repeat 1 --from %", study).get(0).get("activeCellCount");
    assertThat(Invocation.answers("", Invocation.output("export % --format jsonl", study)))
        .singleElement()
        .extracting(answer -> value(answer, "activeCellCount"))
        .isEqualTo(first);
    assertThat(Invocation.output("show % --repeat 0 --out %", study, folder.resolve("shown")))
        .contains("under " + row.get("condition"), "activeCellCount: " + first + "\n");

    String perSeed = Invocation.output("export % --per-seed", study);
    assertThat(
            runs("--repeat 1 --from %", Files.writeString(folder.resolve("seeds.csv"), perSeed))
                .get(0))
        .containsEntry("activeCellCount", Invocation.rows(perSeed).get(0).get("activeCellCount"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--objective paper", "--target holes=5:"})
  void aRowIsJudgedByItsOwnObjectiveOrNotInSilence(String judged) throws IOException {
    Path study = folder.resolve("study");
    Invocation.output(
        "sweep --time 1s --vary w=0.47 " + judged + " " + Invocation.SMALL + " --out %", study);
    String row = Invocation.output("export % --format jsonl", study);
    boolean lost = judged.contains("target");
    assertThat(value(Invocation.answers("", row).get(0), "score"))
        .isEqualTo(lost ? "null" : value(row, "score"));
    Path table = Files.writeString(folder.resolve("row.jsonl"), row);
    for (String command : List.of("compare %", "run --from % --out " + folder.resolve("run"))) {
      assertThat(
              Invocation.of(command + " --repeat 2", table).err().contains("objective was custom"))
          .isEqualTo(lost);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "contactLoss,0:0.0005",
    "w,0.4073:0.4078",
    "w,0.4073:0.4078:log",
    "R,-1.2705:-1.27",
    "k,0.01:0.01002"
  })
  void aSampleOfANarrowRangeKeepsItsDigits(String name, String range) {
    Invocation.output(
        "sweep --sample sobol --points 32 --vary "
            + name
            + "="
            + range
            + " --steps 1 --set size=16 --out %",
        folder);
    assertThat(Invocation.rows(Invocation.output("export %", folder)))
        .extracting(row -> row.get(name))
        .hasSize(32)
        .doesNotHaveDuplicates();
  }

  @Test
  void aStudyThatWasCopiedWithoutItsHiddenFilesResumes() throws IOException {
    String sweep =
        "sweep --vary w=0.46,0.47 --steps 5 --set size=32 --start "
            + Files.writeString(folder.resolve("bar.txt"), "1111\n1111\n")
            + " --out %";
    Path study = folder.resolve("study");
    Invocation.output(sweep + " --runs 1", study);
    for (String kept : List.of("[^.].*", "study.db|.*-cells.csv")) {
      Path copy = Files.createTempDirectory(folder, "copy");
      for (String name : study.toFile().list((parent, name) -> name.matches(kept))) {
        Files.copy(study.resolve(name), copy.resolve(name));
      }
      Invocation.output(sweep, copy);
      assertThat(Invocation.rows(Invocation.output("export %", copy))).hasSize(2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\"w\",\"0.46\",\"0.47\"\n\"G\",\"1.3\",\"1.4\"\n", "\"w\",\"0.46\",\"0.47\"\n"})
  void aSpreadsheetOfNetLogoIsNamedAsTransposed(String rows) throws IOException {
    String titles =
        "\"BehaviorSpace results\"\n\"cells.nlogo\"\n\"experiment\"\n\"01/02/2026\"\n\"min-pxcor\",\"max-pxcor\"\n\"-16\",\"16\"\n";
    Invocation.of(
            "compare %",
            Files.writeString(
                folder.resolve("sheet.csv"),
                titles + "\"[run number]\",\"1\",\"2\"\n" + rows + "\"[steps]\",\"400\",\"400\"\n"))
        .assertRefusal("is transposed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Gr\u00f6\u00dfe", "a\u00a0b"})
  void aLabelThatIsNotUnicodeIsNeverChangedInSilence(String label) throws IOException {
    Path sets =
        Files.writeString(
            folder.resolve("sets.csv"),
            "name,w\n" + label + ",0.46\n",
            Charset.forName("windows-1252"));
    Invocation read =
        Invocation.of(
            "sweep --from % --steps 1 --time 0.2s --out %", sets, folder.resolve("study"));
    assertThat(read.err()).contains("CSV UTF-8");
    Matcher named = Pattern.compile("read as ([\\w-]+)").matcher(read.err());
    assertThat(Invocation.row("export %", folder.resolve("study")))
        .containsEntry(
            "name",
            new String(label.getBytes("windows-1252"), named.find() ? named.group(1) : "UTF-8"));
  }

  @Test
  void aFewWordsInWindows1252AreReadRightly() throws IOException {
    List<String> labels =
        List.of("Gr\u00f6\u00dfe der Arme", "l\u00e4nger und d\u00fcnner", "f\u00e9ri\u00e9");
    Path sets =
        Files.writeString(
            folder.resolve("sets.csv"),
            "name,w\n" + String.join(",0.46\n", labels) + ",0.46\n",
            Charset.forName("windows-1252"));
    Invocation.output("sweep --from % --steps 1 --out %", sets, folder.resolve("study"));
    assertThat(Invocation.rows(Invocation.output("export %", folder.resolve("study"))))
        .extracting(row -> row.get("name"))
        .isEqualTo(labels);
  }

  @Test
  void aComparisonSaysWhenItIsShorterThanItsObjectivesTest() {
    assertThat(Invocation.of("compare glider --repeat 2 --steps 400").err())
        .contains("400 steps, where locomotion usually judges");
    assertThat(Invocation.of("compare reference --repeat 2 --steps 400").err())
        .doesNotContain("usually");
  }

  @Test
  void aTableForPeopleShowsTheValuesThatWereRun() {
    Invocation.output(
        "sweep --from latency=0.25 --from w=0.46 --across latency=0,0.1 "
            + Invocation.SMALL
            + " --time 1s --out %",
        folder);
    assertThat(Invocation.output("top %", folder))
        .contains("latency=0")
        .doesNotContainPattern("\\s0\\.25\\s");
  }

  @Test
  void aRunWhoseRadiusTheObjectiveReplacesIsToldSo() {
    Invocation.output("run --preset healer --set radius=20 --steps 2 --out %", folder);
    String compare = "compare % --objective locomotion --steps 400 --repeat 2";
    assertThat(Invocation.of(compare, folder).err().replace('\n', ' '))
        .contains("run with the defaults", "radius=7");
    assertThat(Invocation.of(compare + " --set radius=20", folder).err()).doesNotContain("radius");
  }

  @Test
  void picturesSayWhatIsNotConfirmed() {
    Invocation.output("search --minimize Y --runs 60 " + Invocation.SMALL + " --out %", folder);
    assertThat(folder.resolve("front.svg"))
        .content()
        .contains("may be luck")
        .doesNotContain("no part");
  }

  @Test
  void aHealerThatIsGivenUpIsMeasuredAndPicturedWithoutItsNextCut() throws IOException {
    Trial trial =
        Plan.builder()
            .objective(Goal.HOMEOSTASIS)
            .build()
            .trial(Preset.HEALER.parameters().with("w=0.38767 halveStep=200"), 850_950_379_021L);
    Film film = FilmRecorder.moving(trial).shoot((row, lines) -> {}, () -> false);
    assertThat(film.lastStep()).isEqualTo(500);
    Simulation twoCuts = new Simulation(trial.parameters().with("halvings=2"), trial.seed());
    twoCuts.advanceTo(500);
    assertThat(twoCuts.area()).isGreaterThan(700);
    assertThat(film.lastBody()).isEqualTo(twoCuts.body());
    assertThat(film.outcome().get(Measure.ACTIVE_CELLS)).isEqualTo(twoCuts.area());
    Invocation.output(String.join(" ", film.replay()) + " --out %", folder);
    assertThat(Files.readAllLines(folder.resolve("cells.csv"))).hasSize(1 + twoCuts.area());
  }

  @Test
  void everyFileOfARunThatWasGivenUpReplaysItsBody() throws IOException {
    Path study = folder.resolve("study");
    Invocation.output(
        "sweep --from healer --objective homeostasis --vary w=0.38767 --repeat 2 --time 0.5s --out %",
        study);
    String runs = Invocation.output("export % --per-seed", study);
    Map<String, String> spared = Invocation.rows(runs).get(1);
    assertThat(spared)
        .containsEntry("timeStep", "500")
        .containsEntry("halvings", "3")
        .containsEntry("sparedAfter", "2");
    Path shown = folder.resolve("shown");
    Invocation.output(
        "show % 1 --repeat 0 --seed " + spared.get("seed") + " --out %", study, shown);
    for (String source :
        List.of(Files.writeString(folder.resolve("runs.csv"), runs) + "@2", shown.toString())) {
      assertThat(Invocation.output("run --from " + source + " --out %", folder.resolve("again")))
          .contains("activeCellCount: " + spared.get("activeCellCount") + "\n");
      assertThat(folder.resolve("again/summary.txt"))
          .content()
          .contains("sparedAfter: 2")
          .doesNotContain("halvings: ");
      assertThat(
              Invocation.answers("", "{\"from\": \"" + source + "\", \"frames\": [100]}\n").get(0))
          .contains("\"activeCellCount\":" + spared.get("activeCellCount") + ",");
      assertThat(
              Invocation.output(
                  "run --from " + source + " --steps 501 --out %", folder.resolve("again")))
          .doesNotContain("sparedAfter");
      assertThat(
              Invocation.row(
                  "compare " + source + " --objective homeostasis --repeat 2 --format csv"))
          .containsEntry("halvings", "3");
      assertThat(
              Invocation.output(
                  "run --from " + source + " --objective homeostasis --out %",
                  folder.resolve("again")))
          .contains("timeStep: 650");
      assertThat(folder.resolve("again/summary.txt")).content().doesNotContain("halvings: ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--steps 100", "--maximize size", "--term q*neighbours", "--from healr"})
  void aMistakeInAnOptionDoesNotBlameTheLineThatItReplaces(String option) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("study.toml"),
            "objective = 'homeostasis'\nsteps = 1000\nfrom = 'healer'\n"
                + (option.contains("term") ? "term = 'cellAge'" : "maximize = 'Y'"));
    Invocation refused =
        Invocation.of("search % --runs 1 " + option + " --out %", file, folder.resolve("out"));
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).doesNotContain("line ");
  }

  @Test
  void theCommandThatEndsAStudyStopsWhereItsRunWasGivenUp() {
    assertThat(
            Invocation.output(
                    "sweep --from healer --objective homeostasis --vary w=0.386 --time 0.5s --out %",
                    folder)
                .replace("\\\n", ""))
        .contains("halvings=1", "--steps 350");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from = ['healer', 'healr']|did you mean healer",
        "minimize = ['Y', 'armz']|did you mean arms",
        "maximize = 'k'|must be varied",
        "term = 'q*neighbours'|has no value",
        "weight.holes = 2|no target",
        "set.fade = 0.1|add layers=2",
        "term = 'cellAge, 2*cellAge'|is a multiple",
        "set.halveStep = 900\\nobjective = 'homeostasis'|after the last step",
        "steps = 100\\nobjective = 'homeostasis'|after the last step"
      })
  void aMistakeInAStudyFileHasItsLine(String lines, String cause) throws IOException {
    Invocation refused =
        Invocation.of(
            "search % --out %",
            Files.writeString(
                folder.resolve("study.toml"), "seed = 2\n" + lines.replace("\\n", "\n")),
            folder.resolve("out"));
    refused.assertRefusal(cause);
    refused.assertRefusal("line 2");
  }

  @Test
  void aLabelThatIsNamedLikeANewMeasureKeepsItsColumn() throws IOException {
    Invocation.output(
        "sweep --from % --time 0.2s " + Invocation.SMALL + " --out %",
        Files.writeString(folder.resolve("sets.csv"), "w,sparedAfter,holes\n0.46,a,b\n"),
        folder.resolve("study"));
    try (Study study = Study.open(folder.resolve("study"))) {
      assertThat(study.plan().labels(1)).containsOnlyKeys("sparedAfter", "label_holes");
    }
    for (String export : List.of("export %", "export % --per-seed")) {
      String table = Invocation.output(export, folder.resolve("study"));
      assertThat(Invocation.rows(table).get(0)).containsEntry("sparedAfter", "a");
      assertThat(Invocation.row("top % --format csv --sort sparedAfter", folder.resolve("study")))
          .containsEntry("sparedAfter", "a");
      Path again = Files.createTempDirectory(folder, "again");
      Invocation.output(
          "sweep --from % --steps 40 --time 0.2s --out %",
          Files.writeString(folder.resolve("back.csv"), table), again);
      assertThat(Invocation.row("export %", again)).containsEntry("sparedAfter", "a");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 200})
  void aFormThatIsGivenUpIsNeverCut(int step) {
    Trial trial =
        Plan.builder()
            .objective(Goal.HOMEOSTASIS)
            .build()
            .trial(Parameters.parse("G=40 R=-40 radius=2 halveStep=" + step), 1);
    Film film = FilmRecorder.moving(trial).shoot((row, lines) -> {}, () -> false);
    assertThat(film.lastStep()).isEqualTo(step);
    assertThat(film.outcome().get(Measure.ACTIVE_CELLS))
        .isEqualTo(film.outcome().get(Measure.FORM_AREA));
    assertThat(film.trial().parameters().get(Parameter.HALVE_STEP)).isZero();
  }
}
