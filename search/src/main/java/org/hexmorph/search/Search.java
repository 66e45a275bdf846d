package org.hexmorph.search;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.store.Sitting;
import org.hexmorph.search.internal.store.StudyWriter;
import org.hexmorph.search.internal.strategy.StopRule;

/** Carries a study out: it has its batches run, scores them, and stores the results. */
public final class Search implements AutoCloseable {

  private final Plan plan;
  private final StudyWriter store;
  private final Path folder;
  private final StopRule stopRule = new StopRule();

  private Consumer<String> notices = notice -> {};

  private volatile boolean stopped;

  /**
   * Begins a study in a folder, or takes up the one that is there.
   *
   * @throws InputException if that one has another plan or another writer
   */
  public Search(Plan plan, Path folder) {
    this.plan = plan;
    this.folder = folder;

    store = new StudyWriter(this.plan, folder);
  }

  /** Ends {@link #run} after the first batch that leaves the confirmed score at least this high. */
  public Search stopAt(double score) {
    stopRule.goal = score;
    return this;
  }

  /**
   * Ends {@link #run} once the confirmed score has set no record for this many runs, counted from
   * the first one.
   */
  public Search patience(long runs) {
    stopRule.patience = runs;
    return this;
  }

  /** Hears, in a sentence each, how the study was taken up, what is amiss, and why it ended. */
  public Search onNotice(Consumer<String> listener) {
    notices = listener;
    store.notices.forEach(listener);
    return this;
  }

  /**
   * Goes on until the study's whole life has used as many of {@code maxRuns} as whole blocks of
   * seeds allow, or it is finished or stopped. The listener hears several times a second.
   */
  public Progress run(Evaluator evaluator, long maxRuns, Consumer<Progress> listener) {
    if (plan.scoringGoal().isEmpty()) {
      new FitnessCheck(plan, evaluator, () -> stopped, () -> listener.accept(store.progress()))
          .apply(store.witnesses(), folder, notices);
    }
    stopRule.subject = store.progress().headway().name();
    stopRule.restart(store.history());
    return new Sitting(plan, store, evaluator, maxRuns, notices)
        .run(stopRule, () -> stopped, listener);
  }

  /** Makes {@link #run} save and return promptly. Any thread may call it. */
  public void stop() {
    stopped = true;
  }

  @Override
  public void close() {
    store.close();
  }
}
