package org.hexmorph.search;

import com.google.common.base.Splitter;
import com.google.common.base.Stopwatch;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.analysis.Judge;

/**
 * Compares search methods at equal simulated work: each rival gets the steps that {@code ga} took.
 * Arguments: runs of {@code ga}, study seeds, first seed, objective, and the rivals among cma,
 * random and uniform.
 */
public final class SearchQuality {
  private static final int JUDGING_SEEDS = 400;
  private static final long FIRST_JUDGING_SEED = 1L << 50;
  private static final int[] QUARTERS = {1, 2, 4};

  /** A method's champion at some point of one search. */
  private record Stage(String method, int quarters, long steps, double seconds, Summary fresh) {}

  private SearchQuality() {}

  public static void main(String[] args) {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 4000;
    int seeds = args.length > 1 ? Integer.parseInt(args[1]) : 20;
    int firstSeed = args.length > 2 ? Integer.parseInt(args[2]) : 101;
    String objective = args.length > 3 ? args[3] : "limbs";
    List<String> rivals = Splitter.on(',').splitToList(args.length > 4 ? args[4] : "cma");
    List<Stage> stages =
        IntStream.range(firstSeed, firstSeed + seeds)
            .parallel()
            .mapToObj(
                seed ->
                    contest(Plan.builder().put("objective", objective).seed(seed), runs, rivals))
            .flatMap(List::stream)
            .toList();
    System.out.println(
        "| Runs of `ga` | Core-seconds | Method | Mean score | Worst | Best | Success | p against `ga` |\n| --- | --- | --- | --- | --- | --- | --- | --- |");
    for (int quarters : QUARTERS) {
      Function<String, List<Stage>> of =
          method ->
              stages.stream()
                  .filter(stage -> stage.quarters == quarters && stage.method.equals(method))
                  .toList();
      for (String method : Iterables.concat(List.of("ga"), rivals)) {
        DoubleSummaryStatistics scores =
            Arrays.stream(scores(of.apply(method))).summaryStatistics();
        System.out.printf(
            Locale.ROOT,
            "| %d | %.1f | %s | %.3f | %.3f | %.3f | %.0f%% | %s |%n",
            runs * quarters / 4,
            of.apply("ga").stream().mapToDouble(Stage::seconds).average().orElseThrow(),
            method,
            scores.getAverage(),
            scores.getMin(),
            scores.getMax(),
            100
                * of.apply(method).stream()
                    .mapToDouble(stage -> stage.fresh.success())
                    .average()
                    .orElseThrow(),
            method.equals("ga")
                ? ""
                : Decimals.rounded(
                    new MannWhitneyUTest()
                        .mannWhitneyUTest(scores(of.apply("ga")), scores(of.apply(method)))));
      }
    }
  }

  /** The steps behind an outcome, with those of a halved body's uncut twin. */
  static long steps(Outcome outcome) {
    return (long) outcome.get(Measure.TIME_STEP)
        + (Double.isNaN(outcome.get(Measure.UNCUT_OVERLAP)) ? 0 : 2000);
  }

  private static double[] scores(List<Stage> stages) {
    return stages.stream().mapToDouble(stage -> stage.fresh.score()).toArray();
  }

  private static List<Stage> contest(PlanBuilder builder, int runs, List<String> rivals) {
    Plan plan = builder.build();
    List<Stage> ga = ours(plan, quarters -> (long) runs * quarters / 4, quarters -> Long.MAX_VALUE);
    IntToLongFunction budget = quarters -> ga.get(Ints.indexOf(QUARTERS, quarters)).steps;
    List<Stage> all = new ArrayList<>(ga);
    for (String name : rivals) {
      if (name.equals("random")) {
        all.addAll(ours(builder.method(Method.RANDOM).build(), quarters -> Long.MAX_VALUE, budget));
      } else {
        Rival rival =
            name.equals("cma")
                ? new Rival(plan).cmaEs(budget.applyAsLong(4))
                : new Rival(plan).uniform(budget.applyAsLong(4));
        ga.forEach(
            stage ->
                all.add(
                    new Stage(
                        name,
                        stage.quarters,
                        stage.steps,
                        Double.NaN,
                        judge(rival.champion(stage.steps), plan))));
      }
    }
    return all;
  }

  private static List<Stage> ours(
      Plan plan, IntToLongFunction maxRuns, IntToLongFunction maxSteps) {
    List<Stage> stages = new ArrayList<>();
    AtomicLong steps = new AtomicLong();
    Stopwatch searching = Stopwatch.createUnstarted();
    try (ScratchFolder folder = new ScratchFolder();
        Evaluator counting = counting(steps)) {
      for (int quarters : QUARTERS) {
        searching.start();
        try (Search search = new Search(plan, folder.path)) {
          search.run(
              counting,
              maxRuns.applyAsLong(quarters),
              progress -> {
                if (steps.get() >= maxSteps.applyAsLong(quarters)) {
                  search.stop();
                }
              });
        }
        searching.stop();
        try (Study study = Study.open(folder.path)) {
          stages.add(
              new Stage(
                  plan.method().label(),
                  quarters,
                  steps.get(),
                  searching.elapsed().toMillis() / 1e3,
                  judge(study.top(Ranking.best(1)).get(0).parameters(), plan)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return stages;
  }

  private static Evaluator counting(AtomicLong steps) {
    PoolEvaluator pool = new PoolEvaluator(1);
    return new Evaluator() {
      @Override
      public Future<?> submit(List<Trial> trials, Sink sink) {
        return pool.submit(
            trials,
            (index, outcome) -> {
              steps.addAndGet(steps(outcome));
              sink.accept(index, outcome);
            });
      }

      @Override
      public void close() {
        pool.close();
      }
    };
  }

  private static Summary judge(Parameters champion, Plan plan) {
    try (PoolEvaluator pool = new PoolEvaluator(1)) {
      return new Judge(plan, pool).summary(champion, FIRST_JUDGING_SEED, JUDGING_SEEDS);
    }
  }
}
