package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Indices;
import org.hexmorph.engine.Occasion;

/** The paper's indices at a run's last row, and what follows from them. */
public final class LastRow implements Probe {
  private static final Maker<LastRow> PROBE =
      new Maker<>(LastRow.class, Occasion.ANY_RUN, LastRow::new);

  public static final Gauge TIME_STEP =
      PROBE.gauge(
          "the last step; earlier than asked if the body died or was abandoned",
          row -> row.indices.timeStep());
  public static final Gauge ACTIVE_CELLS =
      PROBE.gauge("live cells, A", row -> row.indices.activeCellCount());
  public static final Gauge BOUNDARY_CELLS =
      PROBE.gauge("live cells with an empty neighbour, B", row -> row.indices.boundaryCellCount());
  public static final Gauge POTENTIAL_AVG =
      PROBE.gauge("mean potential", row -> row.indices.potentialAvg());
  public static final Gauge POTENTIAL_MAX =
      PROBE.gauge("highest potential", row -> row.indices.potentialMax());
  public static final Gauge POTENTIAL_MIN =
      PROBE.gauge("lowest potential", row -> row.indices.potentialMin());
  public static final Gauge CIRCULARITY =
      PROBE.gauge("4 pi A / B^2", row -> row.indices.circularity());
  public static final Gauge DISPERSION =
      PROBE.gauge(
          "mean distance from the centroid, at 5 pixels a cell", row -> row.indices.dispersion());
  public static final Gauge THICKNESS =
      PROBE.gauge("A / B", row -> (double) row.run.grid().area / row.indices.boundaryCellCount());
  public static final Gauge SPREAD =
      PROBE.gauge("dispersion, aware of the wrap", row -> row.run.cells().refresh().spread());
  public static final Gauge COVERAGE =
      PROBE.gauge(
          "share of the grid that is live, or among walls of the part within reach",
          row -> row.run.grid().coverage());

  private final Subject run;
  private Indices indices = new Indices(0, 0, 0, 0, 0, 0, 0, 0);

  private LastRow(Subject run) {
    this.run = run;
  }

  @Override
  public void finish(int step) {
    indices = run.indices().get();
  }

  @Override
  public boolean hasReadings() {
    return indices.timeStep() > 0;
  }
}
