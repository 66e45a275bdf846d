package org.hexmorph.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.app.report.Diagnosis;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.results.RowFormat;
import org.hexmorph.app.results.Tables;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.search.Method;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "top",
    description = "Lists a study's best distinct sets, or the kinds of a census.")
public final class TopCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "How many (default: 10, or every kind of a census).")
  private @Nullable String count;

  @Option(names = "--format", paramLabel = "NAME", description = "table (default), csv or json.")
  private String format = "table";

  @Option(
      names = "--fate",
      paramLabel = "FATE",
      description = "Only sets with this commonest fate.")
  private @Nullable String fate;

  @Option(
      names = "--sort",
      paramLabel = "MEASURE",
      description = "Sort by a measure, highest first (default: score).")
  private String sort = "score";

  @Option(names = "--ascending", description = "Lowest first.")
  private boolean ascending;

  @Option(names = "--all", description = "Include near-copies and unconfirmed sets.")
  private boolean all;

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    RowFormat form = RowFormat.named(format, RowFormat.TABLE, RowFormat.CSV, RowFormat.JSON);
    Measure measure = sort.equalsIgnoreCase("score") ? null : Measure.named(sort);
    int asked = count == null ? 0 : (int) Decimals.whole("-n", count, 1, 10_000);
    Fate only = fate == null ? null : Fate.named(fate);
    try (Study study = Study.open(folder)) {
      int usual = study.plan().method() == Method.CENSUS && !all ? Report.KINDS : Report.REGIMES;
      List<Result> leaders =
          study.top(new Ranking(asked > 0 ? asked : usual, only, measure, ascending, all));
      BiFunction<Integer, Result, Map<String, String>> columns =
          (rank, result) ->
              ResultColumns.ofStudy(ResultColumns.ranked(rank, result), study, result);
      if (form == RowFormat.TABLE) {
        Tables.printLeaders(
            leaders, study.plan(), measure == null ? List.of() : List.of(measure), terminal);
      } else {
        form.print(
            columns.apply(0, ResultColumns.blank(study.plan())).keySet(),
            rows ->
                IntStream.range(0, leaders.size())
                    .forEach(i -> rows.accept(columns.apply(i + 1, leaders.get(i)))),
            terminal);
      }
      Diagnosis.ofOutdated(study, leaders).ifPresent(terminal::remark);
    }
  }
}
