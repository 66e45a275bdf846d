package org.hexmorph.search.internal.emitter;

import io.jenetics.Alterer;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Makes children from the parents that one of Jenetics' selectors chooses. They get their fitness
 * once their batch is back.
 */
final class Breeding {
  static final int BROOD = 48;
  private static final Alterer<DoubleGene, Fitness> ALTERERS =
      new PoolCrossover().andThen(new StepMutator());

  private Breeding() {}

  /** The genes of a brood. Jenetics draws from the search's own generator meanwhile. */
  static List<double[]> children(
      ISeq<Phenotype<DoubleGene, Fitness>> population,
      Selector<DoubleGene, Fitness> parents,
      RandomGenerator random) {
    if (population.isEmpty()) {
      return List.of();
    }
    return RandomRegistry.with(
            random,
            registered -> ALTERERS.alter(parents.select(population, BROOD, Optimize.MAXIMUM), 1))
        .population()
        .stream()
        .map(Breeding::genes)
        .toList();
  }

  static double[] genes(Phenotype<DoubleGene, Fitness> individual) {
    return individual.genotype().chromosome().as(DoubleChromosome.class).toArray();
  }

  static Genotype<DoubleGene> genotype(double[] values) {
    return Genotype.of(
        DoubleChromosome.of(
            Arrays.stream(values).mapToObj(value -> DoubleGene.of(value, 0, 1)).toList()));
  }
}
