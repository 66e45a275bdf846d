package org.hexmorph.app.server;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hexmorph.app.files.SittingFile;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.report.StudyView;
import org.hexmorph.search.Method;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.jspecify.annotations.Nullable;

/** The view of a study that may be running. The study is read only when its files have changed. */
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

  private record Reading(String stamp, Progress progress, String leaders) {}

  private final Path path;
  private volatile Reading latest;
  private Replays replays;
  private Report report;
  private @Nullable StudyView view;

  LiveStudy(Path path) {
    this.path = path;
    latest = read(stamp());
    try (Study study = Study.open(path)) {
      replays = new Replays(study.plan(), 1);
    }
    report = new Report(UserPath.studyFolder(path), replays, 0);
  }

  Pulse pulse() {
    Reading reading = current();
    Progress now = reading.progress;
    Optional<SittingFile.End> sitting = SittingFile.read(path);
    return new Pulse(
        now.runs(),
        now.skipped(),
        now.best(),
        now.finished(),
        sitting.map(end -> (double) (end.maxRuns() - now.runs())).orElse(Double.NaN),
        sitting.map(end -> (end.atMillis() - System.currentTimeMillis()) / 1e3).orElse(Double.NaN),
        reading.leaders);
  }

  /** The study is let go before any film is made, or its writer's log would grow meanwhile. */
  synchronized StudyView view() {
    if (view == null || !view.progress().equals(current().progress)) {
      Report.Facts facts;
      try (Study study = Study.open(path)) {
        if (!study.plan().settings().equals(replays.plan.settings())) {
          replays.close();
          replays = new Replays(study.plan(), 1);
          report = new Report(UserPath.studyFolder(path), replays, 0);
        }
        facts = report.read(study, Report.leaders(study));
      }
      view = report.view(facts);
    }
    return view;
  }

  private Reading current() {
    String stamp = stamp();
    Reading reading = latest.stamp.equals(stamp) ? latest : read(stamp);
    latest = reading;
    return reading;
  }

  private Reading read(String stamp) {
    try (Study study = Study.open(path)) {
      // A sweep has no index of its leaders, so asking for them every second would be dear.
      List<Result> leaders =
          study.plan().method() == Method.SWEEP ? List.of() : Report.leaders(study);
      return new Reading(
          stamp,
          study.progress(),
          leaders.stream().map(leader -> leader.id() + ":" + leader.runs()).collect(joining(" ")));
    }
  }

  private String stamp() {
    Path database = UserPath.database(path);
    return Stream.of(database.toFile(), new File(database + "-wal"))
        .map(file -> file.length() + " " + file.lastModified())
        .collect(joining(" "));
  }

  @Override
  public synchronized void close() {
    replays.close();
  }
}
