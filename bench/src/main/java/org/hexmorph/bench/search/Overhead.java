package org.hexmorph.bench.search;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Search;

/** How much of a default search is not simulation, and how much of that leaves the workers idle? */
public final class Overhead implements Evaluator {
  private final PoolEvaluator pool = new PoolEvaluator(Runtime.getRuntime().availableProcessors());
  private int outstanding;
  private long endedAt;
  private long idleNanos;

  private Overhead() {}

  /** Optional argument: the runs. */
  public static void main(String[] args) {
    long runs = args.length > 0 ? Long.parseLong(args[0]) : 20_000;
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadCpuTime();
    try (ScratchFolder folder = new ScratchFolder();
        Overhead timed = new Overhead();
        Search search = new Search(Plan.builder().build(), folder.path)) {
      search.run(timed, runs, progress -> {});
      double driver = threads.getCurrentThreadCpuTime() - before;
      double workers =
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> thread instanceof ForkJoinWorkerThread)
              .mapToLong(thread -> threads.getThreadCpuTime(thread.getId()))
              .sum();
      double serial = timed.idleNanos / (timed.idleNanos + workers);
      System.out.printf(
          Locale.ROOT, "Simulating and measuring: %.2f ms a run%n", workers / 1e6 / runs);
      System.out.printf(
          Locale.ROOT,
          "Driver (GA, scoring, store): %.1f%% of the processor time%n",
          100 * driver / (driver + workers));
      System.out.printf(Locale.ROOT, "With no run under way: %.2f%%%n", 100 * serial);
    }
  }

  @Override
  public synchronized Future<?> submit(List<Trial> trials, Sink sink) {
    idleNanos += outstanding > 0 || endedAt == 0 ? 0 : System.nanoTime() - endedAt;
    outstanding += trials.size();
    return pool.submit(
        trials,
        (index, outcome) -> {
          sink.accept(index, outcome);
          noteEnd();
        });
  }

  private synchronized void noteEnd() {
    outstanding--;
    endedAt = System.nanoTime();
  }

  @Override
  public void close() {
    pool.close();
  }
}
