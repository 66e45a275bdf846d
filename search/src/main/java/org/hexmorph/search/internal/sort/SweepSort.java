package org.hexmorph.search.internal.sort;

import java.util.List;
import java.util.OptionalDouble;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Sort;
import org.hexmorph.search.internal.store.Rows;
import org.hexmorph.search.internal.strategy.Strategy;
import org.hexmorph.search.internal.strategy.Sweep;

/** Runs every point of a grid, a sample or a list, and ranks them all by their scores. */
public final class SweepSort implements Sort {
  @Override
  public String command() {
    return "sweep";
  }

  @Override
  public Strategy strategy(Plan plan) {
    return new Sweep(plan);
  }

  @Override
  public List<Long> ranked(Rows rows, int limit) {
    return rows.inOrder("score", limit);
  }

  @Override
  public OptionalDouble headway(Rows rows, Progress progress) {
    return OptionalDouble.of(progress.best());
  }

  @Override
  public boolean isExhaustive() {
    return true;
  }

  @Override
  public boolean givesUp() {
    return false;
  }
}
