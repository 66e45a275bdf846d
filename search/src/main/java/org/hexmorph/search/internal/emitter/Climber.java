package org.hexmorph.search.internal.emitter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.emitter.Climb.Gait;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Makes one climb by CMA-ES after another: boldly from the archive's best set, carefully once that
 * stalls, and then from other finds until one leads higher. It nominates the means that it passes
 * through, which average its samples' luck away.
 */
public final class Climber implements Emitter {
  private static final long serialVersionUID = 1;

  /** Its claim on the work. Until there is a find, most slopes are false. */
  private static final double WEIGHT = 6;

  private static final double WEIGHT_BEFORE_A_FIND = 0.15;

  private final boolean steady;
  private final Trailheads trailheads = new Trailheads();
  private @Nullable Climb climb;

  /** The best set when the last careful climb ended. */
  private @Nullable Candidate polished;

  /** Under a steady objective, one run says nearly all about a set. */
  public Climber(boolean steady) {
    this.steady = steady;
  }

  @Override
  public List<Candidate> ask(Nursery nursery, Archive archive, RandomGenerator random) {
    List<Candidate> elites = archive.elites().stream().filter(Candidate::isRetested).toList();
    if (elites.isEmpty()) {
      return List.of();
    }
    if (climb == null || !climb.canGoOn()) {
      climb = next(elites);
    }
    return climb.ask(nursery, random);
  }

  private Climb next(List<Candidate> elites) {
    Candidate best = elites.get(0);
    if (climb == null || !best.hasPassed()) {
      return from(best, Gait.BOLD);
    }
    if (climb.gait == Gait.CAREFUL) {
      polished = best;
      trailheads.add(best);
    }
    return best.equals(polished)
        ? from(trailheads.farthest(elites).orElse(best), Gait.BOLD)
        : from(best, Gait.CAREFUL);
  }

  private Climb from(Candidate start, Gait gait) {
    trailheads.add(start);
    return new Climb(start, steady, gait);
  }

  @Override
  public double weight(Archive archive) {
    return archive.hasFind() ? WEIGHT : WEIGHT_BEFORE_A_FIND;
  }

  @Override
  public List<Candidate> tell(List<Candidate> tried) {
    return requireNonNull(climb).tell();
  }
}
