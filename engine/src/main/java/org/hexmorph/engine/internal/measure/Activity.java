package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Line;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.internal.intervention.Readings;
import org.hexmorph.engine.internal.lattice.Grid;

/** How much a body changes over the last steps of a run. */
public final class Activity implements Probe {
  private final Grid grid;

  /** The cells that have been live at every step of the window. */
  private final long[] constant;

  private int windowStart;
  private long changes;
  private long cellSteps;

  public Activity(Grid grid) {
    this.grid = grid;
    constant = new long[grid.layout.words];
  }

  public Activity begin(int steps) {
    windowStart = Math.max(1, steps - Line.LASTING_STEPS);
    return this;
  }

  @Override
  public void follow(int step, int deathsAndBirths, Readings readings) {
    if (step == windowStart) {
      openWindow();
    } else if (step > windowStart) {
      watch(deathsAndBirths);
    }
  }

  @Override
  public void finish(int step, Readings readings) {
    if (step > windowStart && grid.area > 0) {
      readings.put(Measure.TURNOVER, (double) changes / cellSteps);
      readings.put(Measure.PERSISTENCE, persistence());
    }
  }

  private void openWindow() {
    System.arraycopy(grid.bits, 0, constant, 0, constant.length);
    changes = 0;
    cellSteps = 0;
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
