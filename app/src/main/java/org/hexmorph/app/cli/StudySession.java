package org.hexmorph.app.cli;

import java.util.List;
import org.hexmorph.app.files.Budget;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.files.StudyFile;
import org.hexmorph.app.terminal.Interruption;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Search;

/** One stretch of work on a study, which ends with its budget, its last point or a signal. */
final class StudySession {
  private StudySession() {}

  /** Does not return after a signal: it saves, prints how to resume, and lets the process end. */
  static void work(
      Plan plan,
      OutputFolder folder,
      Budget budget,
      Evaluator evaluator,
      Terminal terminal,
      List<String> resume) {
    Budget shown =
        new Budget(
            Math.min(budget.runs(), plan.totalRuns().orElse(Long.MAX_VALUE)), budget.seconds());
    try (Interruption interruption = new Interruption()) {
      try (Search search = new Search(plan, folder.path());
          ProgressMeter meter = new ProgressMeter(terminal.notices(), shown)) {
        folder.write("resolved.toml", StudyFile.text(plan));
        search.run(
            evaluator,
            budget.runs(),
            progress -> {
              meter.show(progress);
              if (interruption.happened() || meter.seconds() >= budget.seconds()) {
                search.stop();
              }
            });
      } finally {
        if (interruption.happened()) {
          terminal.notice(
              "Stopped, and the study is saved. Resume with:\n  " + ShellCommand.of(resume));
        }
      }
    }
  }
}
