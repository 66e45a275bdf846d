package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.internal.lattice.CellList;

/**
 * The paper's recovery index: how much of the dispersion lost in a cut has come back. It takes the
 * wrap-aware dispersion, which is the paper's own unless the body lies across an edge.
 */
public final class Recovery {
  private static final double RECOVERED = 0.8;

  private double before = Double.NaN;
  private double after = Double.NaN;

  /** Steps from the cut until the index first reached 0.8, or NaN. */
  public double steps = Double.NaN;

  public void follow(int sinceCut, CellList cells) {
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
  public double index(double spread) {
    return isDefined() ? (spread - after) / (before - after) : Double.NaN;
  }

  private boolean isDefined() {
    return after < before;
  }
}
