package org.hexmorph.app.cli;

import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.search.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "search", description = "Finds parameter sets that meet an objective.")
public final class SearchCommand implements Runnable {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 2,
      description = "ga (default), map (MAP-Elites) or random.")
  private @Nullable String method;

  @Option(
      names = "--axes",
      paramLabel = "A,B",
      order = 3,
      description =
          "The two measures of a map, each MEASURE or MEASURE=LO:HI (default: activeCellCount,thickness).")
  private @Nullable String axes;

  @Mixin private StudyOptions options;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    options.carryOut(
        Method.GA,
        plan -> {
          StudyOptions.put(plan, "method", method);
          StudyOptions.put(plan, "axes", axes);
        },
        terminal);
  }
}
