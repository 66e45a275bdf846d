package org.hexmorph.search.internal.emitter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.space.Genes;

/** One run of CMA-ES on the genes. */
final class CmaesRun implements Serializable {
  private static final long serialVersionUID = 1;

  /** The least deviation of a whole number, in its own steps. Without it, CMA-ES freezes them. */
  private static final double MARGIN = 0.35;

  /** Flipping a switch is mostly fatal, so its wide step gets no more deviation than this. */
  private static final double WIDEST_MARGIN = 0.08;

  /** Few samples move fast; where scores are mostly luck, it takes more. */
  private static final int POPULATION = 25;

  private static final int NOISY_POPULATION = 60;

  private static final int REDRAWS = 20;

  /** In genes. */
  private static final double FIRST_DEVIATION = 0.08;

  private static final double FIRST_DEVIATION_FROM_A_FIND = 0.06;

  /**
   * At first each sample is run once, and the mean rises fast, but towards sets that often fail.
   * Once it has slowed, one of the best samples is retested for each that fails, unless the
   * objective is steady: then the room to spare tells as much.
   */
  private boolean reevaluates;

  private final boolean steady;
  private final Cmaes strategy;
  private final int population;
  private final Stagnation stagnation;
  private final List<double[]> points = new ArrayList<>();

  /** The present generation's samples, and then its mean, unless that had been tried. */
  private final List<Candidate> generation = new ArrayList<>();

  private final List<Candidate> retests = new ArrayList<>();

  /** Whether nearly all around it has been tried. */
  private boolean exhausted;

  CmaesRun(Candidate start, boolean steady) {
    this.steady = steady;
    population = steady ? POPULATION : NOISY_POPULATION;
    strategy =
        new Cmaes(
            start.genes, start.hasPassed() ? FIRST_DEVIATION_FROM_A_FIND : FIRST_DEVIATION, true);
    stagnation = new Stagnation(start.penalisedMean());
  }

  boolean canGoOn(Candidate best) {
    return !retests.isEmpty() || !(exhausted || stagnation.hasStalled(best.penalisedMean()));
  }

  List<Candidate> ask(CandidateFactory factory, RandomGenerator random) {
    if (!retests.isEmpty()) {
      return List.copyOf(retests);
    }
    double[] mean = reflected(strategy.mean());
    double[] grains = factory.genes.grains(mean);
    for (int gene = 0; gene < grains.length; gene++) {
      strategy.keepDeviation(gene, Math.min(WIDEST_MARGIN, MARGIN * grains[gene]));
    }
    generation.clear();
    points.clear();
    for (int draw = 0; draw < REDRAWS * population && points.size() < population; draw++) {
      double[] point = strategy.ask(random);
      factory
          .candidate(reflected(point))
          .ifPresent(
              sample -> {
                generation.add(sample);
                points.add(point);
              });
    }
    exhausted = points.size() < population;
    factory.candidate(mean).ifPresent(generation::add);
    return List.copyOf(generation);
  }

  /** At a generation's end it returns its mean, or else its best sample. */
  List<Candidate> tell() {
    if (exhausted) {
      return List.copyOf(generation);
    }
    List<Candidate> samples = generation.subList(0, population);
    List<Candidate> ranked = samples.stream().sorted(Candidate.best(CmaesRun::promise)).toList();
    if (reevaluates && retests.isEmpty()) {
      long failed = samples.stream().filter(sample -> !sample.hasPassed()).count();
      ranked.stream().filter(Candidate::hasPassed).limit(failed).forEach(retests::add);
      if (!retests.isEmpty()) {
        return List.of();
      }
    }
    retests.clear();
    strategy.tell(points, samples.stream().mapToDouble(CmaesRun::promise).toArray());
    List<Candidate> best = ranked.subList(0, population / 5);
    stagnation.add(best.stream().mapToDouble(Candidate::mean).reduce(0, Double::sum) / best.size());
    reevaluates |= !steady && stagnation.hasSlowed();
    return List.of(generation.size() > population ? generation.get(population) : best.get(0));
  }

  private static double promise(Candidate sample) {
    return sample.mean() * (1 + sample.spare);
  }

  private static double[] reflected(double[] point) {
    return Arrays.stream(point).map(Genes::reflect).toArray();
  }
}
