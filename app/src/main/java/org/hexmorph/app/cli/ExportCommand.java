package org.hexmorph.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.app.results.RowFormat;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Judge;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Prints every parameter set of a study, or every run.")
public final class ExportCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Option(names = "--format", paramLabel = "NAME", description = "csv (default) or jsonl.")
  private String format = "csv";

  @Option(
      names = "--per-seed",
      description = "A row for each run behind the statistics. The runs are made again.")
  private boolean perSeed;

  @Mixin private Threads threads;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    RowFormat form = RowFormat.named(format, RowFormat.CSV, RowFormat.JSONL);
    try (Study study = Study.open(folder)) {
      if (perSeed) {
        printRuns(study, form);
        return;
      }
      Function<Result, Map<String, String>> columns =
          result -> ResultColumns.ofStudy(ResultColumns.of(result), study, result);
      form.print(
          columns.apply(ResultColumns.blank(study.plan())).keySet(),
          rows -> study.forEach(result -> rows.accept(columns.apply(result))),
          terminal);
    }
  }

  private void printRuns(Study study, RowFormat form) {
    Plan plan = study.plan();
    try (PoolEvaluator pool = new PoolEvaluator(threads.count());
        ProgressMeter meter = new ProgressMeter(terminal)) {
      pool.requireRoomFor(plan.space().largest());
      Judge judge =
          new Judge(plan, pool, meter.counting("Replaying", Math.max(1, study.progress().runs())));
      Judge.Run blank =
          new Judge.Run(
              ResultColumns.blank(plan),
              "",
              plan.trial(ResultColumns.blank(plan).parameters(), 0),
              new Outcome(Fate.EXTINCT, measure -> 0));
      form.print(
          columns(blank, plan).keySet(),
          rows -> judge.forEachRun(study, run -> rows.accept(columns(run, plan))),
          terminal);
    }
  }

  private static Map<String, String> columns(Judge.Run run, Plan plan) {
    Map<String, String> columns = new LinkedHashMap<>();
    columns.put("id", Long.toString(run.result().id()));
    columns.put("seed", Long.toString(run.trial().seed()));
    columns.put("score", "");
    columns.put("success", "");
    columns.put("confirmed", Boolean.toString(run.result().confirmed()));
    columns.put("condition", run.condition());
    columns.putAll(ResultColumns.of(run.trial().parameters()));
    columns.putAll(ResultColumns.of(run.outcome(), plan.objective()));
    return ResultColumns.labelled(columns, plan, run.result().id());
  }
}
