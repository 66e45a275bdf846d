package org.hexmorph.app.cli;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import org.hexmorph.app.sources.StudyOrder;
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
      names = "--maximize",
      paramLabel = "NAME",
      order = 6,
      description =
          "A measure or a varied parameter to trade against success; up to three aims in all.")
  private List<String> maximized = new ArrayList<>();

  @Option(
      names = "--minimize",
      paramLabel = "NAME",
      order = 7,
      description = "The same, for one that should be low.")
  private List<String> minimized = new ArrayList<>();

  @Option(
      names = "--stop-at",
      paramLabel = "SCORE",
      order = 22,
      description = "Stop once the best set's confirmed score reaches this.")
  private @Nullable String stopAt;

  @Option(
      names = "--patience",
      paramLabel = "RUNS",
      order = 23,
      description = "Stop once that score has not risen for so many runs.")
  private @Nullable String patience;

  @Mixin private TermOptions terms;
  @Mixin private ScorerOptions scorer;
  @Mixin private StudyOptions options;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    StudyOrder order =
        options.order(
            Method.GA,
            keys ->
                terms
                    .addTo(keys)
                    .put("method", method)
                    .put("axes", axes)
                    .put("maximize", Strings.emptyToNull(String.join(",", maximized)))
                    .put("minimize", Strings.emptyToNull(String.join(",", minimized))));
    new StudyRunner(order.put("stopAt", stopAt).put("patience", patience), scorer, terminal).run();
  }
}
