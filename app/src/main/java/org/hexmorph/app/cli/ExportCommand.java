package org.hexmorph.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Prints every parameter set of a study, in id order.")
public final class ExportCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Option(names = "--format", paramLabel = "NAME", description = "csv (default) or jsonl.")
  private String format = "csv";

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    boolean csv =
        InputException.choose("format", format, List.of("csv", "jsonl"), name -> name)
            .equals("csv");
    try (Study study = Study.open(folder)) {
      if (csv) {
        terminal.print(String.join(",", ResultColumns.of(ResultColumns.blank()).keySet()));
      }
      study.forEach(
          result -> {
            Map<String, String> columns = ResultColumns.of(result);
            terminal.print(csv ? String.join(",", columns.values()) : ResultColumns.json(columns));
          });
    }
  }
}
