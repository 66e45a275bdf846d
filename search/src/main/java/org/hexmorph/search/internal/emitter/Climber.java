package org.hexmorph.search.internal.emitter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Climbs from the archive's best sets by CMA-ES, a stint at a time. It nominates the means that it
 * passes through, which average its samples' luck away.
 */
public final class Climber implements Emitter {
  private static final long serialVersionUID = 1;

  /** No time is spent on a climb, or on a set, that is below this share of the best. */
  private static final double CONTENDING = 0.5;

  /** Its claim on the work. Until there is a find, most slopes are false. */
  private static final double WEIGHT = 6;

  private static final double WEIGHT_BEFORE_A_FIND = 0.15;

  private final boolean steady;
  private @Nullable Climb climb;

  /** Under a steady objective, one run says nearly all about a set. */
  public Climber(boolean steady) {
    this.steady = steady;
  }

  @Override
  public List<Candidate> ask(Nursery nursery, Archive archive, RandomGenerator random) {
    List<Candidate> retested = archive.elites().stream().filter(Candidate::isRetested).toList();
    if (retested.isEmpty()) {
      return List.of();
    }
    double least = CONTENDING * retested.get(0).standing();
    if (climb != null && climb.hasEndedAStint(least)) {
      nursery.records.climbs.rest(climb);
      climb = null;
    }
    if (climb == null) {
      List<Candidate> leaders =
          Archive.firsts(retested, set -> set.origin).values().stream()
              .filter(set -> set.standing() >= least)
              .toList();
      climb = nursery.records.climbs.next(leaders, steady);
    }
    return climb.ask(nursery, random);
  }

  @Override
  public double weight(Archive archive) {
    return archive.hasFind() ? WEIGHT : WEIGHT_BEFORE_A_FIND;
  }

  @Override
  public List<Candidate> tell(List<Candidate> tried) {
    return requireNonNull(climb).tell(tried);
  }
}
