package org.hexmorph.search.internal.emitter;

import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Mutator;
import io.jenetics.MutatorResult;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.space.Genes;

/** Steps of every size, mostly long, reflected at the bounds, for a landscape of slivers. */
final class StepMutator extends Mutator<DoubleGene, Fitness> {

  private static final double MOVE_CHANCE = 0.6;

  /** Lets a switch flip, or a threshold leap to another sheet of good sets. */
  private static final double REDRAW_CHANCE = 0.08;

  private static final double SHORTEST_STEP = 0.012;
  private static final double LONGEST_STEP = 0.1;

  StepMutator() {
    super(1);
  }

  @Override
  protected MutatorResult<Chromosome<DoubleGene>> mutate(
      Chromosome<DoubleGene> chromosome, double chance, RandomGenerator random) {
    double shortness = random.nextDouble();
    double step =
        LONGEST_STEP * StrictMath.pow(SHORTEST_STEP / LONGEST_STEP, shortness * shortness);
    int certain = random.nextInt(chromosome.length());
    DoubleGene[] genes = new DoubleGene[chromosome.length()];
    for (int i = 0; i < genes.length; i++) {
      double value = chromosome.get(i).doubleValue();
      double draw = random.nextDouble();
      if (draw < REDRAW_CHANCE) {
        value = random.nextDouble();
      } else if (draw < MOVE_CHANCE || i == certain) {
        value = Genes.reflect(value + step * random.nextGaussian());
      }
      genes[i] = DoubleGene.of(value, 0, 1);
    }
    return new MutatorResult<>(DoubleChromosome.of(genes), genes.length);
  }
}
