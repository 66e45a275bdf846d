package org.hexmorph.search.internal.emitter;

import io.jenetics.DoubleGene;
import io.jenetics.MonteCarloSelector;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.ext.moea.Pareto;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.race.Front;
import org.hexmorph.search.internal.space.Genes;

/** Selects by NSGA-II, on reliability and the aims. */
final class FrontSelection extends Selection {
  private static final long serialVersionUID = 1;
  private static final int RETESTED = 28;
  private static final int NEWCOMERS = 12;

  /**
   * The members that breed together. A front runs through basins, and the mean of sets from several
   * lies in none.
   */
  private static final int MATES = 8;

  private final boolean measured;

  FrontSelection(boolean measured) {
    this.measured = measured;
  }

  @Override
  ISeq<Phenotype<DoubleGene, Fitness>> phenotypes(List<Candidate> sets) {
    return sets.stream()
        .filter(set -> Front.isDefined(set) && (!measured || set.hasPassed()))
        .map(set -> Fitness.phenotype(set, -set.id, Front.point(set, true)))
        .collect(ISeq.toISeq());
  }

  @Override
  ISeq<Phenotype<DoubleGene, Fitness>> survivors(ISeq<Phenotype<DoubleGene, Fitness>> population) {
    return new RetestedAndNewcomers(FrontSelection::frontByFront, NEWCOMERS)
        .select(population, RETESTED + NEWCOMERS, Optimize.MAXIMUM);
  }

  /**
   * Jenetics works crowding out over all that it is given. Dominated sets would then pass for
   * neighbours, and hide the ends of the front, so it is given one front at a time.
   */
  private static ISeq<Phenotype<DoubleGene, Fitness>> frontByFront(
      Seq<Phenotype<DoubleGene, Fitness>> population, int count, Optimize optimize) {
    Comparator<Fitness> dominance = (one, other) -> Pareto.dominance(one.values(), other.values());
    Selector<DoubleGene, Fitness> nsga =
        new NSGA2Selector<>(
            dominance,
            (one, other, aim) -> Double.compare(one.values()[aim], other.values()[aim]),
            (one, other, aim) -> one.values()[aim] - other.values()[aim],
            fitness -> fitness.values().length);
    int[] ranks = Pareto.rank(population.map(Phenotype::fitness), dominance);
    ISeq<Phenotype<DoubleGene, Fitness>> chosen = ISeq.empty();
    for (int rank = 0; chosen.size() < count; rank++) {
      int wanted = rank;
      ISeq<Phenotype<DoubleGene, Fitness>> front =
          IntStream.range(0, ranks.length)
              .filter(i -> ranks[i] == wanted)
              .mapToObj(population::get)
              .collect(ISeq.toISeq());
      chosen =
          chosen.append(
              nsga.select(front, Math.min(front.size(), count - chosen.size()), optimize));
    }
    return chosen;
  }

  /** One member by chance, and those whose genes are nearest to its own. */
  @Override
  ISeq<Phenotype<DoubleGene, Fitness>> parents(
      ISeq<Phenotype<DoubleGene, Fitness>> population, int count) {
    Selector<DoubleGene, Fitness> byChance = new MonteCarloSelector<>();
    double[] centre = byChance.select(population, 1, Optimize.MAXIMUM).get(0).fitness().set().genes;
    return byChance.select(
        population.stream()
            .sorted(
                Comparator.comparingDouble(
                    member -> Genes.squaredDistance(centre, member.fitness().set().genes)))
            .limit(MATES)
            .collect(ISeq.toISeq()),
        count,
        Optimize.MAXIMUM);
  }
}
