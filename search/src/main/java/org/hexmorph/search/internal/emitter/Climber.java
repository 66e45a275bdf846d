package org.hexmorph.search.internal.emitter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Climbs by CMA-ES from the archive's best set, and again whenever it stalls or falls behind. It
 * nominates the means that it passes through, which average its samples' luck away.
 */
public final class Climber implements Emitter {
  private static final long serialVersionUID = 1;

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
    Optional<Candidate> best = archive.elites().stream().filter(Candidate::isRetested).findFirst();
    if (best.isEmpty()) {
      return List.of();
    }
    if (climb == null || !climb.canGoOn(best.get())) {
      climb = new Climb(best.get(), steady, climb == null ? Climb.Gait.BOLD : climb.nextGait());
    }
    return climb.ask(nursery, random);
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
