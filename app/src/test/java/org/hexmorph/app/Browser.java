package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, which can reach loopback only. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser() {
    Optional<File> chromedriver =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .map(folder -> new File(folder, "chromedriver"))
            .filter(File::canExecute)
            .findFirst();
    if (chromedriver.isEmpty()) {
      assertThat(Boolean.getBoolean("hexmorph.requireBrowser"))
          .as("a browser is required, but chromedriver is missing")
          .isFalse();
      System.out.println("Skipping a browser test: install Chromium and chromedriver to run it.");
    }
    assumeTrue(chromedriver.isPresent());
    ChromeOptions options =
        new ChromeOptions()
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1366,900");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium has no sandbox for root.
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
  }

  Object script(String code) {
    return driver.executeScript(code);
  }

  void open(Path page, String address) {
    driver.get("about:blank");
    driver.get(page.toUri() + address);
  }

  void emulateWidth(int pixels) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", pixels, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  /** The tables and commands that cannot be seen whole, or the page itself if it is too wide. */
  List<?> overflowing() {
    return (List<?>)
        script(
            """
            const width = document.documentElement.clientWidth;
            return [...document.querySelectorAll("body, table, .plot img, .card")]
              .filter((part) => part.getBoundingClientRect().left + part.scrollWidth > width + 1)
              .map((part) => part.outerHTML.slice(0, 80));
            """);
  }

  void type(String selector, String text) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
  }

  String value(String selector) {
    return String.valueOf(script("return document.querySelector('" + selector + "').value"));
  }

  String text(String selector) {
    return String.valueOf(
        script("return document.querySelector('" + selector + "')?.textContent ?? ''"));
  }

  /** A figure of the playground: 0 is its step, and 1 its cells. */
  int index(int row) {
    return Integer.parseInt(
        String.valueOf(
            script(
                "return document.querySelectorAll('#indices dd')["
                    + row
                    + "]?.textContent ?? -1")));
  }

  void unfold() {
    script("document.querySelectorAll('details').forEach((part) => (part.open = true))");
  }

  /** The text of the file that a button would save. */
  String download(String button) {
    script(
        "URL.createObjectURL = (blob) => { window.saved = blob; return '#'; }; HTMLAnchorElement.prototype.click = () => {};");
    find("button[aria-label='" + button + "']").sendKeys(Keys.ENTER);
    return driver.executeAsyncScript("saved.text().then(arguments[0])").toString();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> findAll(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  void await(BooleanSupplier condition) throws InterruptedException {
    for (int waits = 0; !condition.getAsBoolean(); waits++) {
      assertThat(waits).as("waiting").isLessThan(900);
      Thread.sleep(50);
    }
  }

  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.SEVERE.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  List<String> networkRequests() {
    return driver.manage().logs().get("performance").getAll().stream()
        .map(LogEntry::getMessage)
        .filter(
            message ->
                message.contains("Network.requestWillBeSent") && message.contains("\"url\":\"http"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
