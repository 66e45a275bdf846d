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

  /** The first generations fall below their start, while the samples are still scattered. */
  private static final int YOUTH = 8;

  /** The samples within which its level must rise by the gain. */
  private static final int PATIENCE = 600;

  /** Few samples move fast; where scores are mostly luck, it takes more. */
  private static final int POPULATION = 25;

  private static final int NOISY_POPULATION = 60;

  private static final double GAIN = 1.015;
  private static final double SMOOTHING = 0.25;
  private static final int REDRAWS = 20;

  private final Cmaes strategy;
  private final long origin;
  private final boolean steady;
  private final int population;
  private final List<double[]> points = new ArrayList<>();
  private final Plateau plateau = new Plateau(GAIN);

  /** A running mean of the scores of the samples that it has followed, and the highest so far. */
  private double level;

  private double highest;
  private boolean over;

  Climb(Candidate start, double deviation, boolean steady) {
    this.steady = steady;
    population = steady ? POPULATION : NOISY_POPULATION;
    strategy = new Cmaes(start.genes, deviation, true);
    origin = start.origin;
    level = start.standing();
    highest = level;
  }

  /** Whether it has stalled, or has never come up to a level. */
  boolean isOver(double least) {
    return over || highest < least;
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
    over = asked.size() < population; // Nearly all around it has been tried.
    nursery.candidate(mean, origin).ifPresent(asked::add);
    return asked;
  }

  /** Returns its mean, or else its best sample. */
  List<Candidate> tell(List<Candidate> tried) {
    if (over) {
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
    over = strategy.generation() >= YOUTH && plateau.isReachedAt(level, PATIENCE / population);
    return List.of(tried.size() > population ? tried.get(population) : best.get(0));
  }

  private static double[] reflected(double[] point) {
    return Arrays.stream(point).map(Genes::reflect).toArray();
  }
}
