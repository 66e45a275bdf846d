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

  /** Few samples move fast; where scores are mostly luck, it takes more. */
  private static final int POPULATION = 30;

  private static final int NOISY_POPULATION = 60;

  private static final double SIDELINE = 0.15;

  /** How much each earlier climb from an origin counts against it. */
  private final double aversion;

  private final int population;

  private @Nullable Climb climb;

  private Climber(double aversion, boolean steady) {
    this.aversion = aversion;
    population = steady ? POPULATION : NOISY_POPULATION;
  }

  /** It always starts from the best set. */
  public static Climber faithful(boolean steady) {
    return new Climber(0, steady);
  }

  /** It prefers a set whose kin have not been climbed from. */
  public static Climber roaming(boolean steady) {
    return new Climber(0.5, steady);
  }

  @Override
  public List<Candidate> ask(Nursery nursery, Archive archive, RandomGenerator random) {
    Map<Long, Integer> climbs = nursery.records.climbs;
    ToDoubleFunction<Candidate> appeal =
        set -> set.standing() / (1 + aversion * Math.sqrt(climbs.getOrDefault(set.origin, 0)));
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
      climb = new Climb(start, NARROWEST + (WIDEST - NARROWEST) * random.nextDouble(), population);
    }
    return climb.ask(nursery, random);
  }

  /** It pays least before there is a find. */
  @Override
  public double weight(Archive archive) {
    return archive.hasFind() ? 1 : SIDELINE;
  }

  @Override
  public List<Candidate> tell(List<Candidate> tried) {
    return requireNonNull(climb).tell(tried);
  }
}
