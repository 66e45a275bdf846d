package org.hexmorph.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints what each fault costs for each live cell and step, beside a faultless run. */
public final class Faults {
  private static final String FAULTLESS = "w=0.47";
  private static final List<String> SETTINGS =
      List.of(
          FAULTLESS,
          "contactLoss=0.01",
          "latency=0.2",
          "tokens=255",
          "contactLoss=0.01 latency=0.2 tokens=255");

  private Faults() {}

  public static void main(String[] args) throws RunnerException {
    Scores scores =
        Scores.measure(
            new OptionsBuilder()
                .include("RunBenchmark.vector")
                .param("setting", SETTINGS.toArray(String[]::new))
                .forks(1));
    ToDoubleFunction<String> cost = setting -> scores.time("vector", setting) / cellSteps(setting);
    System.out.println("| Fault | A run | For each cell, against no fault |\n| --- | --- | --- |");
    for (String setting : SETTINGS) {
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.2f ms | %.2f |%n",
          setting,
          scores.time("vector", setting),
          cost.applyAsDouble(setting) / cost.applyAsDouble(FAULTLESS));
    }
  }

  private static double cellSteps(String setting) {
    double cells = 0;
    for (int seed = 0; seed < 40; seed++) {
      for (Simulation run = new Simulation(Parameters.parse(setting), seed);
          run.step() < 400;
          run.advance()) {
        cells += run.area();
      }
    }
    return cells;
  }
}
