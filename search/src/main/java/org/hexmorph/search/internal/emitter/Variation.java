package org.hexmorph.search.internal.emitter;

import io.jenetics.MonteCarloSelector;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;

/** Breeds from the elites that the archive offers, all alike, as MAP-Elites does. */
public record Variation() implements Emitter {
  /** The children of one mating. */
  public static final int BROOD = Breeding.BROOD;

  @Override
  public List<Candidate> ask(CandidateFactory factory, Archive archive, RandomGenerator random) {
    List<Candidate> children = new ArrayList<>();
    for (List<Candidate> parents : archive.matings()) {
      List<double[]> brood =
          Breeding.children(
              parents.stream()
                  .map(set -> Fitness.phenotype(set, -set.id, set.penalisedMean()))
                  .collect(ISeq.toISeq()),
              new MonteCarloSelector<>(),
              random);
      if (!brood.isEmpty()) {
        children.addAll(factory.children(parents.get(0), brood, random));
      }
    }
    return children;
  }
}
