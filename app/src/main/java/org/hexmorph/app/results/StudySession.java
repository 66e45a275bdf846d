package org.hexmorph.app.results;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.hexmorph.app.files.Budget;
import org.hexmorph.app.files.CellsFile;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.files.SittingFile;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.terminal.Interruption;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Search;
import org.hexmorph.search.internal.sort.Sorts;

/** One stretch of work on a study, which ends with its budget, its last point or a signal. */
public final class StudySession {
  /** Executors take some seconds to start, which is no news. */
  private static final double SECONDS_TO_START = 15;

  /** What a time limit allows for the report, unless it is shorter itself. */
  private static final double GRACE_SECONDS = 3.5;

  private StudySession() {}

  /**
   * Returns the seconds that are left for the report. It does not return after a signal: it saves,
   * prints how to go on, and lets the process end.
   *
   * @param trouble gives a cause, without a full stop, once the work cannot go on
   */
  public static double work(
      Plan plan,
      Path folder,
      Budget budget,
      Evaluator evaluator,
      Supplier<Optional<String>> trouble,
      Terminal terminal,
      List<String> resume) {
    long maxRuns = Math.min(budget.runs(), Sorts.of(plan).totalRuns(plan).orElse(Long.MAX_VALUE));
    try (Interruption interruption = new Interruption()) {
      try (ProgressMeter meter = new ProgressMeter(terminal);
          Search search = new Search(plan, folder)) {
        search
            .stopAt(budget.stopAt())
            .patience(budget.patience())
            .onNotice(
                notice -> {
                  meter.clear();
                  terminal.remark(notice);
                });
        // Only now is it certain that the folder holds this plan.
        CellsFile.writeDrawings(plan.experiment(), new OutputFolder(folder));
        SittingFile sitting = new SittingFile(folder, maxRuns, budget.seconds());
        try (sitting) {
          AtomicBoolean begun = new AtomicBoolean();
          AtomicBoolean told = new AtomicBoolean();
          AtomicLong first = new AtomicLong(-1);
          AtomicReference<Optional<String>> cause = new AtomicReference<>(Optional.empty());
          Progress end =
              search.run(
                  evaluator,
                  budget.runs(),
                  progress -> {
                    meter.show(progress, maxRuns, budget.seconds());
                    first.compareAndSet(-1, progress.runs());
                    if (progress.runs() > first.get() && !begun.getAndSet(true)) {
                      Report.markOutdated(new OutputFolder(folder));
                    }
                    cause.set(trouble.get());
                    Optional<String> hindrance = evaluator.hindrance();
                    if (hindrance.isPresent()
                        && meter.seconds() >= Math.min(SECONDS_TO_START, budget.seconds())
                        && !told.getAndSet(true)) {
                      meter.clear();
                      terminal.notice(hindrance.get());
                    }
                    // However short its time, a sitting gets somewhere.
                    if (interruption.happened()
                        || requireNonNull(cause.get()).isPresent()
                        || (meter.seconds() >= budget.seconds()
                            && (progress.runs() > first.get()
                                || (hindrance.isPresent() && told.get())))) {
                      search.stop();
                    }
                  });
          meter.clear();
          requireNonNull(cause.get())
              .filter(any -> !interruption.happened())
              .ifPresent(
                  stop -> {
                    throw new InputException(
                        stop + "; " + folder + " is saved, and the same command resumes it there.");
                  });
          if (end.runs() == 0 && !end.finished() && !told.get() && !interruption.happened()) {
            terminal.remark(
                "--runs is too small for even one block of seeds; raise it, or lower --repeat.");
          }
        }
        return Math.max(0, budget.seconds() - meter.seconds())
            + Math.min(GRACE_SECONDS, budget.seconds());
      } finally {
        if (interruption.happened()) {
          terminal.notice(
              "Stopped, and the study is saved. Resume with:\n  "
                  + ShellCommand.of(resume)
                  + "\nSee what it has found with:\n  "
                  + ShellCommand.of(List.of("report", ShellCommand.word(folder))));
        }
      }
    }
  }
}
