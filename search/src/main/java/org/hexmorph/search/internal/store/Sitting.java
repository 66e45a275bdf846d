package org.hexmorph.search.internal.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hexmorph.engine.Measure;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.sort.Sorts;
import org.hexmorph.search.internal.strategy.Batch;
import org.hexmorph.search.internal.strategy.BatchSize;
import org.hexmorph.search.internal.strategy.Checkpoint;
import org.hexmorph.search.internal.strategy.Evaluation;
import org.hexmorph.search.internal.strategy.Job;
import org.hexmorph.search.internal.strategy.StopRule;
import org.hexmorph.search.internal.strategy.Strategy;

/**
 * One stretch of work on a study. The workers run the next batch while the last one is scored and
 * stored. Only the oldest batch's results are ever stored, so timing decides nothing.
 */
public final class Sitting {
  private static final long POLL_MILLIS = 100;
  private static final long COMMIT_NANOS = 500_000_000;
  private static final int RUNS_BEFORE_DOUBT = 300;

  private final Plan plan;
  private final StudyWriter store;
  private final Evaluator evaluator;
  private final long maxRuns;
  private final Consumer<String> notices;
  private final Strategy strategy;
  private final List<Batch> batches = new ArrayList<>();
  private final Deque<Future<?>> running = new ArrayDeque<>();

  /** The measures that the plan needs, but that no run has yet defined. */
  private final Set<Measure> undefined = EnumSet.noneOf(Measure.class);

  private final long firstRuns;
  private Checkpoint checkpoint;
  private long committedAt = System.nanoTime();

  public Sitting(
      Plan plan, StudyWriter store, Evaluator evaluator, long maxRuns, Consumer<String> notices) {
    this.plan = plan;
    this.store = store;
    this.evaluator = evaluator;
    this.maxRuns = maxRuns;
    this.notices = notices;
    checkpoint = store.checkpoint();
    strategy = store.strategy();
    firstRuns = checkpoint.runs();
    undefined.addAll(plan.neededMeasures());
  }

  public Progress run(StopRule stopRule, BooleanSupplier stopped, Consumer<Progress> listener) {

    // Only an interrupted sitting leaves results ahead of time.
    fillLanes(store::resultOf, store.pending());
    try {
      while (!batches.stream().allMatch(Batch::isEmpty)) {
        Optional<String> reason = stopRule.reason(checkpoint.runs());
        if (reason.isPresent()) {
          notices.accept(reason.get());
          return save(List.of(), false);
        }
        if (!runOldest(stopped, listener)) {
          return save(batches.stream().flatMap(batch -> batch.pending().stream()).toList(), false);
        }
        acceptOldest(stopRule);
      }
      strategy.farewell().ifPresent(notices);
      return save(List.of(), true);
    } finally {
      running.forEach(slice -> slice.cancel(true));
    }
  }

  private void fillLanes(Function<Job, Optional<Result>> stored, List<Batch.Run> begun) {
    strategy.fill(plan.random(checkpoint.generation()), BatchSize.after(checkpoint.runs(), plan));
    while (batches.size() < Strategy.LANES) {
      long budget = maxRuns - checkpoint.runs() - batches.stream().mapToLong(Batch::cost).sum();
      batches.add(new Batch(plan, strategy.batches().get(batches.size()), stored, begun, budget));
    }
  }

  /** Says whether the oldest batch is done, which it is not if the budget or a stop came first. */
  private boolean runOldest(BooleanSupplier stopped, Consumer<Progress> listener) {
    Batch oldest = batches.get(0);
    while (!oldest.isDone()) {
      for (Batch batch : batches) {
        while (batch.hasMore() && running.size() < Strategy.LANES && !stopped.getAsBoolean()) {
          Batch.Slice slice = batch.slice();
          running.add(evaluator.submit(slice.trials(), slice.sink()));
        }
      }
      if (System.nanoTime() - committedAt > COMMIT_NANOS) {
        save(List.of(), false);
      }
      listener.accept(progress(batches.stream().mapToInt(Batch::runsPending).sum(), false));
      boolean interrupted = !running.isEmpty() && !awaitSlice();
      store.put(oldest.collect(strategy));
      if (interrupted || stopped.getAsBoolean() || (running.isEmpty() && !oldest.hasMore())) {
        return oldest.isDone() && !interrupted;
      }
    }
    return true;
  }

  /** Waits for a moment, and says whether this thread may go on. */
  private boolean awaitSlice() {
    try {
      if (Evaluation.await(running.element(), POLL_MILLIS)) {
        running.remove();
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void acceptOldest(StopRule stopRule) {
    Batch done = batches.remove(0);
    List<Result> results = done.results();
    if (!plan.space().terms().isEmpty()) {
      store.noteTried(strategy.batches().get(0));
    }
    strategy.accept(results);
    checkpoint = checkpoint.next(done.runsDone);
    fillLanes(job -> Optional.empty(), List.of());
    double best = store.headway(strategy.best(List.of())).orElse(Double.NaN);
    if (stopRule.follow(checkpoint.runs(), best)) {
      store.noteBest(checkpoint.runs(), best);
    }
    watchForUndefined(results);
  }

  private void watchForUndefined(List<Result> results) {
    long runs = checkpoint.runs() - firstRuns;
    undefined.removeIf(
        measure ->
            results.stream().anyMatch(result -> !Double.isNaN(result.summary().mean(measure))));
    // In a wide space, thousands of sets fail before the first shows anything.
    if (runs >= RUNS_BEFORE_DOUBT * (Objectives.isWide(plan) ? 100L : 1L)) {
      undefined.forEach(
          measure ->
              notices.accept(
                  "No run of the last %s has defined %s (%s), so the study may be learning nothing."
                      .formatted(runs, measure.label(), measure.meaning())));
      undefined.clear();
    }
  }

  private Progress progress(int pendingRuns, boolean finished) {
    Batch oldest = batches.get(0);
    return new Progress(
        checkpoint.runs() + oldest.runsDone + pendingRuns,
        strategy.skipped(oldest.results()),
        Sorts.of(plan).describe(store.headway(strategy.best(oldest.results())).orElse(0)),
        finished);
  }

  private Progress save(List<Batch.Run> pending, boolean finished) {
    Progress saved = progress(pending.size(), finished);
    store.putPending(pending);
    store.save(checkpoint, strategy, saved);
    store.commit();
    committedAt = System.nanoTime();
    return saved;
  }
}
