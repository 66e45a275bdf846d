package org.hexmorph.search.internal.strategy;

import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Mutator;
import io.jenetics.MutatorResult;
import java.util.random.RandomGenerator;

/** Steps of every size, mostly long, reflected at the bounds, for a landscape of slivers. */
public final class StepMutator extends Mutator<DoubleGene, Double> {

  private static final double MOVE_CHANCE = 0.6;

  /** Lets a switch flip, or a gene leave a plateau. */
  private static final double REDRAW_CHANCE = 0.03;

  private final Breeding breeding;

  StepMutator(Breeding breeding) {
    super(1);
    this.breeding = breeding;
  }

  @Override
  protected MutatorResult<Chromosome<DoubleGene>> mutate(
      Chromosome<DoubleGene> chromosome, double chance, RandomGenerator random) {
    double shortness = random.nextDouble();
    double step =
        breeding.longestStep()
            * StrictMath.pow(
                breeding.shortestStep() / breeding.longestStep(), shortness * shortness);
    int certain = random.nextInt(chromosome.length());
    DoubleGene[] genes = new DoubleGene[chromosome.length()];
    for (int i = 0; i < genes.length; i++) {
      double value = chromosome.get(i).doubleValue();
      double draw = random.nextDouble();
      if (draw < REDRAW_CHANCE) {
        value = random.nextDouble();
      } else if (draw < MOVE_CHANCE || i == certain) {
        value = reflect(value + step * random.nextGaussian());
      }
      genes[i] = DoubleGene.of(value, 0, 1);
    }
    return new MutatorResult<>(DoubleChromosome.of(genes), genes.length);
  }

  public static double reflect(double value) {
    return Math.min(Math.nextDown(1.0), Math.abs(Math.IEEEremainder(value, 2)));
  }
}
