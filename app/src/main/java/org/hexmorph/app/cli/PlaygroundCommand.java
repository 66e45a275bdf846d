package org.hexmorph.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Map;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.report.Page;
import org.hexmorph.app.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "playground",
    description = "Writes one page, which runs the model in any browser, offline.")
public final class PlaygroundCommand implements Runnable {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write (default: play.html).")
  private Path out = Path.of("play.html");

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    OutputFolder.claimMarked(out, Page.PLAYGROUND.mark());
    OutputFolder.writeMarked(
        out, file -> file.write(Page.PLAYGROUND.html(Map.of(), false).getBytes(UTF_8)));
    terminal.print("Wrote " + out);
  }
}
