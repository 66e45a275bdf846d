package org.hexmorph.app.protocol;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;

/** An evaluator whose outcomes pass through a {@link Scorer} on their way to the search. */
public final class ScoredRuns implements Evaluator {
  private final Evaluator runner;
  private final Scorer scorer;

  /** Only these keep a run's body. */
  private final Optional<Workers> withCells;

  private final ExecutorService watchers =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());

  /** If the scorer wants cells, so many local threads make the runs in place of the runner. */
  public ScoredRuns(Evaluator runner, Scorer scorer, OptionalInt threadsForCells) {
    this.runner = runner;
    this.scorer = scorer;
    withCells = threadsForCells.stream().mapToObj(Workers::new).findFirst();
    scorer.listen();
  }

  @Override
  public Future<?> submit(List<Trial> trials, Sink sink) {
    CompletableFuture<Boolean> scored = new CompletableFuture<>();
    AtomicInteger left = new AtomicInteger(trials.size());
    if (trials.isEmpty()) {
      scored.complete(true);
    }
    Relay relay =
        (index, outcome, body) ->
            scorer.ask(
                trials.get(index),
                outcome,
                body,
                () -> {
                  sink.accept(index, outcome);
                  if (left.decrementAndGet() == 0) {
                    scored.complete(true);
                  }
                });
    Future<?> running =
        withCells.isPresent()
            ? CompletableFuture.allOf(
                IntStream.range(0, trials.size())
                    .mapToObj(
                        i ->
                            withCells
                                .get()
                                .submit(
                                    trials.get(i),
                                    Set.of(),
                                    scored::isDone,
                                    run -> {
                                      relay.pass(i, run.outcome(), Optional.of(run.last()));
                                      return true;
                                    }))
                    .toArray(CompletableFuture<?>[]::new))
            : runner.submit(
                trials, (index, outcome) -> relay.pass(index, outcome, Optional.empty()));
    Future<?> unused = scored.whenComplete((done, failure) -> running.cancel(true));
    watchers.execute(() -> passFailureOn(running, scored));
    return scored;
  }

  private interface Relay {
    void pass(int index, Outcome outcome, Optional<Body> body);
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
  public void close() {
    withCells.ifPresent(Workers::close);
    watchers.shutdown();
    runner.close();
  }
}
