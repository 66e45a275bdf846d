package org.hexmorph.app.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.picture.Braille;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.report.Diagnosis;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.StandardOutput;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.sort.Sorts;

/** What a search or a sweep ends with: the ranking, pictures, the report and a replay command. */
public final class Findings {

  /** A bestiary is what a census is for, and takes a long run of every kind. */
  private static final double BESTIARY_GRACE_SECONDS = 300;

  private static final int USUAL_RUNS = 1000;

  private Findings() {}

  /**
   * Prints the ranking and writes the report.
   *
   * @param secondsLeft for the report, which may be infinite
   */
  public static void present(Path folder, int threads, double secondsLeft, Terminal terminal) {
    try (Study study = Study.open(folder)) {
      Progress progress = study.progress();
      List<Result> leaders = study.leaders();
      terminal.notice(progress.runs() + " runs" + Sorts.of(study.plan()).standing(progress) + ".");
      // Such a study has no one best set, and its report is what it is for.
      boolean showsAll = !Sorts.of(study.plan()).pictures(study.plan()).hasBest();
      try {
        print(study, leaders, folder, showsAll ? "first" : "best", terminal);
      } catch (StandardOutput.Closed e) {
        // A reader such as head has seen enough, but the report is still owed.
      }
      List<Film> films =
          report(
              study,
              leaders,
              folder,
              threads,
              0,
              secondsLeft + (showsAll ? BESTIARY_GRACE_SECONDS : 0),
              terminal);
      if (Terminal.isInteractive() && !films.isEmpty()) {
        terminal.notice(Braille.sideBySide(films.stream().limit(3).map(Film::lastBody).toList()));
      }
    }
  }

  private static void print(
      Study study, List<Result> leaders, Path folder, String title, Terminal terminal) {
    Tables.printLeaders(
        leaders,
        IntStream.rangeClosed(1, leaders.size()).boxed().toList(),
        study,
        Map.of(),
        terminal);
    Diagnosis.of(study, leaders).forEach(terminal::notice);
    if (!leaders.isEmpty()) {
      Result first = leaders.get(0);
      List<String> replay = ShellCommand.replay(firstRun(first, study.plan()), folder);
      terminal.print("\nReplay the " + title + ":\n  " + ShellCommand.of(replay));
    }
    terminal.flush();
  }

  /** A replay is never given up, so it would go on to the halvings that this was spared. */
  private static Trial firstRun(Result result, Plan plan) {
    Trial trial = plan.trial(result.underCondition(), result.firstSeed());
    if (Double.isNaN(result.summary().mean(Measure.SPARED_AFTER))) {
      return trial;
    }
    Outcome outcome = new Assay().run(trial);
    return trial
        .asRun(outcome)
        .with(experiment -> experiment.withSteps((int) outcome.get(Measure.TIME_STEP)));
  }

  /** Writes the report within a time, and returns the films of its leaders. */
  public static List<Film> report(
      Study study,
      List<Result> leaders,
      Path folder,
      int threads,
      int probedRanks,
      double seconds,
      Terminal terminal) {
    new OutputFolder(folder).claim(OutputFolder.REPORT_FILES, OutputFolder.REPORT_FILES, List.of());
    try (ProgressMeter meter = new ProgressMeter(terminal);
        Replays replays =
            new Replays(
                study.plan(),
                threads,
                () -> meter.seconds() > seconds,
                meter.counting(
                    "Writing the report", (long) USUAL_RUNS * Math.max(1, probedRanks)))) {
      Report report = new Report(folder, replays, probedRanks);
      List<Path> files = report.write(study, leaders);
      meter.clear();
      report.finding().ifPresent(terminal::explain);
      files.forEach(file -> terminal.print("Wrote " + file));
      if (replays.wasCutShort()) {
        terminal.notice(
            "The time limit cut the report short. For all of it:\n  "
                + ShellCommand.of(List.of("report", ShellCommand.word(folder))));
      }
      return report.films();
    }
  }
}
