package org.hexmorph.bench;

import java.util.List;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
import org.openjdk.jmh.runner.RunnerException;

/** Prints what each fault costs for each live cell and step, beside a faultless run. */
public final class FaultCosts {
  private static final String FAULTLESS = "w=0.47";
  private static final List<String> FAULTS =
      List.of(
          "contactLoss=0.01",
          "latency=0.2",
          "tokens=255",
          "contactLoss=0.01 latency=0.2 tokens=255");

  private FaultCosts() {}

  public static void main(String[] args) throws RunnerException {
    System.out.println("| Fault | Cost for each cell, against no fault |\n| --- | --- |");
    for (String fault : FAULTS) {
      Ratio runs = Ratio.measure(Targets.run("vector", fault), Targets.run("vector", FAULTLESS), 4);
      System.out.printf(
          "| `%s` | %s |%n", fault, runs.times(cellSteps(FAULTLESS) / cellSteps(fault)));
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
