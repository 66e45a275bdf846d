package org.hexmorph.app.server;

import java.nio.file.Path;
import org.hexmorph.app.picture.SheetLayouts;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.report.StudyView;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Study;
import org.jspecify.annotations.Nullable;

/** The view of a study that may be running. It is redrawn on one thread, and only when stale. */
final class LiveStudy implements AutoCloseable {
  private final Path folder;
  private final Replays replays;
  private @Nullable StudyView view;

  LiveStudy(Path folder) {
    this.folder = folder;
    try (Study study = Study.open(folder)) {
      replays = new Replays(study.plan(), 1);
    }
  }

  Progress progress() {
    try (Study study = Study.open(folder)) {
      return study.progress();
    }
  }

  synchronized StudyView view() {
    try (Study study = Study.open(folder)) {
      if (!study.plan().settings().equals(replays.plan.settings())) {
        throw new InputException(folder + " now holds another study; start the viewer again.");
      }
      if (view == null || !view.progress().equals(study.progress())) {
        view = StudyView.of(study, folder, replays, SheetLayouts.diagram(study, replays));
      }
      return view;
    }
  }

  @Override
  public void close() {
    replays.close();
  }
}
