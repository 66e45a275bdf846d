package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.intervention.Readings;
import org.hexmorph.engine.internal.lattice.CellList;

/**
 * The paper's recovery index: how much of the dispersion lost in a cut has come back. It takes the
 * wrap-aware dispersion, which is the paper's own unless the body lies across an edge.
 */
public final class Recovery implements Probe {
  private static final double RECOVERED = 0.8;

  private double before = Double.NaN;
  private double after = Double.NaN;

  private final CellList cells;
  private final Parameters parameters;

  public Recovery(CellList cells, Parameters parameters) {
    this.cells = cells;
    this.parameters = parameters;
  }

  @Override
  public void finish(int step, Readings readings) {
    if (step >= parameters.cutStep()) {
      readings.put(Measure.RECOVERY_INDEX, index(cells.refresh().spread()));
      readings.put(Measure.REGROWN, cells.countAbove((int) parameters.get(Parameter.CUT_ROWS)));
    }
  }

  @Override
  public void follow(int step, int changes, Readings readings) {
    int sinceCut = step - parameters.cutStep();
    if (sinceCut < -1
        || !Double.isNaN(readings.get(Measure.RECOVERY_STEPS))
        || (sinceCut > 0 && !isDefined())) {
      return;
    }
    double spread = cells.refresh().spread();
    if (sinceCut == -1) {
      before = spread;
    } else if (sinceCut == 0) {
      after = spread;
    } else if (index(spread) >= RECOVERED) {
      readings.put(Measure.RECOVERY_STEPS, sinceCut);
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
