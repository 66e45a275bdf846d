package org.hexmorph.search.internal.emitter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.space.Genes;

/** One run of CMA-ES on the genes. */
final class Climb implements Serializable {
  private static final long serialVersionUID = 1;

  /** The least deviation of a whole number, in its own steps. Without it, climbs freeze them. */
  private static final double MARGIN = 0.35;

  /** Flipping a switch is mostly fatal, so its wide step gets no more deviation than this. */
  private static final double WIDEST_MARGIN = 0.08;

  /** In genes. */
  private static final double FIRST_DEVIATION = 0.08;

  /** A climb is judged once in so many generations, and has lost its way below this share. */
  private static final int STINT = 16;

  private static final double ON_ITS_WAY = 0.85;

  /** Few samples move fast; where scores are mostly luck, it takes more. */
  private static final int POPULATION = 25;

  private static final int NOISY_POPULATION = 60;

  private static final double SMOOTHING = 0.25;
  private static final int REDRAWS = 20;

  private final Cmaes strategy;
  private final int population;
  private final List<double[]> points = new ArrayList<>();

  /** A running mean of the best fifth's scores. Many of the others fail even on a good ridge. */
  private double level;

  /** Whether nearly all around it has been tried. */
  private boolean exhausted;

  Climb(Candidate start, boolean steady) {
    population = steady ? POPULATION : NOISY_POPULATION;
    strategy = new Cmaes(start.genes, FIRST_DEVIATION, true);
    level = start.standing();
  }

  boolean canGoOn(Candidate best) {
    return !exhausted
        && (strategy.generation() % STINT != 0 || level >= ON_ITS_WAY * best.standing());
  }

  /** The samples, and then the mean, unless that has been tried. */
  List<Candidate> ask(Nursery nursery, RandomGenerator random) {
    double[] mean = reflected(strategy.mean());
    double[] grains = nursery.genes.grains(mean);
    for (int gene = 0; gene < grains.length; gene++) {
      strategy.keepDeviation(gene, Math.min(WIDEST_MARGIN, MARGIN * grains[gene]));
    }
    List<Candidate> asked = new ArrayList<>();
    points.clear();
    for (int draw = 0; draw < REDRAWS * population && asked.size() < population; draw++) {
      double[] point = strategy.ask(random);
      nursery
          .candidate(reflected(point))
          .ifPresent(
              sample -> {
                asked.add(sample);
                points.add(point);
              });
    }
    exhausted = asked.size() < population;
    nursery.candidate(mean).ifPresent(asked::add);
    return asked;
  }

  /** Returns its mean, or else its best sample. */
  List<Candidate> tell(List<Candidate> tried) {
    if (exhausted) {
      return tried;
    }
    List<Candidate> samples = tried.subList(0, population);
    strategy.tell(points, samples.stream().mapToDouble(Candidate::hope).toArray());
    List<Candidate> best =
        samples.stream().sorted(Candidate.best(Candidate::hope)).limit(population / 5).toList();
    double sum = best.stream().mapToDouble(Candidate::hope).reduce(0, Double::sum);
    level += SMOOTHING * (sum / best.size() - level);
    return List.of(tried.size() > population ? tried.get(population) : best.get(0));
  }

  private static double[] reflected(double[] point) {
    return Arrays.stream(point).map(Genes::reflect).toArray();
  }
}
