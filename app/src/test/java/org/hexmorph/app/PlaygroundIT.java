package org.hexmorph.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Simulation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The playground as one file, with no server. */
@Timeout(180)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlaygroundIT {
  private Path folder;
  private Path page;
  private Browser browser;

  @BeforeAll
  void start(@TempDir Path scratch) {
    folder = scratch;
    page = folder.resolve("play.html");
    Invocation.output("playground --out %", page);
    browser = new Browser();
  }

  @AfterAll
  void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingWentWrongOrOut() {
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.networkRequests()).isEmpty();
  }

  private void show(String settings, int step) throws InterruptedException {
    browser.open(page, "#seed=1&step=" + step + "&settings=" + URLEncoder.encode(settings, UTF_8));
    awaitStep(step);
  }

  private void awaitStep(int step) throws InterruptedException {
    browser.await(() -> browser.index(0) == step && browser.text("#progress").isEmpty());
    browser.unfold();
  }

  private static List<Integer> cells(String csv) {
    return Lists.transform(
        Invocation.rows(csv),
        row -> 1000 * Integer.parseInt(row.get("row")) + Integer.parseInt(row.get("column")));
  }

  /** Saves the files that the page's command names, and runs it. */
  private void assertItsCommandGivesItsBody() throws IOException {
    String command = browser.text("#again code").replace("hexmorph ", "").replace("'", "");
    for (String file : List.of("cells.csv", "start-cells.csv", "wall-cells.csv")) {
      if (command.contains(" " + file)) {
        command =
            command.replace(
                " " + file,
                " " + Files.writeString(folder.resolve(file), browser.download("Save " + file)));
      }
    }
    Invocation.output(command + " --out %", folder.resolve("run"));
    assertThat(cells(browser.download("Save cells.csv")))
        .as(command)
        .isNotEmpty()
        .isEqualTo(cells(Files.readString(folder.resolve("run/cells.csv"))));
  }

  @ParameterizedTest
  @EnumSource(Preset.class)
  void aPresetIsTheBodyOfTheCommandLineToItsPotentials(Preset preset) throws Exception {
    int step = preset.parameters().cutStep() > 0 ? 210 : 120;
    show(preset.parameters().toString(), step);
    Simulation run = new Simulation(preset.parameters(), 1);
    run.advanceTo(step);
    float[] potentials = run.potentials();
    String saved = browser.download("Save cells.csv");
    assertThat(cells(saved)).hasSize(run.area());
    assertThat(
            Invocation.rows(saved).stream()
                .mapToDouble(row -> Double.parseDouble(row.get("potential")))
                .toArray())
        .containsExactly(
            IntStream.range(0, potentials.length).mapToDouble(i -> potentials[i]).toArray(),
            within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "contactLoss=0.01 latency=0.2 tokens=255 w=0.45",
        "size=48 radius=14 w=0.42 halveStep=2 halveEvery=3 halvings=100",
        "size=64 formula=max(sumX,sum(3)/2)-w*sumY-abs(cellAge/a)+min(neighbours,1)/90 a=900 k=0.01"
      })
  void faultsRandomAnglesAndFormulasAreToo(String settings) throws Exception {
    show(settings, 300);
    assertItsCommandGivesItsBody();
  }

  @Test
  void wallsAndAnEditedBodyComeWithACommandThatGivesThem() throws Exception {
    show(Preset.GLIDER.parameters().toString(), 1);
    browser.find("#tool").sendKeys("wall");
    new Actions(browser.driver)
        .moveToElement(browser.find(".easel canvas"), -60, -20)
        .clickAndHold()
        .moveByOffset(120, 0)
        .release()
        .perform();
    browser.await(() -> browser.text("#again").contains("--walls"));
    assertItsCommandGivesItsBody();
    browser.find("#restart").click();
    browser.await(() -> !browser.text("#again").contains("--start"));
    browser.find("#play").click();
    browser.await(() -> browser.index(0) > 100);
    browser.find("#play").click();
    Thread.sleep(500);
    assertThat(browser.text("#again")).contains("--walls");
    assertItsCommandGivesItsBody();
  }

  @Test
  void itOpensOnALivingBodyAndItsAddressIsCurrentDuringPlay() throws Exception {
    assertThat(Files.size(page)).isLessThan(2_500_000);
    browser.open(page, "");
    browser.await(() -> browser.index(0) > 5);
    assertThat(browser.findAll(".thing")).hasSize(3);
    browser.find(".thing button").click();
    browser.await(() -> browser.driver.getCurrentUrl().contains("halve"));
    int halvedAt = browser.index(0);
    browser.await(() -> browser.index(0) > halvedAt + 20);
    List<?> copied =
        (List<?>)
            browser.script(
                "return [location.hash, ...[...document.querySelectorAll('#indices dd')].map((figure) => figure.textContent)]");
    assertThat(browser.text("#play")).isEqualTo("Pause");
    browser.open(page, copied.get(0).toString());
    awaitStep(Integer.parseInt(copied.get(1).toString()));
    assertThat(browser.index(1)).hasToString(copied.get(2).toString());
  }

  @Test
  void theControlsSayWhatRuns() throws Exception {
    show("", 3);
    browser.type("#parameter-w", "0,45");
    browser.await(() -> browser.value("#parameter-w").equals("0.45"));
    browser.find("#parameter-G").sendKeys(Keys.chord(Keys.CONTROL, "a"), "1.3");
    browser.find("#restart").click();
    browser.await(() -> browser.index(0) == 1 && browser.text("#again").contains("G=1.3"));
    browser.type("#parameter-X", "40");
    browser.await(() -> browser.text("#parameter-X-complaint").contains("below Y"));
    assertThat(browser.value("#parameter-X")).isEqualTo("8");
    browser.type("#seed", "none");
    browser.await(() -> !browser.text("#seed-complaint").isEmpty());
    browser.find("#preset").sendKeys("starfish", Keys.TAB);
    browser.await(() -> browser.value("#parameter-fade").equals("0.015"));
    browser.type("#parameter-layers", "1");
    browser.await(() -> !browser.find("#parameter-fade").isDisplayed());
    browser.type("#parameter-layers", "2");
    browser.await(() -> browser.find("#parameter-fade").isDisplayed());
    assertThat(browser.value("#parameter-fade")).isEqualTo("0.015");
    browser.find("#clear").click();
    browser.await(() -> browser.index(1) == 0);
    browser.find(".easel canvas").sendKeys(Keys.ENTER);
    browser.await(() -> browser.index(1) > 0);
    assertThat(Invocation.rows(browser.download("Save cells.csv")))
        .allMatch(row -> row.get("core").equals("1"));
  }

  @Test
  void aFormulaCanBeTypedAndBringsItsOwnControl() throws Exception {
    show("", 3);
    browser.type("#parameter-formula", "sumX - w*sumY -");
    browser.await(() -> browser.text("#parameter-formula-complaint").contains("at its end"));
    browser.type("#parameter-formula", "sumX - w*sumY - tired*cellAge");
    browser.type("#parameter-tired", "0.01");
    browser.await(() -> browser.text("#again").contains("tired=0.01"));
  }

  @Test
  void aLongLinkShowsProgressAndOneThatIsCutShortASentence() throws Exception {
    browser.open(page, "#settings=w%3D0.44+latency%3D0.1&step=90000");
    browser.await(() -> browser.text("#progress").contains("of 90000"));
    assertThat(browser.script("return play.closest('[inert]') != null")).isEqualTo(true);
    browser.open(page, "#parts=6&settings=w%3D0.46&seed=1&step=9&acts=3_cu");
    browser.await(() -> browser.text("#message").contains("cut short") && browser.index(1) > 0);
  }
}
