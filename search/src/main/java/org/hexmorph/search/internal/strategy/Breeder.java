package org.hexmorph.search.internal.strategy;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.MonteCarloSelector;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.space.Genes;

/**
 * Makes new candidates, at random or by one Jenetics generation, and gives them their ids. It never
 * makes the same parameters twice, so all of a set's seeds pool under one id.
 */
final class Breeder {
  static final int BROOD = 56;

  /** So many of a brood are run whatever is expected of them, or a wrong guess would never show. */
  private static final int UNSCREENED = 16;

  private static final double STEERING_CHANCE = 0.9;

  /** A space of up to this many combinations is gone through in order. */
  private static final int SMALL_SPACE = 2000;

  /** Runs happen between propose and accept, so the engine's evaluator only marks the children. */
  private static final double UNTESTED = -1;

  /** After so many misses in a row, no untried set is left to be found. */
  private static final int ATTEMPTS = 5000;

  final Genes genes;

  private final Blueprint plan;
  private final TriedSets tried = new TriedSets();
  private long lastId;

  /** In a small space, the combinations that have been gone through. */
  private long listed;

  Breeder(Blueprint plan) {
    genes = new Genes(plan.region(), plan.units());
    this.plan = plan;
  }

  boolean isSmall() {
    return genes.region.combinations() <= SMALL_SPACE;
  }

  List<Candidate> strangers(int count, RandomGenerator random) {
    List<Candidate> found = new ArrayList<>();
    while (isSmall() && found.size() < count && listed < genes.region.combinations()) {
      genes
          .region
          .point(genes.region.combination(listed++))
          .flatMap(this::known)
          .ifPresent(found::add);
    }
    for (int misses = 0; !isSmall() && found.size() < count && misses < ATTEMPTS; ) {
      double[] values = genes.random(random);
      genes.centreWholeGenes(values);
      Optional<Candidate> stranger = candidate(values);
      stranger.ifPresent(found::add);
      misses = stranger.isPresent() ? 0 : misses + 1;
    }
    if (lastId == 0) {
      throw new InputException(
          "Hardly any combination of the fixed and varied values is valid; keep X below Y and R below Ro, under every condition too.");
    }
    return found;
  }

  /** Up to a brood of children, most of whom are steered once their whole numbers are settled. */
  List<Candidate> children(
      Collection<Candidate> parents,
      ToDoubleFunction<Candidate> fitness,
      Breeding breeding,
      GrowthModel.Guide guide,
      RandomGenerator random) {
    if (isSmall() || parents.isEmpty()) {
      return List.of();
    }
    // Born afresh in every call, so that the engine's age limit never removes a champion.
    ISeq<Phenotype<DoubleGene, Double>> population =
        parents.stream()
            .map(parent -> Phenotype.of(genotype(parent.genes), 1, fitness.applyAsDouble(parent)))
            .collect(ISeq.toISeq());
    List<Map.Entry<double[], Double>> bred = new ArrayList<>();
    for (Phenotype<DoubleGene, Double> child :
        RandomRegistry.with(
                random, registered -> engine(breeding).evolve(EvolutionStart.of(population, 1)))
            .population()) {
      double[] values = genes(child);
      genes.centreWholeGenes(values);
      if (random.nextDouble() < STEERING_CHANCE) {
        guide.steering().accept(values);
      }
      bred.add(Map.entry(values, guide.promise().applyAsDouble(values)));
    }
    bred.subList(UNSCREENED, bred.size())
        .sort(Map.Entry.<double[], Double>comparingByValue().reversed());
    List<Candidate> children = new ArrayList<>();
    for (int i = 0; i < bred.size() && children.size() < BROOD; i++) {
      candidate(bred.get(i).getKey()).ifPresent(children::add);
    }
    children.forEach(child -> child.bred = true);
    return children;
  }

  private Engine<DoubleGene, Double> engine(Breeding breeding) {
    return new Engine.Builder<DoubleGene, Double>(
            population ->
                population
                    .map(child -> child.isEvaluated() ? child : child.withFitness(UNTESTED))
                    .asISeq(),
            genotype(new double[genes.length()]))
        .executor(Runnable::run)
        .populationSize(breeding.bredForEachRun() * BROOD)
        .offspringFraction(1)
        .offspringSelector(
            breeding.tournament() > 1
                ? new TournamentSelector<>(breeding.tournament())
                : new MonteCarloSelector<>())
        .alterers(new NeighbourhoodCrossover(breeding), new StepMutator(breeding))
        .build();
  }

  /** A candidate with exactly these parameters, unless they have been tried. */
  Optional<Candidate> known(Parameters set) {
    return register(genes.encode(set), set);
  }

  /** A stored set as a candidate again, which goes by its stored score. */
  Candidate revive(Result result) {
    Candidate candidate =
        new Candidate(
            result.id(), genes.encode(result.parameters()), result.parameters(), result.niche());
    candidate.runs = result.runs();
    return candidate;
  }

  void remember(long id, double[] coordinates) {
    if (id <= lastId) {
      tried.add(id, coordinates);
    }
  }

  void continueAfter(long id) {
    lastId = id;
  }

  private Optional<Candidate> candidate(double[] values) {

    return genes.decode(values).flatMap(set -> register(values, set));
  }

  private Optional<Candidate> register(double[] values, Parameters set) {
    if (tried.contains(genes.region.coordinates(set)) || !plan.canJudge(set)) {
      return Optional.empty();
    }
    tried.add(++lastId, genes.region.coordinates(set));
    // A few sets that the user has listed are each a regime of their own.
    return Optional.of(
        new Candidate(
            lastId,
            values,
            set,
            genes.region.combinations() <= Island.SIZE ? -lastId : genes.niche(set)));
  }

  void save(DataOutput out) throws IOException {
    out.writeLong(lastId);
    out.writeLong(listed);
  }

  void restore(DataInput in) throws IOException {
    lastId = in.readLong();
    listed = in.readLong();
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
