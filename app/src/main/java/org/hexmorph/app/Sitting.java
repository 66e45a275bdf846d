package org.hexmorph.app;

import java.util.List;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Search;

/** One stretch of work on a study, which ends with its budget, its last point or a signal. */
final class Sitting {
  private Sitting() {}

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
