package org.hexmorph.app.server;

import static java.util.stream.Collectors.joining;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.app.files.SittingFile;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.report.StudyView;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.jspecify.annotations.Nullable;

/**
 * The view of a study that may be running. Its progress is read at once, and the rest is made in
 * the background, for as long as somebody looks.
 */
final class LiveStudy implements AutoCloseable {
  private static final long REST_MILLIS = 4000;

  /**
   * A study's progress, and what is left of its sitting's runs and seconds, if it has said so.
   *
   * @param version of the view, which rises whenever the page should change
   * @param trouble why there is no newer view, or null
   */
  record Pulse(
      long runs,
      long skipped,
      boolean finished,
      double runsLeft,
      double secondsLeft,
      int version,
      @Nullable String trouble) {}

  private record Reading(String stamp, Progress progress) {}

  private record Shown(int version, @Nullable StudyView view, @Nullable String trouble) {}

  private final Path path;
  private final Function<Throwable, String> onFault;
  private final ExecutorService maker =
      Executors.newSingleThreadExecutor(new ThreadFactoryBuilder().setDaemon(true).build());
  private final AtomicBoolean making = new AtomicBoolean();
  private volatile Reading latest;
  private volatile Shown shown = new Shown(0, null, null);
  private volatile long restsUntil = System.nanoTime();
  private volatile Replays replays;
  private Report report;

  /**
   * @param onFault turns a failure into a sentence
   */
  LiveStudy(Path path, Function<Throwable, String> onFault) {
    this.path = path;
    this.onFault = onFault;
    latest = read(stamp());
    try (Study study = Study.open(path)) {
      replays = replaysOf(study);
    }
    report = new Report(UserPath.studyFolder(path), replays, 0);
  }

  private Replays replaysOf(Study study) {
    return new Replays(study.plan(), 1, maker::isShutdown, runs -> {});
  }

  Pulse pulse() {
    Progress now = current().progress;
    Shown last = shown;
    StudyView view = last.view;
    if ((view == null || !view.progress().equals(now))
        && System.nanoTime() - restsUntil >= 0
        && !making.getAndSet(true)) {
      maker.execute(this::makeView);
    }
    Optional<SittingFile.End> sitting = SittingFile.read(path);
    return new Pulse(
        now.runs(),
        now.skipped(),
        now.finished(),
        sitting.map(end -> (double) (end.maxRuns() - now.runs())).orElse(Double.NaN),
        sitting.map(end -> (end.atMillis() - System.currentTimeMillis()) / 1e3).orElse(Double.NaN),
        last.version,
        last.trouble);
  }

  /** The latest that has been made. */
  Optional<StudyView> view() {
    return Optional.ofNullable(shown.view);
  }

  /** The study is let go before any film is made, or its writer's log would grow meanwhile. */
  private void makeView() {
    try {
      Report.Facts facts;
      try (Study study = Study.open(path)) {
        if (!PlanKeys.of(study.plan()).equals(PlanKeys.of(replays.plan))) {
          replays.close();
          replays = replaysOf(study);
          report = new Report(UserPath.studyFolder(path), replays, 0);
        }
        facts = report.read(study, study.leaders());
      }
      shown = new Shown(shown.version + 1, report.view(facts, /* thorough= */ false), null);
      shown = new Shown(shown.version + 1, report.view(facts, /* thorough= */ true), null);
    } catch (RuntimeException | OutOfMemoryError e) {
      shown = new Shown(shown.version, shown.view, maker.isShutdown() ? null : onFault.apply(e));
    } finally {
      restsUntil = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(REST_MILLIS);
      making.set(false);
    }
  }

  private Reading current() {
    String stamp = stamp();
    Reading reading = latest.stamp.equals(stamp) ? latest : read(stamp);
    latest = reading;
    return reading;
  }

  private Reading read(String stamp) {
    try (Study study = Study.open(path)) {
      return new Reading(stamp, study.progress());
    }
  }

  private String stamp() {
    Path database = UserPath.database(path);
    return Stream.of(database.toFile(), new File(database + "-wal"))
        .map(file -> file.length() + " " + file.lastModified())
        .collect(joining(" "));
  }

  @Override
  public void close() {
    maker.shutdownNow();
    replays.close();
  }
}
