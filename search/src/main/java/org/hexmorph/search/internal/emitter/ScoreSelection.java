package org.hexmorph.search.internal.emitter;

import io.jenetics.DoubleGene;
import io.jenetics.LinearRankSelector;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.TruncationSelector;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.race.Race;

/**
 * Selects by the penalised mean score: twelve retested sets and eight newcomers survive, and the
 * fitter among them breed a little more.
 */
final class ScoreSelection extends Selection {
  private static final long serialVersionUID = 1;
  static final int RETESTED = 12;
  private static final int NEWCOMERS = 8;

  /**
   * The least fit survivor's share of parenthood, beside an average one's. Scores are noisy, so it
   * is high.
   */
  private static final double LEAST_SHARE = 0.8;

  private final Population.Task task;

  ScoreSelection(Population.Task task) {
    this.task = task;
  }

  @Override
  ISeq<Phenotype<DoubleGene, Fitness>> phenotypes(List<Candidate> sets) {
    // On a sheet a first score is mostly luck, and the highest would lead to the riskiest sets.
    ToDoubleFunction<Candidate> promise =
        Race.promise(task == Population.Task.CROSS ? Race.retested(sets) : List.of());
    return sets.stream()
        .map(
            set ->
                set.isRetested()
                    ? Fitness.phenotype(set, -set.id, set.penalisedMean())
                    : Fitness.phenotype(
                        set, Long.reverse(set.id), set.penalised(promise.applyAsDouble(set))))
        .collect(ISeq.toISeq());
  }

  @Override
  ISeq<Phenotype<DoubleGene, Fitness>> survivors(ISeq<Phenotype<DoubleGene, Fitness>> population) {
    return new RetestedAndNewcomers(new TruncationSelector<>(), NEWCOMERS)
        .select(population, RETESTED + NEWCOMERS, Optimize.MAXIMUM);
  }

  @Override
  ISeq<Phenotype<DoubleGene, Fitness>> parents(
      ISeq<Phenotype<DoubleGene, Fitness>> population, int count) {
    return new LinearRankSelector<DoubleGene, Fitness>(LEAST_SHARE)
        .select(population, count, Optimize.MAXIMUM);
  }
}
