package org.hexmorph.bench;

import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Prints how fast a user's formula runs, beside the built-in rule that it spells out. */
public final class Formulas {
  /** With no fatigue the bodies are alike, so both sides do the same work on as many cells. */
  private static final String SPELLED_OUT = " formula=sumX-w*sumY-fatigue*cellAge fatigue=0";

  /** Too small to change the body, as a ladder's formula would. */
  private static final String THREE_TERMS =
      " formula=sumX-w*sumY+1e-20*sum(3)+1e-20*cellAge-1e-20*neighbours";

  private Formulas() {}

  public static void main(String[] args) throws RunnerException {
    System.out.println(
        "| Setting | A formula's speed over the built-in rule's | With three terms, and all measures |\n| --- | --- | --- |");
    for (String setting : List.of("w=0.47", "w=0.44", "k=0.02")) {
      Ratio speed =
          Ratio.measure(
              Targets.run("vector", setting), Targets.run("vector", setting + SPELLED_OUT), 4);
      System.out.printf(
          "| `%s` | %s | %s |%n",
          setting,
          speed,
          Ratio.measure(
              Targets.run("measured", setting), Targets.run("measured", setting + THREE_TERMS), 4));
    }
  }
}
