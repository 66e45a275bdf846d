package org.hexmorph.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.hexmorph.engine.Kernel;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints the table of whole runs against the baseline, from one JMH run. */
public final class Targets {
  private Targets() {}

  public static void main(String[] args) throws RunnerException {
    Scores scores =
        Scores.measure(
            new OptionsBuilder().include("RunBenchmark").include("PoolBenchmark").forks(2));
    System.out.println("Kernel " + Kernel.preferred() + ", Java " + Runtime.version().feature());
    System.out.println(
        "| Setting | Baseline | Vector | Scalar | Vector, with all measures |\n| --- | --- | --- | --- | --- |");
    for (String setting : List.of("w=0.47", "w=0.44", "death=anywhere", "k=0.02", "size=1500")) {
      double baseline = scores.time("baseline", setting);
      Function<String, String> cell =
          method ->
              String.format(
                  Locale.ROOT,
                  "%.2f ms, %.1f\u00d7",
                  scores.time(method, setting),
                  baseline / scores.time(method, setting));
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.1f ms | %s | %s | %.2f ms |%n",
          setting,
          baseline,
          cell.apply("vector"),
          cell.apply("scalar"),
          scores.time("measured", setting));
    }
    System.out.printf(
        Locale.ROOT,
        "Size 1500 against 150: %.2f%n",
        scores.time("vector", "size=1500") / scores.time("vector", "w=0.47"));
    System.out.printf(
        Locale.ROOT,
        "Two threads against one: %.2f%n",
        scores.time("batch", "1") / scores.time("batch", "2"));
  }
}
