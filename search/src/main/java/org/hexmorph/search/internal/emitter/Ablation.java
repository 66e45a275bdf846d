package org.hexmorph.search.internal.emitter;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;

/**
 * Takes terms away from the sets of higher rungs that lead this one, and tests what is left. So a
 * term that a set does not need is dropped, and a basin that was found with a term is no credit to
 * that term.
 */
public final class Ablation implements Emitter {
  private static final long serialVersionUID = 1;

  /**
   * A set that is still in doubt after so many seeds stands high enough to hold its own in the
   * race.
   */
  private static final int MOST_SEEDS = 100;

  private final ArrayList<Candidate> underWay = new ArrayList<>();

  /** The score of this rung's own champion. */
  private double toBeat;

  @Override
  public List<Candidate> ask(CandidateFactory factory, Archive archive, RandomGenerator random) {
    toBeat =
        archive.champions().stream()
            .filter(set -> factory.surplusTerms(set) == 0)
            .findFirst()
            .map(Candidate::mean)
            .orElse(0.0);
    if (underWay.isEmpty()) {
      archive.champions().stream()
          .filter(set -> factory.surplusTerms(set) > 0 && set.isConfirmed() && set.mean() > toBeat)
          .forEach(set -> factory.fitted(set, random).ifPresent(underWay::add));
    }
    return List.copyOf(underWay);
  }

  /** No archive hears of a set before that, where lucky newcomers would crowd it out. */
  @Override
  public List<Candidate> tell(List<Candidate> tried) {
    List<Candidate> done =
        tried.stream()
            .filter(
                set -> set.seeds() >= MOST_SEEDS || (set.isRetested() && set.hopedMean() <= toBeat))
            .toList();
    underWay.removeAll(done);
    return done;
  }
}
