package org.hexmorph.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.space.Genes;

/**
 * The methods that ours is compared with, at budgets of simulated steps. So that luck does not hand
 * them a poor champion, each explores with three quarters of a budget, and races its best sets with
 * the rest.
 */
final class Rival {
  private static final double EXPLORING = 0.75;
  private static final int RACERS = 32;
  private static final int ROUNDS = 5;
  private static final int CMA_POPULATION = 32;

  /** One run, and the steps that had been simulated when it ended. */
  private record Run(Parameters set, double score, long steps) {}

  private static final class Spent extends RuntimeException {}

  private final Blueprint plan;
  private final Random random;
  private final Assay assay = new Assay();
  private final List<Run> explored = new ArrayList<>();
  private long steps;

  Rival(Plan plan) {
    this.plan = plan.blueprint;
    random = this.plan.random(0);
  }

  /** Thresholds from -2 to 2, where the paper's lie, and Ro up to 4 above R. */
  Rival uniform(long budget) {
    while (steps < EXPLORING * budget) {
      double y = 4 + random.nextInt(29);
      double r = 4 * random.nextDouble() - 2;
      explore(
          plan.region()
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
                      r + 1e-4 + 4 * random.nextDouble())));
    }
    return this;
  }

  /** Restarted from a random point whenever it converges. */
  Rival cmaEs(long budget) {
    Genes genes = new Genes(plan.region(), plan.units());
    DoubleFunction<double[]> all =
        value -> DoubleStream.generate(() -> value).limit(genes.length()).toArray();
    ObjectiveFunction function =
        new ObjectiveFunction(
            point -> {
              if (steps >= EXPLORING * budget) {
                throw new Spent();
              }
              return genes.decode(point).map(this::explore).orElse(0.0);
            });
    try {
      while (true) {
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
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new InitialGuess(genes.random(random)),
                new SimpleBounds(all.apply(0), all.apply(1)),
                new CMAESOptimizer.Sigma(all.apply(0.25)),
                new CMAESOptimizer.PopulationSize(CMA_POPULATION),
                function);
      }
    } catch (Spent itsShare) {
      return this;
    }
  }

  /** The winner, by successive halving, had it been given only this much of its budget. */
  Parameters champion(long budget) {
    Map<Parameters, DoubleSummaryStatistics> tried = new LinkedHashMap<>();
    Consumer<Run> note =
        run ->
            tried.computeIfAbsent(run.set, set -> new DoubleSummaryStatistics()).accept(run.score);
    explored.stream().filter(run -> run.steps <= EXPLORING * budget).forEach(note);
    Comparator<Parameters> bestFirst =
        Comparator.comparingDouble(set -> -requireNonNull(tried.get(set)).getAverage());
    List<Parameters> field = tried.keySet().stream().sorted(bestFirst).limit(RACERS).toList();
    for (int round = 0; round < ROUNDS; round++) {
      for (double end = steps + (1 - EXPLORING) * budget / ROUNDS; steps < end; ) {
        field.forEach(set -> note.accept(run(set)));
      }
      field = field.stream().sorted(bestFirst).limit(Math.max(1, field.size() / 2)).toList();
    }
    return field.get(0);
  }

  private double explore(Parameters set) {
    Run run = run(set);
    explored.add(run);
    return run.score;
  }

  private Run run(Parameters set) {
    Outcome outcome = assay.run(plan.trial(set, random.nextLong()));
    steps += SearchQuality.steps(outcome);
    return new Run(set, plan.objective().score(outcome), steps);
  }
}
