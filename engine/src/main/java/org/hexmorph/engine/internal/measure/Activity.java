package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.internal.lattice.Grid;

/** How much a body changes over the last steps of a run. */
public final class Activity {
  private final Grid grid;

  /** The cells that have been live at every step of the window. */
  private final long[] constant;

  private long changes;
  private long cellSteps;

  public Activity(Grid grid) {
    this.grid = grid;
    constant = new long[grid.layout.words];
  }

  public void openWindow() {
    System.arraycopy(grid.bits, 0, constant, 0, constant.length);
    changes = 0;
    cellSteps = 0;
  }

  public void follow(int deathsAndBirths) {
    changes += deathsAndBirths;
    cellSteps += grid.area;
    for (int i = 0; i < grid.wordCount; i++) {
      constant[grid.words[i]] &= grid.bits[grid.words[i]];
    }
  }

  /** Deaths and births per live cell and step. */
  public double turnover() {
    return (double) changes / cellSteps;
  }

  /** The share of the live cells that have been live throughout. */
  public double persistence() {
    int kept = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      kept += Long.bitCount(constant[grid.words[i]] & grid.live(grid.words[i]));
    }
    return (double) kept / grid.area;
  }
}
