package org.hexmorph.search.internal.sort;

import java.util.List;
import org.hexmorph.engine.Limits;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.emitter.Sampler;
import org.hexmorph.search.internal.emitter.Variation;
import org.hexmorph.search.internal.race.MapCells;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;

/** Looks for the best set in each cell of a map of two measures. */
public final class MapSort extends ScheduledSort {
  @Override
  public boolean carriesOut(Choice choice) {
    return choice.isPlain(Method.MAP);
  }

  @Override
  public Draft usual() {
    Draft usual = new Draft();
    usual.axes = List.of(Axis.parse("activeCellCount"), Axis.parse("thickness"));
    return usual;
  }

  @Override
  int axes() {
    return 2;
  }

  @Override
  public Strategy strategy(Plan plan) {
    return new Scheduler(
        plan,
        new MapCells(plan.axes()),
        () -> List.of(new Sampler(), new Variation(), new Variation(), new Variation()));
  }

  /** It shows every body, unless its objective knows early which are failures. */
  @Override
  public Limits limits(Limits ofObjective) {
    return ofObjective.failure() != null ? ofObjective : Limits.NONE;
  }

  @Override
  public Pictures pictures(Plan plan) {
    return Pictures.ofLeaders(Diagram.MAP);
  }
}
