package org.hexmorph.bench.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.emitter.Cmaes;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.space.Genes;
import org.hexmorph.search.internal.space.NaturalUnits;

/**
 * The method that ours is compared with: CMA-ES on our genes. It starts from the best of some
 * random points, and again with a larger population whenever it stalls. Its champion wins a race
 * among the means that it passed through, so that a lucky sample cannot be it.
 */
final class Rival implements Entrant {
  private static final double EXPLORING = 0.85;
  private static final int RANDOM_POPULATIONS = 4;
  private static final int FIRST_POPULATION = 32;
  private static final int LARGEST_POPULATION = 128;
  private static final double FIRST_DEVIATION = 0.15;
  private static final int PATIENCE = 30;
  private static final int RACERS = 16;

  /** A mean, and the average score of the generation around it. */
  private record Waypoint(Parameters set, double level) {}

  private record Racer(Parameters set, DoubleSummaryStatistics scores) {}

  private final Plan plan;
  private final Genes genes;
  private final boolean active;
  private final Random random;
  private final Assay assay = new Assay();
  private final List<Waypoint> waypoints = new ArrayList<>();
  private Optional<Cmaes> climb = Optional.empty();
  private int population = FIRST_POPULATION;
  private double record;
  private int stalledFor;
  private double explored;

  Rival(Plan plan, long seed) {
    this.plan = plan;
    NaturalUnits ours = Objectives.units(plan);
    // In the units of large forms it seldom finds a first healer, and scores a third as much.
    genes = new Genes(plan.space(), ours == NaturalUnits.FORM ? NaturalUnits.DISC : ours);
    // Negative weights hold it on false slopes, which halves its score for healers.
    active = !ours.isWide();
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** The races of shorter budgets are not charged to longer ones. */
  @Override
  public Parameters championAfter(double seconds) {
    ProcessorClock clock = new ProcessorClock(explored);
    while (clock.seconds() < EXPLORING * seconds) {
      advance(climb.orElseGet(this::start));
    }
    explored = clock.seconds();
    return race(clock, Math.max(seconds, explored + (1 - EXPLORING) * seconds / 2));
  }

  private Cmaes start() {
    List<double[]> points =
        Stream.generate(() -> genes.random(random))
            .limit((long) RANDOM_POPULATIONS * population)
            .toList();
    List<Double> scores = points.stream().map(this::score).toList();
    record = 0;
    stalledFor = 0;
    return new Cmaes(points.get(scores.indexOf(Collections.max(scores))), FIRST_DEVIATION, active);
  }

  private void advance(Cmaes strategy) {
    List<double[]> points = Stream.generate(() -> strategy.ask(random)).limit(population).toList();
    double[] scores = points.stream().mapToDouble(this::score).toArray();
    double level = Arrays.stream(scores).average().orElseThrow();
    strategy.tell(points, scores);
    decode(strategy.mean()).ifPresent(set -> waypoints.add(new Waypoint(set, level)));
    stalledFor = level > 1.02 * record ? 0 : stalledFor + 1;
    record = stalledFor == 0 ? level : record;
    climb = stalledFor < PATIENCE ? Optional.of(strategy) : Optional.empty();
    population = climb.isPresent() ? population : Math.min(LARGEST_POPULATION, 3 * population / 2);
  }

  /** Successive halving, in which every round gets as much time. */
  private Parameters race(ProcessorClock clock, double end) {
    List<Racer> field =
        waypoints.stream()
            .sorted(Comparator.comparingDouble(waypoint -> -waypoint.level))
            .map(Waypoint::set)
            .distinct()
            .limit(RACERS)
            .map(set -> new Racer(set, new DoubleSummaryStatistics()))
            .toList();
    for (int left = Integer.numberOfTrailingZeros(RACERS); left > 0; left--) {
      double until = clock.seconds() + (end - clock.seconds()) / left;
      do {
        field.forEach(racer -> racer.scores.accept(run(racer.set)));
      } while (clock.seconds() < until);
      field =
          field.stream()
              .sorted(Comparator.comparingDouble(racer -> -racer.scores.getAverage()))
              .limit((field.size() + 1) / 2)
              .toList();
    }
    return field.get(0).set;
  }

  /** Genes beyond their bounds are mirrored back. */
  private Optional<Parameters> decode(double[] point) {
    return genes.decode(Arrays.stream(point).map(Genes::reflect).toArray());
  }

  private double score(double[] point) {
    return decode(point).map(this::run).orElse(0.0);
  }

  private double run(Parameters set) {
    return plan.objective().score(assay.run(plan.trial(set, random.nextLong())));
  }
}
