package org.hexmorph.app.cli;

import java.nio.file.Path;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.results.Findings;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Writes a study's report.html and pictures again.")
public final class ReportCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Option(
      names = "--tolerance",
      paramLabel = "N",
      description =
          "Find the tolerances of the first N ranks (default: of the first, if that is quick).")
  private String tolerance = "0";

  @Mixin private Threads threads;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    int ranks = (int) Decimals.whole("--tolerance", tolerance, 0, Report.REGIMES);
    try (Study study = Study.open(folder)) {
      Findings.report(
          study,
          study.leaders(),
          UserPath.studyFolder(folder),
          threads.count(),
          ranks,
          Double.POSITIVE_INFINITY,
          terminal);
    }
  }
}
