package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.internal.intervention.Amputation;
import org.hexmorph.engine.internal.lattice.CellList;

/**
 * The paper's recovery index: how much of the dispersion lost in a cut has come back. It takes the
 * wrap-aware dispersion, which is the paper's own unless the body lies across an edge.
 */
public final class Recovery implements Probe {
  private static final Maker<Recovery> PROBE =
      new Maker<>(Recovery.class, Occasion.CUT, Recovery::new);

  public static final Gauge RECOVERY_INDEX =
      PROBE.gauge(
          "share of the dispersion lost in the cut that has come back",
          it -> it.index(it.cells.refresh().spread()));
  public static final Gauge RECOVERY_STEPS =
      PROBE.gauge("steps from the cut to a recovery index of 0.8", it -> it.steps);
  public static final Gauge AMPUTATED =
      PROBE.gauge("cells that the cut removed", it -> it.cut.removed);
  public static final Gauge REGROWN =
      PROBE.gauge("cells in the cut rows at the end", it -> it.cut.cellsInRows(it.cells));
  public static final Gauge UNCUT =
      PROBE.gauge("cells in those rows at the end of the same seed left uncut", it -> it.cut.uncut);

  private static final double RECOVERED = 0.8;

  private double before = Double.NaN;
  private double after = Double.NaN;

  private double steps = Double.NaN;
  private final CellList cells;
  private final Amputation cut;

  private Recovery(Subject run) {
    cells = run.cells();
    cut = run.interventions().amputation;
  }

  @Override
  public boolean hasReadings() {
    return !Double.isNaN(cut.removed);
  }

  @Override
  public void follow(int step, int changes) {
    int sinceCut = step - (int) cut.lastStep();
    if (sinceCut < -1 || !Double.isNaN(steps) || (sinceCut > 0 && !isDefined())) {
      return;
    }
    double spread = cells.refresh().spread();
    if (sinceCut == -1) {
      before = spread;
    } else if (sinceCut == 0) {
      after = spread;
    } else if (index(spread) >= RECOVERED) {
      steps = sinceCut;
    }
  }

  /** NaN unless a cut has lowered the dispersion. */
  private double index(double spread) {
    return isDefined() ? (spread - after) / (before - after) : Double.NaN;
  }

  private boolean isDefined() {
    return after < before;
  }
}
