package org.hexmorph.app.cli;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import org.hexmorph.app.results.RowFormat;
import org.hexmorph.app.results.Tables;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Importance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "importance",
    description = "Says how much of a study's scores each parameter explains.")
public final class ImportanceCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Option(names = "--format", paramLabel = "NAME", description = "table (default) or csv.")
  private String format = "table";

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    RowFormat form = RowFormat.named(format, RowFormat.TABLE, RowFormat.CSV);
    try (Study study = Study.open(folder)) {
      List<Importance> shares = Importance.of(study);
      form.print(
          List.of("parameter", "importance"),
          rows ->
              shares.forEach(
                  one ->
                      rows.accept(
                          ImmutableMap.of(
                              "parameter",
                              one.parameter().label(),
                              "importance",
                              Tables.decimal(one.share())))),
          terminal);
      terminal.remark(
          shares.isEmpty()
              ? "The study has too few sets, or too few scores that differ, to tell."
              : "Each is the share of the scores' variance that one parameter explains alone (Sobol's first-order index)."
                  + (study.plan().method() == Method.SWEEP
                      ? ""
                      : " A search chooses its sets, so this describes where it went; a Sobol sweep describes a region."));
    }
  }
}
