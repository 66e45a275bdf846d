package org.hexmorph.app.cli;

import org.hexmorph.app.sources.StudyOrder;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.search.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Runs every point of a grid, a Sobol sample or a list.")
public final class SweepCommand implements Runnable {
  @Option(
      names = "--sample",
      paramLabel = "NAME",
      order = 16,
      description = "grid (default) or sobol.")
  private @Nullable String sample;

  @Option(
      names = "--points",
      paramLabel = "N",
      order = 17,
      description =
          "The size of a Sobol sample, of which a larger one extends an earlier study; or the values of a --vary without a range (default: 33).")
  private @Nullable String points;

  @Mixin private StudyOptions options;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    StudyOrder order =
        options.order(Method.SWEEP, keys -> keys.put("sample", sample).put("points", points));
    new StudyRunner(order, new ScorerOptions(), terminal).run();
  }
}
