package org.hexmorph.app.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hexmorph.app.server.WebServer;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Shows a study while it runs, on this machine only.")
public final class ServeCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A study's folder; it may still be running.")
  private @Nullable Path folder;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port (default: 8642; 0 picks a free one).")
  private String port = "8642";

  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    try (WebServer viewer =
        new WebServer(folder, (int) Decimals.whole("--port", port, 0, 65_535), terminal::notice)) {
      terminal.print(viewer.address());
      terminal.notice("Open that address in a browser. Ctrl-C stops the viewer.");
      Thread.currentThread().join();
    }
    return 0;
  }
}
