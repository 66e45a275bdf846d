package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hexmorph.app.server.WebServer;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@Timeout(120)
class PagesIT {
  @TempDir Path folder;

  @Test
  void aReportWorksOfflineAndItsCommandGivesThePicturedBody() throws Exception {
    try (Browser browser = new Browser()) {
      Path study = folder.resolve("<script>alert(1)<!--=1+1");
      Invocation.output("sweep --vary w=0.46:0.48:0.01 --out %", study);
      browser.driver.get(study.resolve("report.html").toUri().toString());
      assertThat(browser.find("h1").getText()).isEqualTo("<script>alert(1)<!--=1+1");
      assertThat(browser.findAll(".card")).hasSize(3);
      browser.find("#fate").sendKeys("mesh");
      assertThat(browser.findAll(".card"))
          .singleElement()
          .extracting(card -> card.getDomAttribute("data-fate"))
          .isEqualTo("mesh");
      browser.find(".inspect").sendKeys(Keys.ENTER);
      assertThat(browser.find("#regime code").getText()).contains("w=0.46");
      browser.driver.executeScript("scrollTo(0, document.body.scrollHeight)");
      browser.find(".tall .chart svg");
      assertThat(browser.findAll("section h2").get(0).getText()).isEqualTo("Phase diagram");
      // Every set is a point within the plot, those of the last column too.
      assertThat(points(browser, "scatter", 0))
          .extracting(point -> point.get(0))
          .containsExactlyInAnyOrder(0.46, 0.47, 0.48);
      assertThat(
              browser.script(
                  "const c = echarts.getInstanceByDom(scatter); return c.getModel().getSeriesByIndex(0).getData().mapArray((i) => i)"
                      + ".filter((i) => c.getModel().getSeriesByIndex(0).getData().getItemGraphicEl(i)).length"))
          .isEqualTo(3L);

      browser.find(".card .command button").click();
      browser.driver.executeScript("document.body.append(document.createElement('textarea'))");
      browser.await(() -> browser.find(".card .command button").getText().equals("Copied"));
      browser.find("textarea").sendKeys(Keys.CONTROL, "v");
      Invocation.output(
          browser.find("textarea").getDomProperty("value").replace("hexmorph ", "") + " --out %",
          folder.resolve("run"));
      assertThat(pictured(browser))
          .isEqualTo(
              StartFile.read(
                  folder.resolve("run/cells.csv"), Parameters.parse("size=150"), Drawn.START));
      assertThat(browser.errors()).isEmpty();
      assertThat(browser.networkRequests()).isEmpty();
    }
  }

  /** The data of one series of a chart, which is scrolled to so that it starts. */
  private static List<List<Double>> points(Browser browser, String chart, int series) {
    browser.script("document.getElementById('" + chart + "').scrollIntoView()");
    browser.find("#" + chart + " svg");
    Object data =
        browser.script(
            "return echarts.getInstanceByDom(document.getElementById('"
                + chart
                + "')).getOption().series.at("
                + series
                + ").data.map((point) => [point].flat())");
    return ((List<?>) data)
        .stream()
            .map(
                point ->
                    ((List<?>) point)
                        .stream()
                            .map(
                                value ->
                                    value == null ? Double.NaN : ((Number) value).doubleValue())
                            .toList())
            .toList();
  }

  @Test
  void chartsShowTheLineageTheHealingAndTheConditionsOnAnyScreenAndOnPaper() throws Exception {
    try (Browser browser = new Browser()) {
      Invocation.output(
          "sweep --from spots --objective fission --steps 1300 --out %", folder.resolve("spots"));
      browser.driver.get(folder.resolve("spots/report.html").toUri().toString());
      assertThat(browser.find("#answer").getText())
          .contains("fission", "offspring", "The paper's replication");
      assertThat(points(browser, "tree", -1))
          .as("the isolation's erasures")
          .isNotEmpty()
          .allMatch(point -> point.get(0) == 500);
      String tree = browser.download("Save Family tree as CSV");
      assertThat(Invocation.rows(tree))
          .filteredOn(line -> line.get("end").equals("ALIVE"))
          .hasSizeGreaterThan(2)
          .allMatch(line -> line.get("ended").equals("1300"));
      assertThat(browser.download("Save Family tree as SVG"))
          .startsWith("<svg")
          .contains(">division<");

      Invocation.output(
          "sweep --from healer --objective homeostasis --across latency=0,0.01,0.02,0.03 --out %",
          folder.resolve("healer"));
      browser.driver.get(folder.resolve("healer/report.html").toUri().toString());
      assertThat(points(browser, "conditions", 0))
          .hasSize(4)
          .first()
          .satisfies(faultless -> assertThat(faultless.get(0)).isZero())
          .satisfies(faultless -> assertThat(faultless.get(1)).isGreaterThan(0.8));
      Map<Double, Double> overlap =
          points(browser, "overlap", 0).stream()
              .collect(Collectors.toMap(point -> point.get(0), point -> point.get(1)));
      assertThat(List.of(overlap.get(200.0), overlap.get(350.0))).allMatch(cut -> cut < 0.55);
      assertThat(overlap.get(349.0)).isGreaterThan(0.8);

      for (String scheme : List.of("light", "dark")) {
        browser.driver.executeCdpCommand(
            "Emulation.setEmulatedMedia",
            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        browser.driver.executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", 380, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        String line = scheme.equals("dark") ? "#7fd6c2" : "#0b7a66";
        browser.await(
            () ->
                browser
                    .script("return document.getElementById('overlap').innerHTML")
                    .toString()
                    .contains(line));
        browser.await(
            () ->
                browser.script("return document.documentElement.scrollWidth <= 380").equals(true));
      }
      browser.driver.navigate().refresh();
      browser.find("#answer");
      assertThat(
              browser.script(
                  "dispatchEvent(new Event('beforeprint')); return [...document.querySelectorAll('.chart')].every((chart) => chart.querySelector('svg path'))"))
          .isEqualTo(true);
      assertThat(browser.errors()).isEmpty();
    }
  }

  /** Reads the body off the pixels of the chosen regime's canvas. */
  private static Body pictured(Browser browser) {
    Object cells =
        browser.driver.executeAsyncScript(
            """
        const [{ content }, hexes] = await Promise.all([import("payload"), import("hexes")]);
        const view = hexes.viewAround(content.regimes.find((r) => r.fate === "mesh").movie.frames);
        const canvas = document.querySelector("#regime canvas");
        const side = canvas.width;
        const { data } = canvas.getContext("2d").getImageData(0, 0, side, side);
        const cells = new Set();
        for (let i = 0; i < side * side; i++) {
          const [x, y] = [i % side + 0.5, Math.floor(i / side) + 0.5];
          if (data[4 * i + 1] > 99) cells.add(hexes.cellAt(view, x / side, y / side));
        }
        arguments[0]([...cells]);
        """);
    return Body.of(150, ((List<?>) cells).stream().mapToInt(cell -> ((Number) cell).intValue()));
  }

  @Test
  void aReportOfAHundredThousandResultsStaysSmall() throws Exception {
    try (Browser browser = new Browser()) {
      Invocation.output(
          "sweep --sample sobol --points 100000 --vary w=0.3:0.6 --vary G=1:2 --set size=16 --set radius=3 --steps 3 --out %",
          folder);
      assertThat(Files.size(folder.resolve("report.html"))).isLessThan(4 << 20);
      browser.driver.get(folder.resolve("report.html").toUri().toString());
      browser.find("#plot").click();
      assertThat(browser.text(".picked code")).contains("hexmorph run");
      assertThat(browser.find(".pick").isDisplayed()).isTrue();
      browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
      browser.emulateWidth(700);
      browser.await(() -> browser.overflowing().isEmpty());
      assertThat(
              browser.script(
                  "return [...document.querySelectorAll('code')].every((line) => line.scrollWidth <= line.clientWidth)"))
          .isEqualTo(true);
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aBestiaryShowsEveryKindAndFitsAPhone() throws Exception {
    try (Browser browser = new Browser()) {
      Invocation.output(CensusCommandTest.SMALL + "%", folder);
      browser.driver.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", 380, "height", 800, "deviceScaleFactor", 1, "mobile", false));
      browser.driver.get(folder.resolve("report.html").toUri().toString());
      assertThat(browser.findAll(".specimen h3"))
          .extracting(WebElement::getText)
          .containsExactlyInAnyOrderElementsOf(
              Invocation.rows(Invocation.output("top % --format csv", folder)).stream()
                  .map(row -> row.get("kind"))
                  .toList());
      assertThat(browser.text("main")).contains("2,100 steps").doesNotContain("10,000");
      browser.find(".specimen .open").click();
      browser.await(() -> browser.index(0) == 2100);
      browser.find("#close").click();
      assertThat(points(browser, "discoveries", 0))
          .last()
          .satisfies(end -> assertThat(end.get(1)).isEqualTo(browser.findAll(".specimen").size()));
      assertThat(browser.script("return document.documentElement.scrollWidth <= 380"))
          .isEqualTo(true);
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void everyTableFitsAPhoneAndABodyOpensAmongItsWallsOrSaysWhyNot() throws Exception {
    try (Browser browser = new Browser()) {
      Path bar = Files.writeString(folder.resolve("bar.txt"), "111111\n");
      Path study = folder.resolve("front");
      Invocation.output(
          "search --minimize Y --runs 700 --across latency=0,0.1 --walls % "
              + Invocation.SMALL
              + " --out %",
          bar,
          study);
      browser.emulateWidth(390);
      browser.open(study.resolve("report.html"), "");
      assertThat(browser.text("main")).contains("in the study's folder");
      browser.unfold();
      browser.await(() -> browser.overflowing().isEmpty());
      browser.find(".card .open").sendKeys(Keys.ENTER);
      browser.await(() -> browser.index(0) == 40);
      Map<String, String> best = Invocation.row("top % --format csv", study);
      Invocation.output(
          "run --from % --seed " + browser.value("#seed") + " --out %",
          study,
          folder.resolve("run"));
      assertThat(browser.index(1))
          .as(best.toString())
          .isEqualTo(Files.readAllLines(folder.resolve("run/cells.csv")).size() - 1);
      assertThat(browser.errors()).isEmpty();

      browser.open(study.resolve("report.html"), "");
      browser.script("window.Worker = undefined");
      browser.find(".card .open").sendKeys(Keys.ENTER);
      browser.await(() -> browser.text("#message").startsWith("This browser cannot run the model"));
    }
  }

  @Test
  void aMapsHeadingsFitAndAPhoneShowsItsFirstBodyAndOpenTargetsAreInWords() throws Exception {
    try (Browser browser = new Browser()) {
      Invocation.output(
          "search --method map --target holes=:2 --runs 600 " + Invocation.SMALL + " --out %",
          folder);
      browser.driver.get(folder.resolve("report.html").toUri().toString());
      assertThat(browser.find("#answer").getText()).contains("holes at most 2");
      assertThat(browser.find("body").getText()).contains("The columns go by activeCellCount.");
      assertThat(browser.findAll(".diagram th[scope=col]"))
          .isNotEmpty()
          .allMatch(
              th -> th.getDomProperty("scrollWidth").equals(th.getDomProperty("clientWidth")));
      browser.driver.manage().window().setSize(new Dimension(400, 800));
      browser.driver.navigate().refresh();
      browser.await(
          () ->
              Boolean.TRUE.equals(
                  browser.script(
                      "return document.querySelector('.diagram button')?.getBoundingClientRect().right <= innerWidth")));
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void theViewerFollowsARunningStudyAndKeepsTheReadersChoices() throws Exception {
    Installation hexmorph = Installation.in(folder);
    Invocation.output("search --runs 130 --out %", hexmorph.work().resolve("s"));
    Process server = hexmorph.start("exec \"$H\" serve s --port 0");
    try (Browser browser = new Browser()) {
      browser.driver.get(server.inputReader(UTF_8).readLine());
      assertThat(browser.find("header").getText()).contains(hexmorph.runs("s") + " runs");
      browser.find("#fate").sendKeys("limbs");
      Invocation.output("search --runs 600 --out %", hexmorph.work().resolve("s"));
      String runs = hexmorph.runs("s") + " runs";
      browser.await(
          () ->
              browser
                  .driver
                  .executeScript("return document.querySelector('header .faint').textContent")
                  .toString()
                  .contains(runs));

      browser.await(() -> browser.find("#live").getText().startsWith("Not running: " + runs));
      assertThat(browser.value("#fate")).isEqualTo("limbs");
      String command = browser.text(".card code");
      browser.find(".card .open").click();
      browser.await(() -> browser.index(0) == 400);
      assertThat(command).contains("w=" + browser.value("#parameter-w"), browser.value("#seed"));
      assertThat(browser.errors()).isEmpty();
    } finally {
      server.destroy();
    }
  }

  @Test
  void theViewerOutlastsAFailedPollAndSeesThatAStudyWasKilled() throws Exception {
    Installation hexmorph = Installation.in(folder);
    Process search =
        hexmorph.start(
            "JAVA_OPTS='"
                + Installation.BRIEF
                + "' exec \"$H\" search --time 1h --threads 1 --out s "
                + Invocation.SMALL);
    try (Browser browser = new Browser()) {
      hexmorph.awaitRuns("s", 1, search);
      try (WebServer viewer = new WebServer(hexmorph.work().resolve("s"), 0, fault -> {})) {
        browser.driver.get(viewer.address());
        Supplier<String> status =
            () ->
                browser
                    .script("return document.getElementById('live')?.textContent ?? ''")
                    .toString();
        browser.await(() -> status.get().startsWith("Running"));
        assertThat(status.get())
            .as("the first set's score is the only best")
            .doesNotContain("best");
        browser.script("window.working = fetch; window.fetch = () => Promise.reject()");
        browser.await(() -> status.get().contains("Trying again"));
        search.destroyForcibly().waitFor();
        browser.script("window.fetch = working");
        browser.await(() -> status.get().startsWith("Not running"));
      }
    } finally {
      search.destroyForcibly();
    }
  }
}
