package org.hexmorph.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.report.Diagnosis;
import org.hexmorph.app.results.RowFormat;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Condition;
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
  /** The rows that are looked at to tell whether an earlier version stored them. */
  private static final int SAMPLE = 100;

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
      Diagnosis.ofOutdated(study, study.sample(SAMPLE)).ifPresent(terminal::remark);
      if (perSeed) {
        printRuns(study, form);
        return;
      }
      List<Parameter> parameters = study.plan().parameters();
      Function<Result, Columns> columns =
          result -> new Columns().stored(result, study, parameters, false);
      form.print(
          columns.apply(Columns.blank()).names(),
          rows -> study.forEach(result -> rows.accept(columns.apply(result))),
          terminal);
    }
  }

  private void printRuns(Study study, RowFormat form) {
    Plan plan = study.plan();
    try (PoolEvaluator pool = new PoolEvaluator(threads.count());
        ProgressMeter meter = new ProgressMeter(terminal)) {
      pool.requireRoomFor(plan.largest());
      Judge judge =
          new Judge(plan, pool, meter.counting("Replaying", Math.max(1, study.progress().runs())));
      List<Parameter> parameters = plan.parameters();
      Judge.Run blank =
          new Judge.Run(
              Columns.blank(),
              Condition.Case.NONE,
              plan.trial(Columns.blank().parameters(), 0),
              new Outcome(Fate.EXTINCT, measure -> 0));
      form.print(
          columns(blank, plan, judge, parameters).names(),
          rows ->
              judge.forEachRun(study, run -> rows.accept(columns(run, plan, judge, parameters))),
          terminal);
    }
  }

  private static Columns columns(
      Judge.Run run, Plan plan, Judge judge, List<Parameter> parameters) {
    return new Columns()
        .whole("id", run.result().id())
        .experiment(plan, run.trial())
        .text("condition", run.condition().toString())
        .terms(plan, run.result().parameters())
        .truth("confirmed", run.result().confirmed())
        .whole("seed", run.trial().seed())
        .score(run.outcome(), judge.objectiveOf(run.result()))
        .parameters(parameters, run.trial().parameters())
        .measures(run.outcome(), run.trial().parameters())
        .labels(plan.labels(run.result().id()));
  }
}
