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
      order = 4,
      description = "ga (default), cmaes, map (MAP-Elites) or random.")
  private @Nullable String method;

  @Option(
      names = "--axes",
      paramLabel = "A,B",
      order = 5,
      description =
          "The two measures of a map, each MEASURE or MEASURE=LO:HI (default: activeCellCount,thickness).")
  private @Nullable String axes;

  @Option(
      names = "--stop-at",
      paramLabel = "SCORE",
      order = 22,
      description = "Stop once the first set's confirmed score reaches this.")
  private @Nullable String stopAt;

  @Option(
      names = "--patience",
      paramLabel = "RUNS",
      order = 23,
      description = "Stop once that score has not risen for so many runs.")
  private @Nullable String patience;

  @Mixin private ScorerOptions scorer;
  @Mixin private StudyOptions options;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    options.carryOut(
        Method.GA,
        StudyOptions.given("method", method, "axes", axes),
        StudyOptions.given("stopAt", stopAt, "patience", patience),
        scorer,
        terminal);
  }
}
