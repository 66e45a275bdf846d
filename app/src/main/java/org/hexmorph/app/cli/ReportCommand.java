package org.hexmorph.app.cli;

import java.nio.file.Path;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.search.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "report", description = "Writes a study's report.html and pictures again.")
public final class ReportCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Mixin private Threads threads;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    try (Study study = Study.open(folder);
        Replays replays = new Replays(study.plan(), threads.count())) {
      Report.write(study, new OutputFolder(folder), replays)
          .forEach(file -> terminal.print("Wrote " + file));
    }
  }
}
