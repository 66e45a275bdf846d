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

  /** Few samples move fast; where scores are mostly luck, it takes more. */
  private static final int POPULATION = 25;

  private static final int NOISY_POPULATION = 60;

  private static final int REDRAWS = 20;

  /** How a climb goes about it. */
  enum Gait {
    /** Runs each sample once. It rises fast, but towards sets that often fail. */
    BOLD(0.08),
    /** For each sample that fails, it retests one of the best before it moves. */
    CAREFUL(0.04);

    /** In genes. */
    private final double firstDeviation;

    Gait(double firstDeviation) {
      this.firstDeviation = firstDeviation;
    }
  }

  final Gait gait;

  private final Cmaes strategy;
  private final int population;
  private final Ascent ascent;
  private final List<double[]> points = new ArrayList<>();

  /** The present generation's samples, and then its mean, unless that had been tried. */
  private final List<Candidate> generation = new ArrayList<>();

  private final List<Candidate> retests = new ArrayList<>();

  /** Whether nearly all around it has been tried. */
  private boolean exhausted;

  Climb(Candidate start, boolean steady, Gait gait) {
    this.gait = gait;
    population = steady ? POPULATION : NOISY_POPULATION;
    strategy = new Cmaes(start.genes, gait.firstDeviation, true);
    ascent = new Ascent(start.standing());
  }

  boolean canGoOn() {
    return !retests.isEmpty() || !(exhausted || ascent.hasStalled());
  }

  List<Candidate> ask(Nursery nursery, RandomGenerator random) {
    if (!retests.isEmpty()) {
      return List.copyOf(retests);
    }
    double[] mean = reflected(strategy.mean());
    double[] grains = nursery.genes.grains(mean);
    for (int gene = 0; gene < grains.length; gene++) {
      strategy.keepDeviation(gene, Math.min(WIDEST_MARGIN, MARGIN * grains[gene]));
    }
    generation.clear();
    points.clear();
    for (int draw = 0; draw < REDRAWS * population && points.size() < population; draw++) {
      double[] point = strategy.ask(random);
      nursery
          .candidate(reflected(point))
          .ifPresent(
              sample -> {
                generation.add(sample);
                points.add(point);
              });
    }
    exhausted = points.size() < population;
    nursery.candidate(mean).ifPresent(generation::add);
    return List.copyOf(generation);
  }

  /** At a generation's end it returns its mean, or else its best sample. */
  List<Candidate> tell() {
    if (exhausted) {
      return List.copyOf(generation);
    }
    List<Candidate> samples = generation.subList(0, population);
    List<Candidate> ranked = samples.stream().sorted(Candidate.best(Candidate::hope)).toList();
    if (gait == Gait.CAREFUL && retests.isEmpty()) {
      long failed = samples.stream().filter(sample -> !sample.hasPassed()).count();
      ranked.stream().filter(Candidate::hasPassed).limit(failed).forEach(retests::add);
      if (!retests.isEmpty()) {
        return List.of();
      }
    }
    retests.clear();
    strategy.tell(points, samples.stream().mapToDouble(Candidate::hope).toArray());
    List<Candidate> best = ranked.subList(0, population / 5);
    ascent.add(best.stream().mapToDouble(Candidate::hope).reduce(0, Double::sum) / best.size());
    return List.of(generation.size() > population ? generation.get(population) : best.get(0));
  }

  private static double[] reflected(double[] point) {
    return Arrays.stream(point).map(Genes::reflect).toArray();
  }
}
