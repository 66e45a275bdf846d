package org.hexmorph.search.internal.sort;

import java.util.List;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.emitter.Sampler;
import org.hexmorph.search.internal.emitter.Variation;
import org.hexmorph.search.internal.race.MapCells;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;

/** Looks for the best set in each cell of a map of two measures. */
public final class MapSort extends SearchSort {
  @Override
  public Strategy strategy(Plan plan) {
    return new Scheduler(
        plan,
        new MapCells(plan.axes()),
        () -> List.of(new Sampler(), new Variation(), new Variation(), new Variation()));
  }

  @Override
  public boolean givesUp() {
    return false;
  }
}
