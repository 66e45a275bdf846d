package org.hexmorph.search.internal.emitter;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;

/**
 * Chooses survivors by another selector, in two pools. Retested sets have places of their own, or
 * lucky newcomers would crowd them all out.
 */
record RetestedAndNewcomers(Selector<DoubleGene, Fitness> within, int newcomers)
    implements Selector<DoubleGene, Fitness> {
  @Override
  public ISeq<Phenotype<DoubleGene, Fitness>> select(
      Seq<Phenotype<DoubleGene, Fitness>> population, int count, Optimize optimize) {
    return pool(population, true, count - newcomers, optimize)
        .append(pool(population, false, newcomers, optimize));
  }

  private ISeq<Phenotype<DoubleGene, Fitness>> pool(
      Seq<Phenotype<DoubleGene, Fitness>> population,
      boolean retested,
      int places,
      Optimize optimize) {
    ISeq<Phenotype<DoubleGene, Fitness>> pool =
        population.stream()
            .filter(member -> member.fitness().set().isRetested() == retested)
            .collect(ISeq.toISeq());
    return pool.isEmpty() ? pool : within.select(pool, Math.min(places, pool.size()), optimize);
  }
}
