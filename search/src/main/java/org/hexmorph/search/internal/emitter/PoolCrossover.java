package org.hexmorph.search.internal.emitter;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.space.Genes;

/**
 * Breeds a parent with several fellow parents. Their mean averages their luck away, and their
 * scatter gives the direction of a step, so that steps run along a thin and slanted region.
 */
final class PoolCrossover implements Alterer<DoubleGene, Fitness> {

  private static final double MEAN_CHANCE = 0.6;
  private static final int AVERAGED = 4;
  private static final double STEP_CHANCE = 0.7;
  private static final double LONGEST_STEP = 1.2;

  @Override
  public AltererResult<DoubleGene, Fitness> alter(
      Seq<Phenotype<DoubleGene, Fitness>> parents, long generation) {
    RandomGenerator random = RandomRegistry.random();
    List<double[]> pool = parents.stream().map(Breeding::genes).toList();

    ISeq<Phenotype<DoubleGene, Fitness>> children =
        parents
            .map(
                parent ->
                    Phenotype.<DoubleGene, Fitness>of(
                        Breeding.genotype(child(Breeding.genes(parent), pool, random)), generation))
            .asISeq();
    return new AltererResult<>(children, children.size());
  }

  private static double[] child(double[] parent, List<double[]> pool, RandomGenerator random) {
    double[] child = parent.clone();
    if (random.nextDouble() < MEAN_CHANCE) {
      for (int n = 2; n <= AVERAGED; n++) {
        move(child, 1.0 / n, pool.get(random.nextInt(pool.size())), child);
      }
    }
    if (random.nextDouble() < STEP_CHANCE) {
      double length = LONGEST_STEP * random.nextDouble() / Math.sqrt(2 * AVERAGED);
      for (int n = 0; n < AVERAGED; n++) {
        move(
            child,
            length * random.nextGaussian(),
            pool.get(random.nextInt(pool.size())),
            pool.get(random.nextInt(pool.size())));
      }
    }
    return Arrays.stream(child).map(Genes::reflect).toArray();
  }

  private static void move(double[] genes, double share, double[] to, double[] from) {
    Arrays.setAll(genes, i -> genes[i] + share * (to[i] - from[i]));
  }
}
