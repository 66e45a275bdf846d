package org.hexmorph.bench.search;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Search;

/**
 * A simulation of a large machine. It records how long each run of a default search takes, and then
 * makes the same search with the real scheduler and store, and workers that only wait that long.
 */
public final class ManyCores {
  private static final List<Integer> WORKERS = List.of(8, 16, 64, 1024);
  private static final int WARMINGS = 3;

  private record Recording(Outcome outcome, long nanos) {}

  private ManyCores() {}

  /** Arguments: the runs, and then each breadth to try. */
  public static void main(String[] args) {
    long runs = args.length > 0 ? Long.parseLong(args[0]) : 20_000;
    System.out.println("| `--breadth` | Workers | Busy | Runs a second |");
    System.out.println("| --- | --- | --- | --- |");
    for (String breadth :
        args.length > 1 ? List.of(args).subList(1, args.length) : List.of("1", "16")) {
      Plan plan = Plan.builder().put("breadth", breadth).build();
      Map<Trial, Recording> recordings = new ConcurrentHashMap<>();
      search(plan, runs, recorder(recordings));
      for (int warming = 0; warming < WARMINGS; warming++) {
        search(plan, runs, new Waiters(Collections.max(WORKERS), recordings));
      }
      for (int workers : WORKERS) {
        Waiters waiters = new Waiters(workers, recordings);
        double nanos = search(plan, runs, waiters);
        System.out.printf(
            Locale.ROOT,
            "| %s | %d | %.0f%% | %.0f |%n",
            breadth,
            workers,
            100 * waiters.busyNanos / nanos / workers,
            1e9 * runs / nanos);
      }
    }
  }

  private static long search(Plan plan, long runs, Evaluator evaluator) {
    try (evaluator;
        ScratchFolder folder = new ScratchFolder();
        Search search = new Search(plan, folder.path)) {
      long began = System.nanoTime();
      search.run(evaluator, runs, progress -> {});
      return System.nanoTime() - began;
    }
  }

  private static Evaluator recorder(Map<Trial, Recording> recordings) {
    ThreadLocal<Assay> assays = ThreadLocal.withInitial(Assay::new);
    return new Evaluator() {
      @Override
      public Future<?> submit(List<Trial> trials, Sink sink) {
        IntStream.range(0, trials.size())
            .parallel()
            .forEach(
                i -> {
                  long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                  Outcome outcome = assays.get().run(trials.get(i));
                  recordings.put(
                      trials.get(i),
                      new Recording(
                          outcome,
                          ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began));
                  sink.accept(i, outcome);
                });
        return CompletableFuture.completedFuture(true);
      }

      @Override
      public void close() {}
    };
  }

  /** Each run goes to the worker that is free first, as in the real pool. */
  private static final class Waiters implements Evaluator {
    private final Map<Trial, Recording> recordings;
    private final PriorityQueue<Long> freeAt;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private long busyNanos;

    Waiters(int workers, Map<Trial, Recording> recordings) {
      this.recordings = recordings;
      freeAt = new PriorityQueue<>(Collections.nCopies(workers, System.nanoTime()));
    }

    @Override
    public Future<?> submit(List<Trial> trials, Sink sink) {
      long now = System.nanoTime();
      long last = now;
      List<Recording> recorded =
          trials.stream().map(trial -> requireNonNull(recordings.get(trial))).toList();
      for (Recording run : recorded) {
        long end = Math.max(now, freeAt.remove()) + run.nanos;
        freeAt.add(end);
        busyNanos += run.nanos;
        last = Math.max(last, end);
      }
      return clock.schedule(
          () ->
              IntStream.range(0, recorded.size())
                  .forEach(i -> sink.accept(i, recorded.get(i).outcome)),
          last - System.nanoTime(),
          TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
      clock.shutdownNow();
    }
  }
}
