package org.hexmorph.search;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.space.Genes;

/**
 * The methods that ours is compared with. So that luck does not hand them a poor champion, each
 * explores with three quarters of the budget, and races its best sets with the rest.
 */
final class Rival {
  private static final int RACERS = 32;
  private static final int ROUNDS = 5;
  private static final int CMA_POPULATION = 32;

  private final Plan plan;
  private final PoolEvaluator pool;
  private final int exploring;
  private final int racing;
  private final Random random;
  private final Map<Parameters, DoubleSummaryStatistics> tried = new LinkedHashMap<>();
  private int spent;

  Rival(Plan plan, int runs, PoolEvaluator pool) {
    this.plan = plan;
    this.pool = pool;
    racing = runs / 4;
    exploring = runs - racing;
    random = plan.random(0);
  }

  /** Thresholds from -2 to 2, where the paper's lie, and Ro up to 4 above R. */
  Parameters uniform() {
    test(
        Stream.generate(
                () -> {
                  double y = 4 + random.nextInt(29);
                  double r = 4 * random.nextDouble() - 2;
                  return plan.space()
                      .at(
                          Map.of(
                              Parameter.Y,
                              y,
                              Parameter.X,
                              1.0 + random.nextInt((int) y - 1),
                              Parameter.W,
                              0.05 + 0.95 * random.nextDouble(),
                              Parameter.G,
                              4 * random.nextDouble() - 2,
                              Parameter.R,
                              r,
                              Parameter.RO,
                              r + 1e-4 + 4 * random.nextDouble()));
                })
            .limit(exploring)
            .toList(),
        1);
    return race();
  }

  /** Restarted from a random point whenever it converges. */
  Parameters cmaEs() {
    Genes genes = new Genes(plan.space());
    DoubleFunction<double[]> all =
        value -> DoubleStream.generate(() -> value).limit(genes.length()).toArray();
    while (spent < exploring) {
      try {
        new CMAESOptimizer(
                Integer.MAX_VALUE,
                0,
                true,
                0,
                10,
                new MersenneTwister(random.nextLong()),
                false,
                null)
            .optimize(
                new MaxEval(exploring - spent),
                GoalType.MAXIMIZE,
                new InitialGuess(genes.random(random)),
                new SimpleBounds(all.apply(0), all.apply(1)),
                new CMAESOptimizer.Sigma(all.apply(0.25)),
                new CMAESOptimizer.PopulationSize(CMA_POPULATION),
                new ObjectiveFunction(
                    point -> genes.decode(point).map(set -> test(List.of(set), 1)).orElse(0.0)));
      } catch (TooManyEvaluationsException spentItsShare) {
        break;
      }
    }
    return race();
  }

  /** Successive halving. */
  private Parameters race() {
    List<Parameters> field = best(tried.keySet(), RACERS);
    for (int round = 0; round < ROUNDS; round++) {
      test(field, Math.max(1, racing / ROUNDS / field.size()));
      field = best(field, Math.max(1, field.size() / 2));
    }
    return field.get(0);
  }

  private List<Parameters> best(Collection<Parameters> sets, int count) {
    return sets.stream()
        .sorted(Comparator.comparingDouble(set -> -requireNonNull(tried.get(set)).getAverage()))
        .limit(count)
        .toList();
  }

  /** Returns the last run's score. */
  private double test(List<Parameters> sets, int seeds) {
    List<Trial> trials =
        sets.stream()
            .flatMap(set -> Collections.nCopies(seeds, set).stream())
            .map(set -> plan.trial(set, random.nextLong()))
            .toList();
    List<Outcome> outcomes = pool.run(trials);
    spent += trials.size();
    double score = 0;
    for (int i = 0; i < trials.size(); i++) {
      score = plan.objective().score(outcomes.get(i));
      tried
          .computeIfAbsent(trials.get(i).parameters(), set -> new DoubleSummaryStatistics())
          .accept(score);
    }
    return score;
  }
}
