package org.hexmorph.app.protocol;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Recording;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;

/** An evaluator whose outcomes pass through a {@link Scorer} on their way to the search. */
public final class ScoredRuns implements Evaluator {
  private final Evaluator runner;
  private final Scorer scorer;

  private final Recording wanted;

  private final ExecutorService watchers =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());

  public ScoredRuns(Evaluator runner, Scorer scorer, Recording wanted) {
    this.runner = runner;
    this.scorer = scorer;
    this.wanted = wanted;
    scorer.listen();
  }

  @Override
  public Future<?> submit(List<Trial> trials, Sink sink) {
    CompletableFuture<Boolean> scored = new CompletableFuture<>();
    AtomicInteger left = new AtomicInteger(trials.size());
    if (trials.isEmpty()) {
      scored.complete(true);
    }
    Future<?> running =
        runner.submit(
            trials.stream()
                .map(trial -> trial.with(experiment -> experiment.withRecording(wanted)))
                .toList(),
            (index, outcome) ->
                scorer.ask(
                    trials.get(index),
                    outcome,
                    judged -> {
                      sink.accept(index, judged);
                      if (left.decrementAndGet() == 0) {
                        scored.complete(true);
                      }
                    }));
    Future<?> unused = scored.whenComplete((done, failure) -> running.cancel(true));
    watchers.execute(() -> passFailureOn(running, scored));
    return scored;
  }

  private static void passFailureOn(Future<?> running, CompletableFuture<Boolean> scored) {
    try {
      Uninterruptibles.getUninterruptibly(running);
    } catch (ExecutionException e) {
      scored.completeExceptionally(requireNonNull(e.getCause()));
    } catch (CancellationException e) {
      // The search has stopped, or has all that it asked for.
    }
  }

  @Override
  public void requireRoomFor(Parameters parameters) {
    runner.requireRoomFor(parameters);
  }

  @Override
  public Optional<String> hindrance() {
    return runner.hindrance();
  }

  @Override
  public void close() {

    watchers.shutdown();
    runner.close();
  }
}
