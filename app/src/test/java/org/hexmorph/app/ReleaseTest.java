package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.hexmorph.app.files.Resources;
import org.hexmorph.app.server.WebServer;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the release offered still holds. A build of it wrote everything under {@code released}. */
class ReleaseTest {
  @TempDir Path folder;

  private static byte[] unzipped(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            new ByteArrayInputStream(Resources.bytes("/released/studies/" + name + ".gz")))) {
      return in.readAllBytes();
    }
  }

  static Stream<String> studies() {
    return Resources.text("/released/studies/commands.txt")
        .lines()
        .map(line -> line.substring(0, line.indexOf('|')));
  }

  private static String command(String study) {
    return Resources.text("/released/studies/commands.txt")
        .lines()
        .filter(line -> line.startsWith(study + "|"))
        .findFirst()
        .orElseThrow()
        .substring(study.length() + 1);
  }

  private Path unpack(String study) throws IOException {
    return Files.write(folder.resolve("study.db"), unzipped(study + ".db"));
  }

  /** Every released column has its place and its value, and new ones only follow. */
  private static void assertBeginsWith(String csv, String fixture) throws IOException {
    assertThat(csv.lines().toList())
        .zipSatisfy(
            new String(unzipped(fixture), UTF_8).lines().toList(),
            (line, released) -> assertThat(line).startsWith(released + ","));
  }

  @Test
  void everySignatureCommandAndFlagIsStillThere() {
    assertThat(Surface.lines())
        .containsAll(Resources.text("/released/surface.txt").lines().toList());
  }

  @Test
  void theColumnsOfARunKeepTheirPlaces() throws IOException {
    for (String line : Resources.text("/released/columns.txt").lines().toList()) {
      String file = line.substring(0, line.indexOf(' '));
      Invocation.output(
          "run --steps 3 " + (file.equals("runs.csv") ? "--repeat 2" : "") + " --out %", folder);
      assertThat(Files.readAllLines(folder.resolve(file)).get(0) + ",")
          .startsWith(line.substring(file.length() + 1) + ",");
    }
  }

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

  @ParameterizedTest
  @ValueSource(strings = {"grid", "sobol", "cut", "skin"})
  void anUnfinishedSweepFinishesExactly(String sweep) throws IOException {
    unpack(sweep + "-begun");
    Invocation.output(command(sweep) + " --out %", folder);
    assertBeginsWith(Invocation.output("export %", folder), sweep + ".csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ga", "map", "random", "ga-begun", "map-begun"})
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
        command(study).replaceFirst("--runs \\d+", "--runs 1500") + " --out %", folder);
    try (Study resumed = Study.open(folder)) {
      assertThat(resumed.progress().runs())
          .isGreaterThan(1400)
          .isEqualTo(
              Invocation.rows(Invocation.output("export %", folder)).stream()
                  .mapToLong(row -> Long.parseLong(row.get("runs")))
                  .sum());
    }
  }

  @Test
  void scoresFromBeforeACorrectionAreNotRankedWithLaterOnes() throws IOException {
    unpack("corrected");
    assertThat(Invocation.of(command("corrected").replace("400", "900") + " --out %", folder).err())
        .contains("not ranked with the new");
    try (Study study = Study.open(folder)) {
      assertThat(study.top(new Ranking(999, null, null, false, true)))
          .isNotEmpty()
          .noneMatch(study::isOutdated);
      assertThat(study.sample(50)).anyMatch(study::isOutdated);
    }
  }

  @Test
  void theRoutesAnswerWithTheirFields() throws Exception {
    unpack("grid");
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
