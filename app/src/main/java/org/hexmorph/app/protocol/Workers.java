package org.hexmorph.app.protocol;

import static java.util.Objects.requireNonNull;

import com.google.common.math.IntMath;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;

/** Threads that make runs in the order asked, and keep their bodies. */
final class Workers implements AutoCloseable {
  private static final long MAX_FILMED_CELLS = 20_000_000;

  /**
   * A run's outcome, its last body, and its bodies at the steps that were asked for and reached.
   */
  record Run(Outcome outcome, Body last, Map<Integer, Body> frames) {}

  private final ExecutorService threads;

  @SuppressWarnings("ThreadLocalUsage") // The threads are this pool's, and end with it.
  private final ThreadLocal<Assay> assays = ThreadLocal.withInitial(Assay::new);

  Workers(int count) {
    threads =
        Executors.newFixedThreadPool(count, new ThreadFactoryBuilder().setDaemon(true).build());
  }

  <T> CompletableFuture<T> submit(
      Trial trial, Set<Integer> frames, BooleanSupplier cancelled, Function<Run, T> then) {
    return CompletableFuture.supplyAsync(() -> then.apply(run(trial, frames, cancelled)), threads);
  }

  private Run run(Trial trial, Set<Integer> steps, BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    Map<Integer, Body> frames = new HashMap<>();
    AtomicReference<Simulation> simulation = new AtomicReference<>();
    AtomicLong filmed = new AtomicLong();
    Outcome outcome =
        assays
            .get()
            .run(
                trial,
                row -> {
                  simulation.setPlain(row.simulation());
                  if (!steps.isEmpty() && steps.contains(row.simulation().step())) {
                    // A frame takes a bit for every cell of the grid, and some bytes for each live
                    // one.
                    if (filmed.addAndGet(
                            row.simulation().area()
                                + IntMath.pow(trial.parameters().size(), 2) / Long.SIZE)
                        > MAX_FILMED_CELLS) {
                      throw new InputException(
                          "The frames would hold more than 20 million cells; ask for fewer.");
                    }
                    frames.put(row.simulation().step(), row.simulation().body());
                  }
                },
                () -> cancelled.getAsBoolean() || Thread.currentThread().isInterrupted());
    return new Run(outcome, requireNonNull(simulation.get()).body(), frames);
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
