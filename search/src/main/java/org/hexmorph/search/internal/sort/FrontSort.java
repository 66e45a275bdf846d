package org.hexmorph.search.internal.sort;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.emitter.Emitter;
import org.hexmorph.search.internal.emitter.Population;
import org.hexmorph.search.internal.emitter.Selection;
import org.hexmorph.search.internal.race.Front;
import org.hexmorph.search.internal.store.Rows;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;

/**
 * Looks for the Pareto front of success and the plan's aims, and lists it with the most reliable
 * set first.
 */
public final class FrontSort extends SearchSort {
  private static final int MOST_RANKS = 1000;

  @Override
  public Strategy strategy(Plan plan) {
    boolean measured = plan.aims().stream().anyMatch(aim -> aim.measure().isPresent());
    return new Scheduler(
        plan,
        new Front(plan.aims(), plan.isSteady()),
        () -> {
          Emitter front = new Population(Population.Task.SPREAD, Selection.ofFront(measured));
          // The plain search finds the first footing, and goes on offering other basins.
          return Stream.concat(
                  geneticAlgorithm(plan, Selection.ofHighestScore(Population.Task.of(plan)))
                      .stream(),
                  plan.isSteady() ? Stream.of(front) : Stream.of(front, front))
              .toList();
        });
  }

  /** A set joins the front by what was known of it before the seeds that its row reports. */
  @Override
  public List<Long> ranked(Rows rows, int limit) {
    Map<Long, double[]> gains =
        rows.grounds("confirmed = 1 AND standing >= " + Rows.stored(Front.LEAST_RELIABILITY));
    List<Long> front =
        Front.undominated(List.copyOf(gains.keySet()), id -> requireNonNull(gains.get(id)));
    return front.isEmpty()
        ? super.ranked(rows, Math.min(limit, super.usualRanks()))
        : front.stream().limit(limit).toList();
  }

  @Override
  public int usualRanks() {
    return MOST_RANKS;
  }
}
