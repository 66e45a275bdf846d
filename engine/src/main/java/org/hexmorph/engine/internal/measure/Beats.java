package org.hexmorph.engine.internal.measure;

/** Counts how often an area collapses and swells again. It needs no long run, as a rhythm does. */
public final class Beats {
  private static final double RATIO = 1.4;

  /** A smaller body changes by that much through chance alone. */
  private static final int LEAST_PEAK = 60;

  public int count;
  private boolean falling;

  /** The highest area since the last beat or, while it falls, the lowest. */
  private int extreme;

  public void follow(int area) {
    extreme = falling ? Math.min(extreme, area) : Math.max(extreme, area);
    boolean turns =
        falling
            ? area >= Math.max(LEAST_PEAK, RATIO * extreme)
            : extreme >= Math.max(LEAST_PEAK, RATIO * area);
    if (turns) {
      count += falling ? 1 : 0;
      falling = !falling;
      extreme = area;
    }
  }
}
