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

  /**
   * It follows the best fifth, and not the usual half. Most samples near a sliver fail, and
   * cheaply, so the better half would tell only what survives, and not what is better.
   */
  private static final int SAMPLES_FOR_EACH_FOLLOWED = 5;

  /**
   * It also follows every find this near the best, or it would end where finds are large and rare.
   */
  private static final double NEARLY_BEST = 0.8;

  /**
   * If more samples than this pass, its steps are needlessly short, and would shrink to a crawl.
   */
  private static final double MOST_PASSING = 0.55;

  /** The least deviation of a whole number, in its own steps. Without it, climbs freeze them. */
  private static final double MARGIN = 0.35;

  /** Flipping a switch is mostly fatal, so its wide step gets no more deviation than this. */
  private static final double WIDEST_MARGIN = 0.08;

  /** First deviations, in genes. Wide samples would all miss a sliver, and lose it for good. */
  private static final double ON_A_SLIVER = 0.035;

  private static final double ELSEWHERE = 0.08;

  /** The generations of a stint, which are enough to tell a good ridge from a poor one. */
  private static final int STINT = 16;

  /** Few samples move fast; where scores are mostly luck, it takes more. */
  private static final int POPULATION = 25;

  private static final int NOISY_POPULATION = 60;

  private static final double SMOOTHING = 0.25;
  private static final int REDRAWS = 20;

  final long origin;
  private final Cmaes strategy;
  private final boolean steady;
  private final int population;
  private final List<double[]> points = new ArrayList<>();

  /** A running mean of the scores of the samples that it has followed, and the highest so far. */
  private double level;

  private double highest;

  /** Whether nearly all around it has been tried. */
  private boolean exhausted;

  Climb(Candidate start, boolean steady) {
    this.steady = steady;
    population = steady ? POPULATION : NOISY_POPULATION;
    strategy = new Cmaes(start.genes, steady && start.hasPassed() ? ON_A_SLIVER : ELSEWHERE, true);
    origin = start.origin;
    level = start.standing();
    highest = level;
  }

  /** A stint ends early if the climb has never come up to a level. */
  boolean hasEndedAStint(double least) {
    return exhausted || highest < least || strategy.generation() % STINT == 0;
  }

  boolean canGoOn(double least) {
    return !exhausted && level >= least;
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
          .candidate(reflected(point), origin)
          .ifPresent(
              sample -> {
                asked.add(sample);
                points.add(point);
              });
    }
    exhausted = asked.size() < population;
    nursery.candidate(mean, origin).ifPresent(asked::add);
    return asked;
  }

  /** Returns its mean, or else its best sample. */
  List<Candidate> tell(List<Candidate> tried) {
    if (exhausted) {
      return tried;
    }
    List<Candidate> samples = tried.subList(0, population);
    List<Candidate> ranked = samples.stream().sorted(Candidate.best(Candidate::hope)).toList();
    double enough = NEARLY_BEST * ranked.get(0).hope();
    int finds =
        (int) ranked.stream().filter(set -> set.hasPassed() && set.hope() >= enough).count();
    int selected = population / SAMPLES_FOR_EACH_FOLLOWED;
    strategy.tell(
        points, samples.stream().mapToDouble(Candidate::hope).toArray(), Math.max(selected, finds));
    if (steady) {
      double passing = (double) samples.stream().filter(Candidate::hasPassed).count() / population;
      strategy.widen(1 + Math.max(0, passing - MOST_PASSING));
    }
    List<Candidate> best = ranked.subList(0, selected);
    level +=
        SMOOTHING
            * (best.stream().mapToDouble(Candidate::hope).reduce(0, Double::sum) / selected
                - level);
    highest = Math.max(highest, level);
    return List.of(tried.size() > population ? tried.get(population) : best.get(0));
  }

  private static double[] reflected(double[] point) {
    return Arrays.stream(point).map(Genes::reflect).toArray();
  }
}
