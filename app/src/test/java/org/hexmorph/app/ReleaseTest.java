package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.hexmorph.app.files.Resources;
import org.hexmorph.app.server.WebServer;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.store.Database;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release offered still holds. Its own build wrote its folder under {@code released}. */
class ReleaseTest {
  private static final List<String> RELEASES = List.of("9dc45cf", "742bea5");

  /** The releases gave Student's interval, which does not hold its level. */
  private static final Set<String> INTERVAL = Set.of("scoreLow", "scoreHigh");

  /** They also gave the fate limbs to any thin body. */
  private static final Set<String> THIN_FATES =
      Set.of("fate", "limbsShare", "spotShare", "blobShare");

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

  static Stream<String> searches() {
    return studies()
        .filter(
            study ->
                command(study).startsWith("search")
                    && !study.endsWith("corrected")
                    && !study.endsWith("robust"));
  }

  static Stream<String> unfinishedSweeps() {
    return studies()
        .filter(study -> command(study).startsWith("sweep") && study.endsWith("-begun"))
        .map(study -> study.replace("-begun", ""));
  }

  private static String command(String study) {
    String name = study.substring(study.indexOf('/') + 1) + "|";
    return lines(study.substring(0, study.indexOf('/')), "studies/commands.txt")
        .filter(line -> line.startsWith(name))
        .findFirst()
        .orElseThrow()
        .substring(name.length())
        .replace(
            "%",
            Invocation.ROOT
                .resolve("app/src/test/resources/released/742bea5/studies/sets.csv")
                .toString());
  }

  private Path unpack(String study) throws IOException {
    return Files.write(folder.resolve("study.db"), unzipped(study + ".db"));
  }

  private static void assertBeginsWith(String csv, String fixture) throws IOException {
    assertBeginsWith(csv, fixture, INTERVAL);
  }

  /** Every released column has its place and its value, and new ones follow. Labels come last. */
  private static void assertBeginsWith(String csv, String fixture, Set<String> corrected)
      throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser now = CSVParser.parse(csv, format);
        CSVParser released = CSVParser.parse(new String(unzipped(fixture), UTF_8), format)) {
      assertThat(now.getHeaderNames())
          .startsWith(
              released.getHeaderNames().stream()
                  .filter(name -> !name.equals("name"))
                  .toArray(String[]::new));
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

  @Test
  void everySignatureCommandAndFlagIsStillThere() {
    assertThat(Surface.lines())
        .containsAll(RELEASES.stream().flatMap(release -> lines(release, "surface.txt")).toList());
  }

  @Test
  void theColumnsOfARunKeepTheirPlaces() throws IOException {
    for (String line :
        RELEASES.stream().flatMap(release -> lines(release, "columns.txt")).distinct().toList()) {
      String file = line.substring(0, line.indexOf(' '));
      Invocation.output(
          "run --steps 3 " + (file.equals("runs.csv") ? "--repeat 2" : "") + " --out %", folder);
      assertThat(Files.readAllLines(folder.resolve(file)).get(0) + ",")
          .startsWith(line.substring(file.length() + 1) + ",");
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("studies")
  void aStudyOpensWholeAndIsLeftUntouched(String study) throws IOException {
    Path file = unpack(study);
    assertBeginsWith(Invocation.output("export %", folder), study + ".csv");
    assertBeginsWith(Invocation.output("top % --format csv", file), study + ".top.csv");
    assertThat(file).hasBinaryContent(unzipped(study + ".db"));
    assertThat(folder.toFile().list()).containsExactly("study.db");
    assertThat(Invocation.output("show % --repeat 0 --out %", folder, folder.resolve("shown")))
        .contains("The replay gives every stored number");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("unfinishedSweeps")
  void anUnfinishedSweepFinishesExactly(String sweep) throws IOException {
    unpack(sweep + "-begun");
    Invocation.output(command(sweep) + " --out %", folder);
    assertBeginsWith(Invocation.output("export %", folder), sweep + ".csv", THIN_FATES);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("searches")
  void aSearchMigratesWholeAndCarriesOnFromItsBest(String study) throws IOException {
    unpack(study);
    assertThat(
            Invocation.of(
                    command(study).replaceFirst("--runs \\d+", "--runs 1") + " --out %", folder)
                .err())
        .contains("carries on from its best");
    assertBeginsWith(Invocation.output("export %", folder), study + ".csv");
    assertBeginsWith(Invocation.output("top % --format csv", folder), study + ".top.csv");
    Invocation.output(
        command(study).replaceFirst("--runs \\d+", "--runs 2500") + " --out %", folder);
    try (Study resumed = Study.open(folder)) {
      assertThat(resumed.progress().runs())
          .isGreaterThan(2300)
          .isEqualTo(
              Invocation.rows(Invocation.output("export %", folder)).stream()
                  .mapToLong(row -> Long.parseLong(row.get("runs")))
                  .sum());
    }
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
  void printedColumnsAndThoseOfTheViewKeepTheirPlaces() throws IOException {
    Path file = unpack("742bea5/grid-begun");
    Supplier<List<String>> view =
        () -> {
          try (Database database = new Database(file, "mode=rw", file)) {
            return database.list(
                "SELECT name FROM pragma_table_info('sets')", row -> row.getString(1));
          }
        };
    String[] released = view.get().toArray(String[]::new);
    Invocation.output(command("742bea5/grid") + " --out %", folder);
    assertThat(view.get()).startsWith(released).contains("arms");
    for (String line : lines("742bea5", "printed.txt").toList()) {
      assertThat(Invocation.output(line.substring(0, line.indexOf('|')), folder))
          .startsWith(line.substring(line.indexOf('|') + 1) + ",");
    }
  }

  @Test
  void theRoutesAnswerWithTheirFields() throws Exception {
    unpack("9dc45cf/grid");
    try (WebServer server = new WebServer(folder, 0)) {
      HttpClient client = HttpClient.newHttpClient();
      BiFunction<String, String, String> ask =
          (method, route) -> {
            HttpResponse<String> response =
                client
                    .sendAsync(
                        HttpRequest.newBuilder(URI.create(server.address() + route))
                            .method(method, HttpRequest.BodyPublishers.noBody())
                            .build(),
                        HttpResponse.BodyHandlers.ofString())
                    .join();
            assertThat(response.statusCode()).as(route).isEqualTo(200);
            return response.body();
          };
      Function<String, JsonObject> json = text -> JsonParser.parseString(text).getAsJsonObject();
      List.of("", "playground")
          .forEach(page -> assertThat(ask.apply("GET", page)).startsWith("<!doctype html>"));
      assertThat(json.apply(ask.apply("GET", "api/progress")).keySet())
          .contains("runs", "skipped", "best", "finished");
      JsonObject study = json.apply(ask.apply("GET", "api/study"));
      assertThat(study.keySet())
          .contains(
              "title", "settings", "progress", "regimes", "diagram", "history", "varied", "points");
      assertThat(study.getAsJsonArray("regimes").get(0).getAsJsonObject().keySet())
          .contains(
              "rank",
              "id",
              "score",
              "fate",
              "fateShare",
              "parameters",
              "measures",
              "parts",
              "movie",
              "seeds",
              "tolerances");
      String playground =
          "api/playgrounds/"
              + json.apply(ask.apply("POST", "api/playgrounds")).get("id").getAsString();
      List.of("step", "tune", "paint", "cut")
          .forEach(
              action ->
                  assertThat(json.apply(ask.apply("POST", playground + "/" + action)).keySet())
                      .contains("frame", "potential", "rows", "parameters"));
      List.of("timeseries.csv", "summary.txt", "state.png", "potential.png")
          .forEach(
              file -> assertThat(ask.apply("GET", playground + "/files/" + file)).isNotEmpty());
    }
  }
}
