package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Line;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.internal.lattice.Grid;

/** How much a body changes over the last steps of a run. */
public final class Activity implements Probe {
  private static final Maker<Activity> PROBE =
      new Maker<>(Activity.class, Occasion.ANY_RUN, Activity::new);

  public static final Gauge TURNOVER =
      PROBE.gauge(
          "deaths and births per cell and step, in the last 30 steps",
          last -> (double) last.changes / last.cellSteps);
  public static final Gauge PERSISTENCE =
      PROBE.gauge("share of cells live throughout the last 30 steps", Activity::persistence);

  private final Grid grid;

  /** The cells that have been live at every step of the window. */
  private final long[] constant;

  private final int windowStart;
  private long changes;
  private long cellSteps;

  private Activity(Subject run) {
    grid = run.grid();
    constant = new long[grid.layout.words];
    windowStart = Math.max(1, run.steps() - Line.LASTING_STEPS);
  }

  @Override
  public void follow(int step, int deathsAndBirths) {
    if (step == windowStart) {
      System.arraycopy(grid.bits, 0, constant, 0, constant.length);
    } else if (step > windowStart) {
      watch(deathsAndBirths);
    }
  }

  @Override
  public boolean hasReadings() {
    return cellSteps > 0 && grid.area > 0;
  }

  private void watch(int deathsAndBirths) {
    changes += deathsAndBirths;
    cellSteps += grid.area;
    for (int i = 0; i < grid.wordCount; i++) {
      constant[grid.words[i]] &= grid.bits[grid.words[i]];
    }
  }

  /** The share of the live cells that have been live throughout. */
  private double persistence() {
    int kept = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      kept += Long.bitCount(constant[grid.words[i]] & grid.live(grid.words[i]));
    }
    return (double) kept / grid.area;
  }
}
