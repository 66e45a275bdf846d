package org.hexmorph.app.cli;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hexmorph.app.results.RowFormat;
import org.hexmorph.app.results.Tables;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Importance;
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
          columns(new Importance(Parameter.W, 0)).keySet(),
          rows -> shares.forEach(one -> rows.accept(columns(one))),
          terminal);
      if (!shares.isEmpty()) {
        terminal.remark(
            "importance is the share of the runs' variance that a parameter explains alone, and total adds its interactions; each has its 95% interval."
                + (shares.stream().anyMatch(one -> Double.isNaN(one.total()))
                    ? " The interactions are too fine for this sample, so the totals have only intervals."
                    : "")
                + ("1".equals(study.plan().settings().get("repeat"))
                    ? " With one seed a point, luck cannot be told from interactions; --repeat 2 or more parts them."
                    : ""));
      }
    }
  }

  private static Map<String, String> columns(Importance one) {
    return ImmutableMap.of(
        "parameter",
        one.parameter().label(),
        "importance",
        Tables.decimal(one.share()),
        "importanceLow",
        Tables.decimal(one.low()),
        "importanceHigh",
        Tables.decimal(one.high()),
        "total",
        Tables.decimal(one.total()),
        "totalLow",
        Tables.decimal(one.totalLow()),
        "totalHigh",
        Tables.decimal(one.totalHigh()));
  }
}
