package org.hexmorph.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.store.StudyWriter;
import org.hexmorph.search.internal.strategy.Batch;
import org.hexmorph.search.internal.strategy.BatchSize;
import org.hexmorph.search.internal.strategy.Checkpoint;
import org.hexmorph.search.internal.strategy.Evaluation;
import org.hexmorph.search.internal.strategy.Job;
import org.hexmorph.search.internal.strategy.StopRule;
import org.hexmorph.search.internal.strategy.Strategy;

/** The one loop behind every method: propose, run, score, store. */
public final class Search implements AutoCloseable {
  private static final long POLL_MILLIS = 100;
  private static final long COMMIT_NANOS = 500_000_000;
  private static final int RUNS_BEFORE_DOUBT = 300;

  private final Blueprint plan;
  private final StudyWriter store;
  private final StopRule stopRule = new StopRule();
  private final List<Batch.Scored> unsaved = new ArrayList<>();

  /** The measures that the plan needs, but that no run has yet defined. */
  private final Set<Measure> undefined = EnumSet.noneOf(Measure.class);

  private Consumer<String> notices = notice -> {};
  private long committedAt = System.nanoTime();
  private volatile boolean stopped;

  /**
   * Begins a study in a folder, or takes up the one that is there.
   *
   * @throws InputException if that one has another plan or another writer
   */
  public Search(Plan plan, Path folder) {
    this.plan = plan.blueprint;
    store = new StudyWriter(this.plan, folder);
    undefined.addAll(this.plan.neededMeasures());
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
    Checkpoint checkpoint = store.checkpoint();
    Strategy strategy = store.strategy(checkpoint);
    stopRule.restart(store.history());
    unsaved.clear();
    long began = checkpoint.runs();
    for (boolean resumed = true; ; resumed = false) {
      List<Job> jobs =
          strategy.propose(
              plan.random(checkpoint.generation()), BatchSize.after(checkpoint.runs(), plan));
      if (jobs.isEmpty()) {
        return finish(checkpoint, strategy);
      }
      // Only an interrupted batch has results ahead of time.
      Batch batch =
          new Batch(
              plan,
              jobs,
              resumed ? store::resultOf : job -> Optional.empty(),
              resumed ? store.pending() : List.of(),
              maxRuns - checkpoint.runs());
      Optional<String> reason = stopRule.reason(checkpoint.runs());
      reason.ifPresent(notices);
      while (reason.isEmpty() && batch.hasMore() && !stopped) {
        evaluate(evaluator, batch, checkpoint, strategy, listener);
      }
      List<Result> results = batch.results();
      if (results.size() < jobs.size()) {
        List<Batch.Run> pending = batch.pending();
        store.putPending(pending);
        return save(
            checkpoint,
            strategy.progress(checkpoint.runs() + batch.runsDone + pending.size(), results));
      }
      if (resumed) {
        store.putPending(List.of());
      }
      strategy.accept(results);
      checkpoint = checkpoint.next(batch.runsDone, strategy);
      if (stopRule.follow(checkpoint.runs(), strategy.best())) {
        store.noteBest(checkpoint.runs(), strategy.best());
      }
      watchForUndefined(results, checkpoint.runs() - began);
    }
  }

  /** Makes {@link #run} save and return promptly. Any thread may call it. */
  public void stop() {
    stopped = true;
  }

  private Progress finish(Checkpoint checkpoint, Strategy strategy) {
    if (plan.method() != Method.SWEEP) {
      notices.accept(
          "The search is finished: it has tried every set that it can find in this space.");
    }
    Progress end = strategy.progress(checkpoint.runs(), List.of());
    return save(checkpoint, new Progress(end.runs(), end.skipped(), end.best(), true));
  }

  private void watchForUndefined(List<Result> results, long runs) {
    undefined.removeIf(
        measure ->
            results.stream().anyMatch(result -> !Double.isNaN(result.summary().mean(measure))));
    if (runs >= RUNS_BEFORE_DOUBT) {
      undefined.forEach(
          measure ->
              notices.accept(
                  "No run of the last %s has defined %s (%s), so the study may be learning nothing."
                      .formatted(runs, measure.label(), measure.meaning())));
      undefined.clear();
    }
  }

  /**
   * Runs one slice. It writes to the store while the workers are busy, so they never wait for it.
   */
  private void evaluate(
      Evaluator evaluator,
      Batch batch,
      Checkpoint checkpoint,
      Strategy strategy,
      Consumer<Progress> listener) {
    Future<?> running = evaluator.submit(batch.slice(), batch);
    try {
      boolean ended;
      do {
        flush();
        Progress progress =
            strategy.progress(
                checkpoint.runs() + batch.runsDone + batch.runsPending(), batch.results());
        if (System.nanoTime() - committedAt > COMMIT_NANOS) {
          save(checkpoint, strategy.progress(checkpoint.runs() + batch.runsDone, batch.results()));
        }
        listener.accept(progress);
        ended = await(running);
        unsaved.addAll(batch.collect(strategy));
      } while (!ended && !stopped);
    } finally {
      running.cancel(true);
    }
  }

  private boolean await(Future<?> running) {
    try {
      return Evaluation.await(running, POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop();
      return false;
    }
  }

  private void flush() {
    store.put(unsaved);
    unsaved.clear();
  }

  private Progress save(Checkpoint checkpoint, Progress progress) {
    flush();
    Progress saved = store.save(checkpoint, progress);
    store.commit();
    committedAt = System.nanoTime();
    return saved;
  }

  @Override
  public void close() {
    store.close();
  }
}
