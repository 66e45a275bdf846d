package org.hexmorph.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.hexmorph.engine.Parameters;

/**
 * Compares search methods at equal budgets. Arguments: runs, study seeds, first seed, objective.
 */
public final class SearchQuality {
  private static final int JUDGING_SEEDS = 100;
  private static final long FIRST_JUDGING_SEED = 1L << 50;

  private interface Contender {
    Parameters champion(PlanBuilder plan, int runs, PoolEvaluator pool) throws IOException;
  }

  private SearchQuality() {}

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 4000;
    int seeds = args.length > 1 ? Integer.parseInt(args[1]) : 10;
    int firstSeed = args.length > 2 ? Integer.parseInt(args[2]) : 101;
    String objective = args.length > 3 ? args[3] : "limbs";
    Map<String, Contender> contenders = new LinkedHashMap<>();
    contenders.put("`ga`", (plan, budget, pool) -> ours(plan.build(), budget, pool));
    contenders.put(
        "`random`, in our genes",
        (plan, budget, pool) -> ours(plan.put("method", "random").build(), budget, pool));
    contenders.put(
        "CMA-ES, in our genes",
        (plan, budget, pool) -> new Rival(plan.build(), budget, pool).cmaEs());
    contenders.put(
        "Uniform, in plain parameters",
        (plan, budget, pool) -> new Rival(plan.build(), budget, pool).uniform());
    System.out.println(
        "| Method | Mean score | Worst | Best | Mean success | p against `ga` |\n| --- | --- | --- | --- | --- | --- |");
    List<DescriptiveStatistics> all = new ArrayList<>();
    try (PoolEvaluator pool = new PoolEvaluator(Runtime.getRuntime().availableProcessors())) {
      for (Map.Entry<String, Contender> contender : contenders.entrySet()) {
        DescriptiveStatistics scores = new DescriptiveStatistics();
        double success = 0;
        for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
          PlanBuilder builder =
              Plan.builder().put("objective", objective).put("seed", Integer.toString(seed));
          Summary verdict =
              judge(contender.getValue().champion(builder, runs, pool), builder.build(), pool);
          scores.addValue(verdict.score());
          success += verdict.success() / seeds;
        }
        all.add(scores);
        String p =
            all.size() == 1
                ? ""
                : String.format(
                    Locale.ROOT,
                    "%.4f",
                    new MannWhitneyUTest()
                        .mannWhitneyUTest(all.get(0).getValues(), scores.getValues()));
        System.out.printf(
            Locale.ROOT,
            "| %s | %.3f | %.3f | %.3f | %.0f%% | %s |%n",
            contender.getKey(),
            scores.getMean(),
            scores.getMin(),
            scores.getMax(),
            100 * success,
            p);
      }
    }
  }

  private static Summary judge(Parameters champion, Plan plan, PoolEvaluator pool) {
    return Summary.of(
        pool.run(
            IntStream.range(0, JUDGING_SEEDS)
                .mapToObj(i -> plan.trial(champion, FIRST_JUDGING_SEED + i))
                .toList()),
        plan.objective());
  }

  private static Parameters ours(Plan plan, int runs, PoolEvaluator pool) throws IOException {
    try (ScratchFolder folder = new ScratchFolder()) {
      try (Search search = new Search(plan, folder.path)) {
        search.run(pool, runs, progress -> {});
      }
      try (Study study = Study.open(folder.path)) {
        return study.top(Ranking.best(1)).get(0).parameters();
      }
    }
  }
}
