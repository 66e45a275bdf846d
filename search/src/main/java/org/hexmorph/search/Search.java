package org.hexmorph.search;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.store.StudyWriter;
import org.hexmorph.search.internal.strategy.BatchSize;
import org.hexmorph.search.internal.strategy.Checkpoint;
import org.hexmorph.search.internal.strategy.Job;
import org.hexmorph.search.internal.strategy.Strategy;

/** The one loop behind every method: propose, run, score, store. */
public final class Search implements AutoCloseable {
  private static final long POLL_MILLIS = 100;
  private static final long COMMIT_NANOS = 500_000_000;

  private final Plan plan;
  private final StudyWriter store;
  private final List<Result> unsaved = new ArrayList<>();
  private long committedAt = System.nanoTime();
  private volatile boolean stopped;

  /**
   * Begins a study in a folder, or takes up the one that is there.
   *
   * @throws InputException if that one has another plan or another writer
   */
  public Search(Plan plan, Path folder) {
    this.plan = plan;
    store = new StudyWriter(plan, folder);
  }

  /**
   * Goes on until the study's whole life has used as many of {@code maxRuns} as whole blocks of
   * seeds allow, or it is finished or stopped. The listener hears several times a second.
   */
  public Progress run(Evaluator evaluator, long maxRuns, Consumer<Progress> listener) {
    Checkpoint checkpoint = store.checkpoint();
    Strategy strategy = checkpoint.strategy(plan);
    Function<Job, Optional<Result>> stored = store::resultOf;
    unsaved.clear();
    while (!strategy.isFinished()) {
      List<Job> jobs =
          strategy.propose(
              plan.random(checkpoint.generation()), BatchSize.after(checkpoint.runs(), plan));
      Batch batch = new Batch(plan, jobs, stored, maxRuns - checkpoint.runs());
      stored = job -> Optional.empty(); // Only an interrupted batch has results ahead of time.
      evaluate(evaluator, batch, checkpoint, strategy, listener);
      Optional<List<Result>> results = batch.whole();
      if (results.isEmpty() || stopped) {
        return save(checkpoint, progress(checkpoint.runs() + batch.runsDone, strategy, false));
      }
      strategy.accept(results.get());
      checkpoint = checkpoint.next(batch.runsDone, strategy);
      store.noteBest(checkpoint.runs(), strategy.best());
    }
    return save(checkpoint, progress(checkpoint.runs(), strategy, true));
  }

  /** Makes {@link #run} save and return promptly. Any thread may call it. */
  public void stop() {
    stopped = true;
  }

  /** Writes to the store while the workers are busy, so that they never wait for it. */
  private void evaluate(
      Evaluator evaluator,
      Batch batch,
      Checkpoint checkpoint,
      Strategy strategy,
      Consumer<Progress> listener) {
    Future<?> running = evaluator.submit(batch.trials, batch);
    try {
      boolean ended;
      do {
        store.put(unsaved);
        unsaved.clear();
        long runs = checkpoint.runs() + batch.runsDone;
        if (System.nanoTime() - committedAt > COMMIT_NANOS) {
          save(checkpoint, progress(runs, strategy, false));
        }
        listener.accept(progress(runs + batch.runsPending(), strategy, false));
        ended = await(running);
        unsaved.addAll(batch.collect(strategy));
      } while (!ended && !stopped);
    } finally {
      running.cancel(true);
    }
  }

  private boolean await(Future<?> running) {
    try {
      running.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop();
      return false;
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e.getCause());
    }
  }

  private static Progress progress(long runs, Strategy strategy, boolean finished) {
    return new Progress(runs, strategy.skipped(), strategy.best(), finished);
  }

  private Progress save(Checkpoint checkpoint, Progress progress) {
    store.put(unsaved);
    unsaved.clear();
    store.commit(checkpoint, progress);
    committedAt = System.nanoTime();
    return progress;
  }

  @Override
  public void close() {
    store.close();
  }
}
