package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hexmorph.app.files.StartFile;
import org.hexmorph.engine.Body;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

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
      browser.find(".tall .chart canvas");

      browser.find(".card .command button").click();
      browser.driver.executeScript("document.body.append(document.createElement('textarea'))");
      browser.await(() -> browser.find(".card .command button").getText().equals("Copied"));
      browser.find("textarea").sendKeys(Keys.CONTROL, "v");
      Invocation.output(
          browser.find("textarea").getDomProperty("value").replace("hexmorph ", "") + " --out %",
          folder.resolve("run"));
      assertThat(pictured(browser)).isEqualTo(StartFile.read(folder.resolve("run/cells.csv"), 150));
      assertThat(browser.errors()).isEmpty();
      assertThat(browser.networkRequests()).isEmpty();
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
      assertThat(Files.size(folder.resolve("report.html"))).isLessThan(2 << 20);
      browser.driver.get(folder.resolve("report.html").toUri().toString());
      assertThat(browser.findAll(".diagram button")).hasSize(81);
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void theViewerFollowsARunningStudyAndItsPlaygroundPlaysPaintsAndCuts() throws Exception {
    Installation hexmorph = Installation.in(folder);
    Invocation.output("search --runs 130 --out %", hexmorph.work().resolve("s"));
    Process server = hexmorph.start("exec \"$H\" serve s --port 0");
    try (Browser browser = new Browser()) {
      browser.driver.get(server.inputReader(UTF_8).readLine());
      assertThat(browser.find("header").getText()).contains("128 runs");
      Invocation.output("search --runs 600 --out %", hexmorph.work().resolve("s"));
      String runs = hexmorph.runs("s") + " runs";
      browser.await(
          () ->
              browser
                  .driver
                  .executeScript("return document.querySelector('header').textContent")
                  .toString()
                  .contains(runs));

      String command = browser.find(".card code").getDomProperty("title");
      browser.find(".card a").click();
      assertThat(command)
          .contains(
              "w=" + browser.find("#parameter-w").getDomProperty("value"),
              browser.find("#seed").getDomProperty("value"));
      browser.find("#preset").sendKeys("reference");
      browser.await(() -> browser.find("#parameter-w").getDomProperty("value").equals("0.47"));
      browser.find("#play").click();
      browser.await(() -> index(browser, 0) > 100);
      browser.find("#play").click();
      browser.find("#restart").click();
      browser.await(() -> index(browser, 0) == 1);
      assertThat(index(browser, 1)).isEqualTo(1257);

      WebElement canvas = browser.find(".easel canvas");
      new Actions(browser.driver)
          .moveToElement(canvas, -150, -150)
          .clickAndHold()
          .moveByOffset(60, 0)
          .release()
          .perform();
      browser.await(() -> index(browser, 1) > 1257 + 60);
      browser.find("#tool").sendKeys("cut");
      new Actions(browser.driver)
          .moveToElement(canvas, -100, 0)
          .clickAndHold()
          .moveByOffset(200, 0)
          .release()
          .perform();
      browser.await(() -> index(browser, 1) < 1257);
      browser.find("#parameter-R").sendKeys(Keys.chord(Keys.CONTROL, "a"), "40", Keys.ENTER);
      browser.find("#play").click();
      browser.await(() -> index(browser, 1) == 0);
      assertThat(browser.errors()).isEmpty();
    } finally {
      server.destroy();
    }
  }

  private static double index(Browser browser, int row) {
    return Double.parseDouble(
        browser
            .driver
            .executeScript(
                "return document.querySelectorAll('#indices dd')[" + row + "].textContent")
            .toString());
  }
}
