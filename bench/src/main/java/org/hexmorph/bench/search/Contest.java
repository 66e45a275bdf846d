package org.hexmorph.bench.search;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.Judge;

/**
 * Runs one method on one task, on one thread, and prints a row of CSV for each study seed and
 * budget. Arguments: the row's name, a method or "rival", a task, budgets in seconds of processor
 * time, and study seeds; the last two as lists with commas.
 */
public final class Contest {
  private static final long FIRST_JUDGING_SEED = 1L << 50;

  /** Compiling counts as processor time, so it must be over before the first study. */
  private static final double WARM_UP_SECONDS = 20;

  private Contest() {}

  public static void main(String[] args) {
    String method = args[1];
    Task task = Task.valueOf(args[2].toUpperCase(Locale.ROOT));
    List<Double> budgets = Splitter.on(',').splitToStream(args[3]).map(Double::valueOf).toList();
    try (Entrant warmUp = entrant(method, task, 0)) {
      warmUp.championAfter(WARM_UP_SECONDS);
    }
    for (long seed : Splitter.on(',').splitToStream(args[4]).map(Long::valueOf).toList()) {
      Map<Parameters, Summary> judged = new HashMap<>();
      try (Entrant entrant = entrant(method, task, seed)) {
        for (double seconds : budgets) {
          Parameters champion = entrant.championAfter(seconds);
          Summary fresh = judged.computeIfAbsent(champion, set -> judge(task, set));
          System.out.printf(
              Locale.ROOT,
              "%s,%s,%.0f,%d,%.4f,%.4f,%.1f,%s%n",
              args[0],
              task.label(),
              seconds,
              seed,
              fresh.score(),
              fresh.success(),
              fresh.mean(task.headline),
              champion);
        }
      }
    }
  }

  private static Entrant entrant(String method, Task task, long seed) {
    return method.equals("rival")
        ? new Rival(task.plan().build(), seed)
        : new StudyEntrant(task.plan().put("method", method).seed(seed).build());
  }

  private static Summary judge(Task task, Parameters champion) {
    Plan plan = task.plan().build();
    try (PoolEvaluator pool = new PoolEvaluator(1)) {
      return new Judge(plan, pool).summary(champion, FIRST_JUDGING_SEED, task.seeds);
    }
  }
}
