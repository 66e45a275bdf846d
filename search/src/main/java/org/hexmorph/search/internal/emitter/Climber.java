package org.hexmorph.search.internal.emitter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Climbs from a set of the archive by CMA-ES, and from another when it stalls. It nominates the
 * means that it passes through, which average its samples' luck away.
 */
public final class Climber implements Emitter {
  private static final long serialVersionUID = 1;

  /** A climb is given up for a start that is this many times as good. */
  private static final double OUTCLASSED = 1.3;

  /** First deviations lie between these, in genes: some climbs polish a peak, and some leave it. */
  private static final double NARROWEST = 0.05;

  private static final double WIDEST = 0.12;

  /** How much each earlier climb from an origin counts against it. */
  private static final double AVERSION = 0.5;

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
    Map<Long, Integer> climbs = nursery.records.climbs;
    ToDoubleFunction<Candidate> appeal =
        set -> set.standing() / (1 + AVERSION * Math.sqrt(climbs.getOrDefault(set.origin, 0)));
    Candidate start =
        archive.elites().stream()
            .filter(Candidate::isRetested)
            .min(Candidate.best(appeal))
            .orElse(null);
    if (start == null) {
      return List.of();
    }
    if (climb == null || climb.isOver(appeal.applyAsDouble(start) / OUTCLASSED)) {
      climbs.merge(start.origin, 1, Integer::sum);
      climb = new Climb(start, NARROWEST + (WIDEST - NARROWEST) * random.nextDouble(), steady);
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
