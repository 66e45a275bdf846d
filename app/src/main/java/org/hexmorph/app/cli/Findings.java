package org.hexmorph.app.cli;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.picture.Braille;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;

/** What a search or a sweep ends with: the ranking, pictures, the report and a replay command. */
final class Findings {
  private static final int LEADERS = 10;

  private Findings() {}

  static void present(OutputFolder folder, int threads, Terminal terminal) {
    try (Study study = Study.open(folder.path());
        Replays replays = new Replays(study.plan(), threads)) {
      Progress progress = study.progress();
      List<Result> leaders = study.top(Ranking.best(LEADERS));
      terminal.notice(
          progress.runs()
              + " runs"
              + (progress.skipped() > 0
                  ? "; " + progress.skipped() + " invalid point(s) skipped"
                  : "")
              + (study.plan().method() == Method.SWEEP && !progress.finished()
                  ? "; the sweep is not finished"
                  : "")
              + ".");
      TopCommand.printTable(leaders, study.plan(), List.of(), terminal);
      terminal.flush();
      List<Path> files = Report.write(study, folder, replays);
      if (!leaders.isEmpty()) {
        List<Film> films =
            replays.films(leaders.subList(0, replays.affordable(Math.min(3, leaders.size()))));
        if (Terminal.isInteractive()) {
          terminal.notice(Braille.sideBySide(Lists.transform(films, Film::lastBody)));
        }
        terminal.print("\nReplay the best:\n  " + ShellCommand.of(films.get(0).replay()));
      }
      files.forEach(file -> terminal.print("Wrote " + file));
    }
  }
}
