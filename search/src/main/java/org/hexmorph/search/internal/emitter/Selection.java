package org.hexmorph.search.internal.emitter;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.io.Serializable;
import java.util.List;
import org.hexmorph.search.internal.race.Candidate;

/**
 * The fitness of a population's members, and Jenetics' selectors of its survivors and its parents.
 */
public abstract class Selection implements Serializable {
  private static final long serialVersionUID = 1;

  public static Selection ofHighestScore(Population.Task task) {
    return new ScoreSelection(task);
  }

  /**
   * NSGA-II.
   *
   * @param measured whether any aim is a measure, which means nothing in a run that fails
   */
  public static Selection ofFront(boolean measured) {
    return new FrontSelection(measured);
  }

  abstract ISeq<Phenotype<DoubleGene, Fitness>> phenotypes(List<Candidate> sets);

  abstract ISeq<Phenotype<DoubleGene, Fitness>> survivors(
      ISeq<Phenotype<DoubleGene, Fitness>> population);

  abstract ISeq<Phenotype<DoubleGene, Fitness>> parents(
      ISeq<Phenotype<DoubleGene, Fitness>> population, int count);
}
