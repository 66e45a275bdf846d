package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Grid;

/**
 * Follows a body through stretches of 200 steps, for as long as each ends in one piece. The first
 * 200 steps are left for it to find its shape.
 */
public final class Travel implements Probe {
  private static final Maker<Travel> PROBE =
      new Maker<>(Travel.class, Occasion.TRAVEL, Travel::new);

  public static final Gauge INTACT =
      PROBE.gauge(
          "share of the stretches of 200 steps, from step 200 on, that end in one piece",
          it -> (it.stretches - (it.broken ? 1.0 : 0)) / it.planned);
  public static final Gauge SPEED =
      PROBE.gauge(
          "cells that the centroid moves in such a stretch, on average",
          it -> it.distance / it.stretches);
  public static final Gauge LEAST_AREA =
      PROBE.gauge("the smallest mean area of such a stretch", it -> it.least);
  public static final Gauge MOST_AREA =
      PROBE.gauge("the largest mean area of such a stretch", it -> it.most);

  private static final int STRETCH = Occasion.STRETCH;

  /** A body moves at most a cell a step, so it cannot round even a small torus unseen. */
  private static final int SAMPLE_STEPS = 25;

  private static final int SAMPLE_STEPS_ON_A_SMALL_GRID = 5;
  private static final int SMALL_GRID = 64;
  private static final double MAIN_SHARE = 0.8;

  private final Grid grid;
  private final CellList cells;
  private final Lineage lineage;
  private final int planned;
  private final int sampleSteps;
  private double[] centre = {};
  private double[] from = {};
  private boolean broken;
  private int stretches;
  private long cellSteps;
  private double distance;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  private Travel(Subject run) {
    grid = run.grid();
    cells = run.cells();
    lineage = run.lineage();
    planned = run.steps() / STRETCH - 1;
    sampleSteps = grid.layout.size < SMALL_GRID ? SAMPLE_STEPS_ON_A_SMALL_GRID : SAMPLE_STEPS;
  }

  @Override
  public void follow(int step, int changes) {
    if (broken || step < STRETCH || grid.area == 0) {
      return;
    }
    if (step == STRETCH) {
      centre = cells.refresh().centre();
      from = centre;
      return;
    }
    cellSteps += grid.area;
    if (step % sampleSteps == 0) {
      centre = cells.refresh().centreNear(centre);
    }
    if (step % STRETCH == 0) {
      endStretch();
    }
  }

  private void endStretch() {
    double across = centre[0] - from[0];
    double down = centre[1] - from[1];
    distance += Math.sqrt(across * across + down * down);
    from = centre;
    least = Math.min(least, (double) cellSteps / STRETCH);
    most = Math.max(most, (double) cellSteps / STRETCH);
    cellSteps = 0;
    stretches++;
    broken = lineage.lines().count != 1 || lineage.lines().cells() < MAIN_SHARE * grid.area;
  }
}
