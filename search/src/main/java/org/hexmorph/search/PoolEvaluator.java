package org.hexmorph.search;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;

/** Runs trials on a ForkJoinPool. Workers take one at a time, so none idles while any is left. */
public final class PoolEvaluator implements Evaluator {
  public static final int MAX_THREADS = 1024;
  private static final long RESERVED_BYTES = 48L << 20;

  private final ForkJoinPool pool;

  @SuppressWarnings("ThreadLocalUsage") // The threads are this pool's, and end with it.
  private final ThreadLocal<Assay> assays = ThreadLocal.withInitial(Assay::new);

  public PoolEvaluator(int threads) {
    pool = new ForkJoinPool((int) Decimals.within("threads", threads, 1, MAX_THREADS));
  }

  /** Runs the trials to the end, and returns their outcomes in order. */
  public List<Outcome> run(List<Trial> trials) {
    Outcome[] outcomes = new Outcome[trials.size()];
    submit(trials, (index, outcome) -> outcomes[index] = outcome).join();
    return List.of(outcomes);
  }

  @Override
  public CompletableFuture<Void> submit(List<Trial> trials, Sink sink) {
    CompletableFuture<Void> batch = new CompletableFuture<>();
    AtomicInteger next = new AtomicInteger();
    AtomicInteger working = new AtomicInteger(pool.getParallelism());
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < trials.size() && !batch.isDone();
                i = next.getAndIncrement()) {
              sink.accept(i, assays.get().run(trials.get(i), row -> {}, batch::isDone));
            }
            if (working.decrementAndGet() == 0) {
              batch.complete(null);
            }
          } catch (RuntimeException | Error e) {
            batch.completeExceptionally(e);
          }
        };
    for (int i = 0; i < pool.getParallelism(); i++) {
      pool.execute(worker);
    }
    return batch;
  }

  /** Has other work done by the same threads. */
  public <T> CompletableFuture<T> supply(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, pool);
  }

  /** Makes one run on the calling thread, which must be one of this pool's. */
  public Outcome runHere(Trial trial) {
    try {
      return assays.get().run(trial, row -> {}, pool::isShutdown);
    } catch (OutOfMemoryError e) {
      assays.remove(); // It may be half built.
      throw e;
    }
  }

  @Override
  public void requireRoomFor(Parameters parameters) {
    long needed = pool.getParallelism() * Simulation.bytesNeeded(parameters) + RESERVED_BYTES;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new InputException(
          "size "
              + parameters.size()
              + " on "
              + pool.getParallelism()
              + " thread(s) needs about "
              + (needed >> 20)
              + " MB, but the heap has "
              + (heap >> 20)
              + " MB; use fewer --threads, or raise -Xmx in JAVA_OPTS.");
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
