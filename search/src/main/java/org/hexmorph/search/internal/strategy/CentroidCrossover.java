package org.hexmorph.search.internal.strategy;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Replaces some children by the mean of several parents, which averages their luck away. */
record CentroidCrossover(double chance) implements Alterer<DoubleGene, Double> {
  private static final int PARENTS = 4;

  @Override
  public AltererResult<DoubleGene, Double> alter(
      Seq<Phenotype<DoubleGene, Double>> parents, long generation) {
    RandomGenerator random = RandomRegistry.random();
    ISeq<Phenotype<DoubleGene, Double>> children =
        parents.stream()
            .map(
                parent ->
                    random.nextDouble() < chance
                        ? Phenotype.<DoubleGene, Double>of(centroid(parents, random), generation)
                        : parent)
            .collect(ISeq.toISeq());
    return new AltererResult<>(
        children, (int) children.stream().filter(Phenotype::nonEvaluated).count());
  }

  private static Genotype<DoubleGene> centroid(
      Seq<Phenotype<DoubleGene, Double>> parents, RandomGenerator random) {
    double[] mean = new double[parents.get(0).genotype().geneCount()];
    for (int n = 0; n < PARENTS; n++) {
      double[] genes =
          parents
              .get(random.nextInt(parents.size()))
              .genotype()
              .chromosome()
              .as(DoubleChromosome.class)
              .toArray();
      Arrays.setAll(mean, i -> mean[i] + genes[i] / PARENTS);
    }
    return Breeder.genotype(mean);
  }
}
