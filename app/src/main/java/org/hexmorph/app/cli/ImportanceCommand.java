package org.hexmorph.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.results.RowFormat;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Importance;
import org.hexmorph.search.internal.sort.Cells;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "importance",
    description = "Says how much of a sweep's variance each parameter explains.")
public final class ImportanceCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Option(
      names = "--of",
      paramLabel = "MEASURE",
      description = "The output to explain (default: score).")
  private String output = "score";

  @Option(names = "--format", paramLabel = "NAME", description = "table (default) or csv.")
  private String format = "table";

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    RowFormat form = RowFormat.named(format, RowFormat.TABLE, RowFormat.CSV);
    Measure measure = output.equalsIgnoreCase("score") ? null : Measure.named(output);
    try (Study study = Study.open(folder)) {
      List<Importance> shares = Importance.of(study, measure, terminal::remark);
      form.print(
          columns(new Importance(Parameter.W, 0, 0, 0, 0, 0, 0)).names(),
          rows -> shares.forEach(one -> rows.accept(columns(one))),
          terminal);
      if (!shares.isEmpty()) {
        terminal.remark(
            "importance is the share of the runs' variance that a parameter explains alone, and total adds its interactions; each has its 95% interval."
                + (shares.stream().anyMatch(one -> Double.isNaN(one.total()))
                    ? " The interactions are too fine for this sample, so the totals have only intervals."
                    : "")
                + (study.plan().get(Quantity.REPEAT) == 1
                    ? " With one seed a point, luck cannot be told from interactions; --repeat 2 or more parts them."
                    : ""));
      }
    }
  }

  private static Columns columns(Importance one) {
    return new Columns()
        .text("parameter", one.parameter().label())
        .decimal("importance", Cells.decimal(one.share()))
        .decimal("importanceLow", Cells.decimal(one.low()))
        .decimal("importanceHigh", Cells.decimal(one.high()))
        .decimal("total", Cells.decimal(one.total()))
        .decimal("totalLow", Cells.decimal(one.totalLow()))
        .decimal("totalHigh", Cells.decimal(one.totalHigh()));
  }
}
