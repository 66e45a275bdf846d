package org.hexmorph.search.internal.race;

import java.util.List;
import java.util.Optional;
import org.hexmorph.search.Result;

/** Niches by parameters, which all race for the first ranks. */
public class ParameterNiches extends Archive {
  private static final long serialVersionUID = 1;
  static final int SEEDS = 12;

  /**
   * Many challengers are tested, and each several times, so the lead must be of so many standard
   * errors.
   */
  private static final double DEVIATIONS = 3;

  private final boolean steady;

  /** Under a steady objective, one run says nearly all about a set, and few need more. */
  public ParameterNiches(boolean steady) {
    this.steady = steady;
  }

  @Override
  public long niche(Result result) {
    return result.niche();
  }

  /**
   * The best of the given sets ranks above every set that has not beaten it in a test, and below
   * every one that has. Scores are at most 1, so each such tier adds 1.
   */
  @Override
  public Grounds grounds(Candidate set) {
    Optional<Candidate> holder =
        kept().stream()
            .filter(one -> one.given && one.blocks > 0)
            .min(Candidate.best(Candidate::mean));
    int tier =
        holder
            .map(given -> given.equals(set) ? 1 : beats(set.known, given.known) ? 2 : 0)
            .orElse(0);
    return Grounds.of(tier + set.penalisedMean());
  }

  private static boolean beats(Candidate.Evidence one, Candidate.Evidence other) {
    return one.mean() - other.mean() > DEVIATIONS * Math.sqrt(one.variance() + other.variance());
  }

  @Override
  public int mostRevived() {
    return SEEDS;
  }

  @Override
  public List<Candidate> due(int breadth) {
    return Race.due(kept(), Integer.MAX_VALUE, SEEDS * breadth);
  }

  /** Until something has been found, there is little worth confirming. */
  @Override
  public double shareOfWork() {
    return !hasFind() ? 0.05 : steady ? 0.12 : 0.3;
  }
}
