package org.hexmorph.search.internal.emitter;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.Seq;
import java.util.List;
import org.hexmorph.search.internal.race.Candidate;

/**
 * What Jenetics compares: a set's real, penalised score, or its place among several aims.
 *
 * @param values more is better in each, and the first decides where one must
 * @param tieBreak more is better too
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
record Fitness(Candidate set, double[] values, long tieBreak) implements Comparable<Fitness> {
  static Phenotype<DoubleGene, Fitness> phenotype(Candidate set, long tieBreak, double... values) {
    return Phenotype.of(Breeding.genotype(set.genes), 1, new Fitness(set, values, tieBreak));
  }

  static List<Candidate> sets(Seq<Phenotype<DoubleGene, Fitness>> population) {
    return population.stream().map(member -> member.fitness().set).toList();
  }

  @Override
  public int compareTo(Fitness other) {
    int order = Double.compare(values[0], other.values[0]);
    return order != 0 ? order : Long.compare(tieBreak, other.tieBreak);
  }
}
