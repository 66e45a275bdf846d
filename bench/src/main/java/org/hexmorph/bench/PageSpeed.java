package org.hexmorph.bench;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hexmorph.engine.Kernel;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Simulation;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Times the playground in headless Chromium, in turns with the scalar kernel. Its argument is a
 * file that {@code hexmorph playground} wrote.
 */
public final class PageSpeed {
  private static final int STEPS = 400;
  private static final int RUNS = 20;
  private static final int ROUNDS = 5;

  /** The page's own engine, with every row's indices and a state for each run. */
  private static final String ENGINE =
      """
      const [runs, steps, done] = arguments;
      window.timed ??= await (await import("engine")).startEngine();
      const began = performance.now();
      for (let seed = 1; seed <= runs; seed++) {
        await timed("restart", "", seed, "", "", "");
        await timed("advance", steps - 1);
      }
      done(performance.now() - began + 1e-6);
      """;

  /** The Play button, drawing and all, at its highest speed. */
  private static final String PLAY =
      """
      const step = () => Number(document.querySelector("#indices dd").textContent);
      document.getElementById("restart").click();
      await new Promise((wake) => setTimeout(wake, 500));
      document.getElementById("speed").value = "2000";
      const began = performance.now();
      document.getElementById("play").click();
      while (step() < 2000) await new Promise((wake) => setTimeout(wake, 10));
      document.getElementById("play").click();
      arguments[0]((1000 * step()) / (performance.now() - began) + 1e-6);
      """;

  private PageSpeed() {}

  public static void main(String[] args) {
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(
                    new File(args.length > 1 ? args[1] : "/usr/bin/chromedriver"))
                .build(),
            new ChromeOptions()
                .addArguments(
                    "--headless",
                    "--no-sandbox",
                    "--disable-background-networking",
                    "--host-resolver-rules=MAP * ~NOTFOUND"));
    try {
      browser.get(Path.of(args[0]).toUri() + "#seed=1");
      double[] ratios =
          IntStream.range(-2, ROUNDS)
              .mapToDouble(
                  round -> number(browser.executeAsyncScript(ENGINE, RUNS, STEPS)) / scalarMillis())
              .toArray();
      System.out.println(
          "The page's time over the scalar kernel's: "
              + Ratio.of(Arrays.copyOfRange(ratios, 2, ratios.length)));
      System.out.printf(
          Locale.ROOT,
          "The reference plays at %.0f steps a second.%n",
          number(browser.executeAsyncScript(PLAY)));
    } finally {
      browser.quit();
    }
  }

  private static double number(@Nullable Object answer) {
    return Double.parseDouble(String.valueOf(answer));
  }

  private static double scalarMillis() {
    long began = System.nanoTime();
    for (int seed = 1; seed <= RUNS; seed++) {
      new Simulation(Preset.REFERENCE.parameters(), seed, Kernel.scalar()).advanceTo(STEPS);
    }
    return (System.nanoTime() - began) / 1e6;
  }
}
