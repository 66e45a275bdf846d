package org.hexmorph.search.internal.strategy;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Breeds a parent with its nearest fellow parents. Their mean averages their luck away, and their
 * scatter gives the direction of a step, so that steps run along a thin and slanted region.
 */
record NeighbourhoodCrossover(Breeding breeding) implements Alterer<DoubleGene, Double> {
  private static final int AVERAGED = 4;
  private static final double STEP_CHANCE = 0.7;
  private static final double LONGEST_STEP = 1.2;

  @Override
  public AltererResult<DoubleGene, Double> alter(
      Seq<Phenotype<DoubleGene, Double>> parents, long generation) {
    RandomGenerator random = RandomRegistry.random();
    List<double[]> pool = parents.stream().map(Breeder::genes).toList();
    IdentityHashMap<Genotype<DoubleGene>, List<double[]>> neighbourhoods = new IdentityHashMap<>();
    ISeq<Phenotype<DoubleGene, Double>> children =
        parents
            .map(
                parent -> {
                  List<double[]> near =
                      neighbourhoods.computeIfAbsent(
                          parent.genotype(), known -> nearest(Breeder.genes(parent), pool));
                  return Phenotype.<DoubleGene, Double>of(
                      Breeder.genotype(child(near, random)), generation);
                })
            .asISeq();
    return new AltererResult<>(children, children.size());
  }

  /** The parent comes first. Fit parents were selected several times, and so weigh more. */
  private List<double[]> nearest(double[] parent, List<double[]> pool) {
    return pool.stream()
        .sorted(Comparator.comparingDouble(other -> MathArrays.distance(parent, other)))
        .limit((long) Math.ceil(breeding.neighbours() * pool.size()))
        .toList();
  }

  private double[] child(List<double[]> near, RandomGenerator random) {
    double[] child = near.get(0).clone();
    if (random.nextDouble() < breeding.meanChance()) {
      for (int n = 2; n <= AVERAGED; n++) {
        move(child, 1.0 / n, near.get(random.nextInt(near.size())), child);
      }
    }
    if (random.nextDouble() < STEP_CHANCE) {
      double length = LONGEST_STEP * random.nextDouble() / Math.sqrt(2 * AVERAGED);
      for (int n = 0; n < AVERAGED; n++) {
        move(
            child,
            length * random.nextGaussian(),
            near.get(random.nextInt(near.size())),
            near.get(random.nextInt(near.size())));
      }
    }
    return Arrays.stream(child).map(StepMutator::reflect).toArray();
  }

  private static void move(double[] genes, double share, double[] to, double[] from) {
    Arrays.setAll(genes, i -> genes[i] + share * (to[i] - from[i]));
  }
}
