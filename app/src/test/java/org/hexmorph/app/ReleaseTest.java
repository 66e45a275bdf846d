package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.hexmorph.app.files.Resources;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Search;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.table.Database;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release offered still holds. Its own build wrote its folder under {@code released}. */
class ReleaseTest {
  private static final List<String> RELEASES = List.of("9dc45cf", "742bea5", "adcbc9d", "573be10");

  /** The releases gave Student's interval, which does not hold its level. */
  private static final Set<String> INTERVAL = Set.of("scoreLow", "scoreHigh");

  /** They also gave the fate limbs to any thin body. */
  private static final Set<String> THIN_FATES =
      Set.of("fate", "limbsShare", "spotShare", "blobShare");

  /** These were scored before a correction, or have a formula that is now spelt otherwise. */
  private static final Set<String> CORRECTED =
      Set.of("9dc45cf/corrected", "742bea5/robust", "573be10/walls", "573be10/any-case");

  /** Their first ranks have runs that were measured on a stump. */
  private static final Set<String> STUMPED = Set.of("742bea5/healing-begun", "adcbc9d/layers");

  /** About the runs of one batch. */
  private static final int BATCH = 300;

  private static final Path RELEASED = Invocation.ROOT.resolve("app/src/test/resources/released");

  @TempDir Path folder;

  private static byte[] unzipped(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            new ByteArrayInputStream(
                Resources.bytes("/released/" + name.replace("/", "/studies/") + ".gz")))) {
      return in.readAllBytes();
    }
  }

  private static Stream<String> lines(String release, String file) {
    return Resources.text("/released/" + release + "/" + file).lines();
  }

  static Stream<String> studies() {
    return RELEASES.stream()
        .flatMap(
            release ->
                lines(release, "studies/commands.txt")
                    .map(line -> release + "/" + line.substring(0, line.indexOf('|'))));
  }

  static Stream<String> untouchedStudies() {
    return studies().filter(study -> !study.matches("573be10/(walls|any-case)"));
  }

  static Stream<String> searches() {
    return studies()
        .filter(
            study -> command(study).matches("(search|census) .*") && !CORRECTED.contains(study));
  }

  static Stream<String> unfinishedSweeps() {
    return studies()
        .filter(
            study ->
                command(study).startsWith("sweep")
                    && study.endsWith("-begun")
                    && !study.matches("9dc45cf/sobol-begun|742bea5/healing-begun"))
        .map(study -> study.replace("-begun", ""));
  }

  private static String command(String study) {
    String name = study.substring(study.indexOf('/') + 1) + "|";
    return lines(study.substring(0, study.indexOf('/')), "studies/commands.txt")
        .filter(line -> line.startsWith(name))
        .findFirst()
        .orElseThrow()
        .substring(name.length())
        .replace("%bar.txt", RELEASED.resolve("adcbc9d/studies/bar.txt").toString())
        .replace("%pillar.txt", RELEASED.resolve("573be10/studies/pillar.txt").toString())
        .replace("%", RELEASED.resolve("742bea5/studies/sets.csv").toString());
  }

  private Path unpack(String study) throws IOException {
    return Files.write(folder.resolve("study.db"), unzipped(study + ".db"));
  }

  private static void assertHolds(String csv, String fixture) throws IOException {
    assertHolds(csv, fixture, INTERVAL);
  }

  /** Every released column has its name and its value. */
  private static void assertHolds(String csv, String fixture, Set<String> corrected)
      throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser now = CSVParser.parse(csv, format);
        CSVParser released = CSVParser.parse(new String(unzipped(fixture), UTF_8), format)) {

      assertThat(now.getRecords())
          .zipSatisfy(
              released.getRecords(),
              (row, was) ->
                  assertThat(row.toMap())
                      .containsAllEntriesOf(
                          Maps.filterKeys(
                              was.toMap(),
                              name ->
                                  !corrected.contains(name)
                                      || (THIN_FATES.contains(name)
                                          && was.get("limbsShare").equals("0")))));
    }
  }

  @Tag("long")
  @Test
  void aCensusKeepsEveryRowAndCarriesOn() throws IOException {
    String study = "adcbc9d/census";
    unpack(study);
    String census = command(study).replaceFirst("--runs \\d+", "--runs %s --out %%");
    Invocation.output(census.formatted(1), folder);
    assertHolds(Invocation.output("export %", folder), study + ".csv");
    Invocation.output(census.formatted(7500), folder);
    assertThat(Invocation.rows(Invocation.output("top % --format csv", folder)))
        .isNotEmpty()
        .allMatch(row -> !row.get("kind").isEmpty());
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("untouchedStudies")
  void aStudyOpensWholeAndIsLeftUntouched(String study) throws IOException {
    Path file = unpack(study);
    assertHolds(Invocation.output("export %", folder), study + ".csv");
    assertHolds(Invocation.output("top % --format csv", file), study + ".top.csv");
    assertThat(file).hasBinaryContent(unzipped(study + ".db"));
    assertThat(folder.toFile().list()).containsExactly("study.db");
    assertThat(
            Invocation.output(
                "show % " + (study.endsWith("census-begun") ? "1" : "") + " --repeat 0 --out %",
                folder,
                folder.resolve("shown")))
        .contains(
            STUMPED.contains(study)
                ? "The replay corrects"
                : "The replay gives every stored number");
  }

  @Test
  void aSweepOfHealersIsMeasuredAgainWithoutItsStumpsAndKeepsItsScores() throws IOException {
    unpack("742bea5/healing-begun");
    assertThat(Invocation.of("top %", folder).err().replace('\n', ' '))
        .contains("halved once more before it was measured");
    Invocation.output(command("742bea5/healing") + " --time 0.01s --out %", folder);
    carryOn(Long.MAX_VALUE);
    List<Map<String, String>> now = Invocation.rows(Invocation.output("export %", folder));
    List<Map<String, String>> released =
        Invocation.rows(new String(unzipped("742bea5/healing.csv"), UTF_8));
    assertThat(now)
        .zipSatisfy(
            released,
            (row, was) ->
                assertThat(row)
                    .containsAllEntriesOf(
                        Maps.filterKeys(
                            was,
                            name ->
                                was.get("timeStep").equals("650")
                                    ? !name.equals("revision")
                                    : name.matches(
                                        "seeds?|score.*|success.*|timeStep|form.*|overlap|healings"))));
    assertThat(Double.parseDouble(now.get(0).get("activeCellCount")))
        .isGreaterThan(Double.parseDouble(released.get(0).get("activeCellCount")));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("unfinishedSweeps")
  void anUnfinishedSweepFinishesExactly(String sweep) throws IOException {
    unpack(sweep + "-begun");
    Invocation.output(command(sweep) + " --time 0.01s --out %", folder);
    carryOn(Long.MAX_VALUE);
    assertHolds(Invocation.output("export %", folder), sweep + ".csv", THIN_FATES);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("searches")
  void aSearchMigratesWholeAndCarriesOnFromItsBest(String study) throws IOException {
    unpack(study);
    String command = command(study).replaceFirst("--runs \\d+", "--runs %s --time 1h --out %%");
    assertThat(Invocation.of(command.formatted(1).replace("1h", "0.01s"), folder).err())
        .contains("carries on from its best");
    assertHolds(Invocation.output("export %", folder), study + ".csv");
    assertHolds(Invocation.output("top % --format csv", folder), study + ".top.csv");
    long before;
    try (Study stored = Study.open(folder)) {
      before = stored.progress().runs();
    }
    long runs = carryOn(before + BATCH);
    assertThat(runs).isGreaterThan(before);
    // A census keeps no row for a set that fails at once.
    assertThat(runsOfRows()).isBetween(command.startsWith("census") ? before + 1 : runs, runs);
  }

  /** The library leaves out the report, which would take longer than the runs. */
  private long carryOn(long runs) {
    Plan plan;
    try (Study stored = Study.open(folder)) {
      plan = stored.plan();
    }
    try (Search search = new Search(plan, folder);
        Evaluator pool = new PoolEvaluator(2)) {
      return search.run(pool, runs, progress -> {}).runs();
    }
  }

  private long runsOfRows() {
    return Invocation.rows(Invocation.output("export %", folder)).stream()
        .mapToLong(row -> Long.parseLong(row.get("runs")))
        .sum();
  }

  @Test
  void anUnfinishedSampleFinishesWithTheSamePointsToMoreDigits() throws IOException {
    unpack("9dc45cf/sobol-begun");
    Invocation.output(command("9dc45cf/sobol") + " --time 0.01s --out %", folder);
    carryOn(Long.MAX_VALUE);
    assertThat(Invocation.rows(Invocation.output("export %", folder)))
        .zipSatisfy(
            Invocation.rows(new String(unzipped("9dc45cf/sobol.csv"), UTF_8)),
            (row, was) -> {
              assertThat(row).containsEntry("seed", was.get("seed"));
              assertThat(List.of("w", "G", "k"))
                  .allSatisfy(
                      name ->
                          assertThat(Decimals.rounded(Double.parseDouble(row.get(name))))
                              .isEqualTo(was.get(name)));
            });
  }

  @Test
  void aStudyAmongWallsOpensWholeAndSaysWhatWasCorrected() throws IOException {
    String study = "573be10/walls";
    unpack(study);
    assertHolds(Invocation.output("export %", folder), study + ".csv");
    for (String reader : List.of("top %", "export %")) {
      assertThat(Invocation.of(reader, folder).err())
          .contains("before a correction", "a wall counted as a hole");
    }
    assertThat(
            Invocation.output("show % 1 --out %", folder, folder.resolve("shown"))
                .replace('\n', ' '))
        .contains("The replay corrects", "coverage");
    assertThat(Invocation.of(command(study) + " --out %", folder).err()).contains("scored again");
    assertThat(Invocation.rows(Invocation.output("export %", folder)))
        .extracting(row -> row.get("revision"))
        .containsOnly("2");
  }

  @Test
  void aFormulaWhoseCaseDidNotMatterKeepsItsMeaning() throws IOException {
    unpack("573be10/any-case");
    String export = Invocation.output("export %", folder);
    String released = new String(unzipped("573be10/any-case.csv"), UTF_8);
    assertThat(Invocation.rows(export))
        .zipSatisfy(
            Invocation.rows(
                released.replace(
                    "sumX-W*sumY-Tired*cellAge+1e-3*r*TIRED",
                    "sumX-w*sumY-TIRED*cellAge+0.001*R*TIRED")),
            (row, was) -> assertThat(row).containsAllEntriesOf(was));
    assertThat(Invocation.output("show % 2 --out %", folder, folder.resolve("shown")))
        .contains("The replay gives every stored number.");
  }

  @Test
  void aShortStudyOfTravelIsScoredAgain() throws IOException {
    unpack("573be10/short-travel");
    assertThat(Invocation.of("top %", folder).err()).contains("travel was not measured");
    Invocation.output(command("573be10/short-travel") + " --time 1s --out %", folder);
    carryOn(Long.MAX_VALUE);
    assertThat(Invocation.row("top % --format csv", folder)).containsEntry("success", "1");
  }

  @Test
  void aSweepOfAKindIsScoredAgainWithinItsRoom() throws IOException {
    unpack("573be10/kind");
    assertThat(Invocation.of("top %", folder).err()).doesNotContain("correction");
    assertThat(Invocation.of(command("573be10/kind") + " --out %", folder).err())
        .contains("scored again");
  }

  @Test
  void aRowThatLacksItsConditionSaysSoAndShowFindsIt() throws IOException {
    unpack("573be10/conditions");
    assertThat(Invocation.of("top %", folder).err()).contains("do not name the condition");
    assertThat(Invocation.output("show % --repeat 0 --out %", folder, folder.resolve("shown")))
        .contains(", under w");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"9dc45cf/corrected,900", "742bea5/robust,2500"})
  void scoresFromBeforeACorrectionAreNotRankedWithLaterOnes(String old, int runs)
      throws IOException {
    unpack(old);
    assertThat(Invocation.of("top %", folder).err()).contains("before a correction");
    assertThat(
            Invocation.of(
                    command(old).replaceFirst("--runs \\d+", "--runs " + runs) + " --out %", folder)
                .err())
        .contains("not ranked with the new");
    try (Study study = Study.open(folder)) {
      assertThat(study.top(new Ranking(999, null, null, false, true)))
          .isNotEmpty()
          .noneMatch(study::isOutdated);
      assertThat(study.sample(50)).anyMatch(study::isOutdated);
    }
    assertThat(
            Invocation.rows(Invocation.output("export %", folder)).stream()
                .map(row -> row.get("revision"))
                .distinct())
        .containsExactly("1", "2");
  }

  @Test
  void aSweepThatScoredAnImpossibleConditionNoLongerRanksIt() throws IOException {
    unpack("742bea5/impossible");
    assertThat(Invocation.of(command("742bea5/impossible") + " --out %", folder).err())
        .contains("scored again", "is impossible is skipped");
    assertThat(Invocation.rows(Invocation.output("top % --format csv", folder)))
        .extracting(row -> row.get("R"))
        .containsExactly("1.2");
  }

  @Test
  void aRowThatIsAddedToAStudyOfThatTimeKeepsItsCase() throws IOException {
    Path sets =
        Files.writeString(folder.resolve("sets.csv"), "formula,r\nsumX-w*sumY-r*cellAge,0.002\n");
    Path study = folder.resolve("study");
    Invocation.output(
        "sweep --from % --objective limbs --time 0.2s " + Invocation.SMALL + " --out %",
        sets,
        study);
    try (Database database = new Database(study.resolve("study.db"), "mode=rw", study)) {
      database.execute("UPDATE progress SET version = '0.2.0'");
    }
    assertThat(Invocation.row("export %", study))
        .containsEntry("r", "0.002")
        .containsEntry("R", "1.27");
  }

  @Test
  void aFormulaWhoseCaseDidNotMatterKeepsItsMeaningOnceResumed() throws IOException {
    unpack("573be10/any-case");
    String before = Invocation.output("export %", folder);
    carryOn(Long.MAX_VALUE);
    assertThat(Invocation.output("export %", folder)).isEqualTo(before);
  }
}
