package org.hexmorph.search.internal.strategy;

import com.google.common.hash.BloomFilter;
import com.google.common.hash.Funnel;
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
import java.util.stream.IntStream;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.space.Genes;
import org.hexmorph.search.internal.space.Tune;

/**
 * Makes new candidates, at random or by one Jenetics generation, and gives them their ids. It never
 * makes the same parameters twice, so all of a set's seeds pool under one id.
 */
final class Breeder {
  static final int BROOD = (int) Tune.d("brood", 64);

  /** A space of up to this many combinations is gone through in order. */
  private static final int SMALL_SPACE = 2000;

  /** Runs happen between propose and accept, so the engine's evaluator only marks the children. */
  private static final double UNTESTED = -1;

  /** After so many misses in a row, no untried set is left to be found. */
  private static final int ATTEMPTS = 5000;

  /** The filter takes 15 MB. It may pass over an untried set, which is harmless and repeatable. */
  private static final int EXPECTED_SETS = 16_000_000;

  final Genes genes;
  private final Engine<DoubleGene, Double> engine;
  private final BloomFilter<double[]> tried;
  private long lastId;

  /** In a small space, the combinations that have been gone through. */
  private long listed;

  private Breeder(Blueprint plan, Selector<DoubleGene, Double> selector, int children) {
    genes = new Genes(plan.region(), plan.units());
    Funnel<double[]> funnel =
        (values, sink) -> Arrays.stream(values).forEach(value -> sink.putDouble(value + 0.0));
    tried =
        isSmall()
            ? BloomFilter.create(funnel, SMALL_SPACE, 1e-12)
            : BloomFilter.create(funnel, EXPECTED_SETS);
    engine =
        new Engine.Builder<DoubleGene, Double>(
                population ->
                    population
                        .map(child -> child.isEvaluated() ? child : child.withFitness(UNTESTED))
                        .asISeq(),
                genotype(new double[genes.length()]))
            .executor(Runnable::run)
            .populationSize(children)
            .offspringFraction(1)
            .offspringSelector(selector)
            .alterers(new NeighbourhoodCrossover(), new SmallStepMutator())
            .build();
  }

  /** It breeds more children than are run, for a forecast to choose from. */
  static Breeder favouringTheFit(Blueprint plan) {
    return new Breeder(
        plan, new TournamentSelector<>((int) Tune.d("tour", 4)), (int) (Tune.d("over", 3) * BROOD));
  }

  static Breeder favouringNone(Blueprint plan) {
    return new Breeder(plan, new MonteCarloSelector<>(), BROOD);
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
      Optional<Candidate> stranger = candidate(genes.random(random));
      stranger.ifPresent(found::add);
      misses = stranger.isPresent() ? 0 : misses + 1;
    }
    if (lastId == 0) {
      throw new InputException(
          "Hardly any combination of the fixed and varied values is valid; keep X below Y and R below Ro.");
    }
    return found;
  }

  /** Up to a brood of children: those of whom most is expected. */
  List<Candidate> children(
      Collection<Candidate> parents,
      ToDoubleFunction<Candidate> fitness,
      ToDoubleFunction<double[]> forecast,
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
        RandomRegistry.with(random, registered -> engine.evolve(EvolutionStart.of(population, 1)))
            .population()) {
      double[] values = genes(child);
      genes.centreSwitches(values);
      bred.add(Map.entry(values, forecast.applyAsDouble(values)));
    }
    int free = (int) (Tune.d("free", 0.0) * BROOD);
    bred.subList(free, bred.size()).sort(Map.Entry.<double[], Double>comparingByValue().reversed());
    List<Candidate> children = new ArrayList<>();
    for (int i = 0; i < bred.size() && children.size() < BROOD; i++) {
      candidate(bred.get(i).getKey()).ifPresent(children::add);
    }
    return children;
  }

  /** The middle of some sets, unless it has been tried. */
  Optional<Candidate> centre(List<Candidate> sets) {
    return isSmall() || sets.size() < 2
        ? Optional.empty()
        : candidate(
            IntStream.range(0, genes.length())
                .mapToDouble(
                    i ->
                        sets.stream().mapToDouble(set -> set.genes[i]).reduce(0, Double::sum)
                            / sets.size())
                .toArray());
  }

  /** A candidate with exactly these parameters, unless they have been tried. */
  Optional<Candidate> known(Parameters set) {
    return register(genes.encode(set), set);
  }

  /** A stored set as a candidate again, which goes by its stored score. */
  Candidate revive(Result result, int runsPerSeed) {
    Candidate candidate =
        new Candidate(
            result.id(), genes.encode(result.parameters()), result.parameters(), result.niche());
    candidate.seeds = result.runs() / runsPerSeed;
    return candidate;
  }

  void remember(long id, double[] coordinates) {
    if (id <= lastId) {
      tried.put(coordinates);
    }
  }

  void continueAfter(long id) {
    lastId = id;
  }

  private Optional<Candidate> candidate(double[] values) {
    genes.centreSwitches(values);
    return genes.decode(values).flatMap(set -> register(values, set));
  }

  private Optional<Candidate> register(double[] values, Parameters set) {
    if (!tried.put(genes.region.coordinates(set))) {
      return Optional.empty();
    }
    lastId++;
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
