package org.hexmorph.search.internal.strategy;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.MonteCarloSelector;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.space.Genes;

/** Makes new candidates, at random or by one Jenetics generation, and gives them their ids. */
final class Breeder {
  static final int BROOD = 64;

  /** Runs happen between propose and accept, so the engine's evaluator only marks the children. */
  private static final double UNTESTED = -1;

  private static final int ATTEMPTS = 1000;

  final Genes genes;
  private final Engine<DoubleGene, Double> engine;
  long lastId;

  private Breeder(Space space, Selector<DoubleGene, Double> selector) {
    genes = new Genes(space);
    engine =
        new Engine.Builder<DoubleGene, Double>(
                population ->
                    population
                        .map(child -> child.isEvaluated() ? child : child.withFitness(UNTESTED))
                        .asISeq(),
                genotype(new double[genes.length()]))
            .executor(Runnable::run)
            .populationSize(BROOD)
            .offspringFraction(1)
            .offspringSelector(selector)
            .alterers(new CentroidCrossover(0.7), new SmallStepMutator())
            .build();
  }

  static Breeder favouringTheFit(Space space) {
    return new Breeder(space, new TournamentSelector<>(4));
  }

  static Breeder favouringNone(Space space) {
    return new Breeder(space, new MonteCarloSelector<>());
  }

  List<Candidate> strangers(int count, RandomGenerator random) {
    List<Candidate> found =
        Stream.generate(() -> genes.random(random))
            .limit((long) ATTEMPTS * count)
            .flatMap(this::candidate)
            .limit(count)
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "Hardly any point of --set and --vary is valid; keep X below Y and R below Ro.");
    }
    return found;
  }

  List<Candidate> children(
      Collection<Candidate> parents, ToDoubleFunction<Candidate> fitness, RandomGenerator random) {
    // Born afresh in every call, so that the engine's age limit never removes a champion.
    ISeq<Phenotype<DoubleGene, Double>> population =
        parents.stream()
            .map(parent -> Phenotype.of(genotype(parent.genes), 1, fitness.applyAsDouble(parent)))
            .collect(ISeq.toISeq());
    return RandomRegistry.with(
            random, registered -> engine.evolve(EvolutionStart.of(population, 1)))
        .population()
        .stream()
        .filter(child -> child.fitness() == UNTESTED)
        .map(child -> child.genotype().chromosome().as(DoubleChromosome.class).toArray())
        .flatMap(this::candidate)
        .toList();
  }

  private Stream<Candidate> candidate(double[] values) {
    return genes
        .decode(values)
        .map(
            parameters ->
                new Candidate(++lastId, values, parameters, genes.niche(values, parameters)))
        .stream();
  }

  static Genotype<DoubleGene> genotype(double[] values) {
    return Genotype.of(
        DoubleChromosome.of(
            Arrays.stream(values).mapToObj(value -> DoubleGene.of(value, 0, 1)).toList()));
  }
}
