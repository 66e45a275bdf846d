package org.hexmorph.app.server;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hexmorph.app.files.SittingFile;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.report.StudyView;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Method;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.jspecify.annotations.Nullable;

/** The view of a study that may be running. It is redrawn on one thread, and only when stale. */
final class LiveStudy implements AutoCloseable {
  /**
   * A study's progress, and what is left of its sitting's runs and seconds, if it has said so.
   *
   * @param leaders their ids and runs, which change whenever the page should
   */
  record Pulse(
      long runs,
      long skipped,
      double best,
      boolean finished,
      double runsLeft,
      double secondsLeft,
      String leaders) {}

  private final Path path;
  private final Replays replays;
  private final Report report;
  private @Nullable StudyView view;

  LiveStudy(Path path) {
    this.path = path;
    try (Study study = Study.open(path)) {
      replays = new Replays(study.plan(), 1);
    }
    report = new Report(UserPath.studyFolder(path), replays, 0);
  }

  Pulse pulse() {
    try (Study study = Study.open(path)) {
      Progress now = study.progress();
      Optional<SittingFile> sitting = SittingFile.read(UserPath.studyFolder(path));
      // A sweep has no index of its leaders, so asking for them every second would be dear.
      List<Result> leaders =
          study.plan().method() == Method.SWEEP
              ? List.of()
              : study.top(Ranking.best(Report.REGIMES));
      return new Pulse(
          now.runs(),
          now.skipped(),
          now.best(),
          now.finished(),
          sitting.map(ends -> (double) (ends.maxRuns() - now.runs())).orElse(Double.NaN),
          sitting
              .map(ends -> (ends.endsAtMillis() - System.currentTimeMillis()) / 1e3)
              .orElse(Double.NaN),
          leaders.stream().map(leader -> leader.id() + ":" + leader.runs()).collect(joining(" ")));
    }
  }

  synchronized StudyView view() {
    try (Study study = Study.open(path)) {
      if (!Maps.filterKeys(study.plan().settings(), key -> !key.equals("points"))
          .equals(Maps.filterKeys(replays.plan.settings(), key -> !key.equals("points")))) {
        throw new InputException(path + " now holds another study; start the viewer again.");
      }
      if (view == null || !view.progress().equals(study.progress())) {
        view = report.view(study, study.top(Ranking.best(Report.REGIMES)));
      }
      return view;
    }
  }

  @Override
  public void close() {
    replays.close();
  }
}
