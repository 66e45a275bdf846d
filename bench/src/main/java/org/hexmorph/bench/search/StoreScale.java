package org.hexmorph.bench.search;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Search;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.store.Schema;
import org.hexmorph.search.internal.table.Database;

/** Stores many sets, replaying the outcomes of a real search in place of simulating. */
public final class StoreScale {

  private static final int RECORDED_RUNS = 4000;

  private StoreScale() {}

  /** Optional argument: the sets, up to a million. */
  public static void main(String[] args) throws IOException {
    int sets = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
    Evaluator replay = replaying(recordedOutcomes());
    measure("ga", Plan.builder().build(), replay, sets);
    measure(
        "sweep of 3 seeds a set",
        Plan.builder()
            .put("method", "sweep")
            .put("repeat", "3")
            .put("vary.w", "0.401:0.5:0.001")
            .put("vary.G", "1.01:2:0.01")
            .put("vary.R", "1.01:2:0.01")
            .build(),
        replay,
        sets);
  }

  private static void measure(String name, Plan plan, Evaluator evaluator, int wanted)
      throws IOException {
    try (ScratchFolder folder = new ScratchFolder()) {
      System.out.println(name + ":");
      long runs = 0;
      long sets = 0;
      long tenth = 3L * wanted / 10;
      try (Search search = new Search(plan, folder.path)) {
        for (boolean finished = false; sets < wanted && !finished; ) {
          long began = System.nanoTime();
          Progress progress = search.run(evaluator, runs + tenth, heard -> {});
          double seconds = secondsSince(began);
          long setsBefore = sets;
          runs = progress.runs();
          finished = progress.finished();
          try (Database database =
              new Database(Schema.fileOf(folder.path), "mode=ro", folder.path)) {
            sets = database.one("SELECT count(*) FROM packed", row -> row.getLong(1));
          }
          System.gc();
          System.out.printf(
              Locale.ROOT,
              "  %8d sets, %8d runs, %6.0f sets/s, %3d MB of heap in use%n",
              sets,
              runs,
              (sets - setsBefore) / seconds,
              ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        }
      }
      long began = System.nanoTime();
      try (Study study = Study.open(folder.path)) {
        System.out.printf(
            Locale.ROOT,
            "  top %d: %.2f s%n",
            study.top(Ranking.best(10)).size(),
            secondsSince(began));
        began = System.nanoTime();
        System.out.printf(
            Locale.ROOT,
            "  top %d of all, by a measure: %.2f s%n",
            study.top(new Ranking(10, null, "holes", false, true)).size(),
            secondsSince(began));
      }
      began = System.nanoTime();
      try (Search search = new Search(plan, folder.path)) {
        search.run(evaluator, runs + 100, heard -> {});
      }
      System.out.printf(
          Locale.ROOT,
          "  resuming: %.2f s%n  %d bytes a set%n",
          secondsSince(began),
          Files.size(folder.path.resolve(Schema.FILE)) / sets);
    }
  }

  private static double secondsSince(long began) {
    return (System.nanoTime() - began) / 1e9;
  }

  private static List<Outcome> recordedOutcomes() throws IOException {
    List<Outcome> recorded = new ArrayList<>();
    Objective limbs = Plan.builder().build().objective();
    Objective recording =
        outcome -> {
          recorded.add(outcome);
          return limbs.score(outcome);
        };
    Plan plan =
        Plan.builder()
            .objective("recording", recording)
            .put("maxArea", Integer.toString(limbs.experiment().limits().area()))
            .build();
    try (ScratchFolder folder = new ScratchFolder();
        PoolEvaluator pool = new PoolEvaluator(2);
        Search search = new Search(plan, folder.path)) {
      search.run(pool, RECORDED_RUNS, progress -> {});
    }
    return recorded;
  }

  private static Evaluator replaying(List<Outcome> outcomes) {
    return new Evaluator() {
      @Override
      public Future<?> submit(List<Trial> trials, Sink sink) {
        for (int i = 0; i < trials.size(); i++) {
          sink.accept(i, outcomes.get(Math.floorMod(trials.get(i).seed() * 7919, outcomes.size())));
        }
        return CompletableFuture.completedFuture(true);
      }

      @Override
      public void close() {}
    };
  }
}
