package org.hexmorph.app.cli;

import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.search.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Runs every point of a grid, or a Sobol sample.")
public final class SweepCommand implements Runnable {
  @Option(
      names = "--sample",
      paramLabel = "NAME",
      order = 14,
      description = "grid (default) or sobol.")
  private @Nullable String sample;

  @Option(
      names = "--points",
      paramLabel = "N",
      order = 15,
      description = "The size of a Sobol sample.")
  private @Nullable String points;

  @Mixin private StudyOptions options;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    options.carryOut(
        Method.SWEEP,
        plan -> {
          StudyOptions.put(plan, "sample", sample);
          StudyOptions.put(plan, "points", points);
        },
        terminal);
  }
}
