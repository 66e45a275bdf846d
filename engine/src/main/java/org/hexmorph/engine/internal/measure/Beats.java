package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.internal.lattice.Grid;

/** Counts how often an area collapses and swells again. It needs no long run, as a rhythm does. */
public final class Beats implements Probe {
  private static final Maker<Beats> PROBE = new Maker<>(Beats.class, Occasion.ANY_RUN, Beats::new);

  public static final Gauge BEATS =
      PROBE.gauge(
          "times that the area has fallen 1.4-fold and risen as much again, to 60 cells or more",
          beats -> beats.count);

  private static final double RATIO = 1.4;

  /** A smaller body changes by that much through chance alone. */
  private static final int LEAST_PEAK = 60;

  private final Grid grid;
  private int count;
  private boolean falling;

  /** The highest area since the last beat or, while it falls, the lowest. */
  private int extreme;

  private Beats(Subject run) {
    grid = run.grid();
  }

  @Override
  public void follow(int step, int changes) {
    int area = grid.area;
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
