package org.hexmorph.search.internal.emitter;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.MonteCarloSelector;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Candidate;

/**
 * One generation of Jenetics' engine. Its children are run afterwards, with the rest of a batch.
 * Parents are drawn by chance, since only the fittest sets are offered as parents.
 */
final class Breeding {
  static final int BROOD = 48;

  /** The engine wants a fitness for everyone, which nothing reads. */
  private static final double UNREAD = 0;

  private Breeding() {}

  /** The genes of a brood of children, each of several parents. */
  static List<double[]> children(List<Candidate> parents, RandomGenerator random) {
    if (parents.isEmpty()) {
      return List.of();
    }
    Engine<DoubleGene, Double> engine =
        new Engine.Builder<DoubleGene, Double>(
                population -> population.map(child -> child.withFitness(UNREAD)).asISeq(),
                genotype(parents.get(0).genes))
            .executor(Runnable::run)
            .populationSize(BROOD)
            .offspringFraction(1)
            .offspringSelector(new MonteCarloSelector<>())
            .alterers(new PoolCrossover().andThen(new StepMutator()))
            .build();
    ISeq<Phenotype<DoubleGene, Double>> population =
        parents.stream()
            .map(parent -> Phenotype.of(genotype(parent.genes), 1, UNREAD))
            .collect(ISeq.toISeq());
    return RandomRegistry.with(
            random, registered -> engine.evolve(EvolutionStart.of(population, 1)))
        .population()
        .stream()
        .map(Breeding::genes)
        .toList();
  }

  static double[] genes(Phenotype<DoubleGene, Double> individual) {
    return individual.genotype().chromosome().as(DoubleChromosome.class).toArray();
  }

  static Genotype<DoubleGene> genotype(double[] values) {
    return Genotype.of(
        DoubleChromosome.of(
            Arrays.stream(values).mapToObj(value -> DoubleGene.of(value, 0, 1)).toList()));
  }
}
