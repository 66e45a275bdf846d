package org.hexmorph.bench;

import java.util.List;
import java.util.Locale;
import org.hexmorph.engine.Kernel;
import org.hexmorph.engine.Preset;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints the table of whole runs against the baseline. */
public final class Targets {
  private static final int FORKS = 4;

  private static final String STARFISH = Preset.STARFISH.parameters().toString();

  private Targets() {}

  public static void main(String[] args) throws RunnerException {
    System.out.println("Kernel " + Kernel.preferred() + ", Java " + Runtime.version().feature());
    System.out.println(
        "| Setting | Times as fast as the baseline | Scalar, likewise | With all measures, over bare |");
    System.out.println("| --- | --- | --- | --- |");
    for (String setting : List.of("w=0.47", "w=0.44", "death=anywhere", "k=0.02", STARFISH)) {
      System.out.printf(
          "| `%s` | %s | %s | %s |%n",
          setting,
          Ratio.measure(run("baseline", setting), run("vector", setting), FORKS),
          Ratio.measure(run("baseline", setting), run("scalar", setting), FORKS),
          Ratio.measure(run("measured", setting), run("vector", setting), FORKS));
    }
    System.out.println(
        "Size 1500 against 150: "
            + Ratio.measure(run("vector", "size=1500"), run("vector", "w=0.47"), FORKS));
    Scores pool = Scores.measure(new OptionsBuilder().include("PoolBenchmark"));
    System.out.printf(
        Locale.ROOT,
        "Two threads against one: %.2f%n",
        pool.time("batch", "1") / pool.time("batch", "2"));
  }

  static String run(String method, String setting) {
    return "bench.RunBenchmark." + method + ";setting=" + setting;
  }
}
