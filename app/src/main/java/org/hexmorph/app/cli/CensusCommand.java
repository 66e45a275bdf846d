package org.hexmorph.app.cli;

import org.hexmorph.app.sources.StudyOrder;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.search.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "census", description = "Finds and names every kind of body that it can.")
public final class CensusCommand implements Runnable {
  @Option(
      names = "--stop-at",
      paramLabel = "KINDS",
      order = 22,
      description = "Stop once so many kinds are confirmed.")
  private @Nullable String stopAt;

  @Option(
      names = "--patience",
      paramLabel = "RUNS",
      order = 23,
      description = "Stop once so many runs have confirmed no new kind.")
  private @Nullable String patience;

  @Mixin private TermOptions terms;
  @Mixin private StudyOptions options;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    StudyOrder order =
        options.order(Method.CENSUS, terms::addTo).put("stopAt", stopAt).put("patience", patience);
    new StudyRunner(order, new ScorerOptions(), terminal).run();
  }
}
