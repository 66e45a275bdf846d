package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Simulation;

/** The paper's recovery index: how much of the dispersion lost in a cut has come back. */
public final class Recovery {
  private static final double RECOVERED = 0.8;

  private double before = Double.NaN;
  private double after = Double.NaN;

  /** Steps from the cut until the index first reached 0.8, or NaN. */
  public double steps = Double.NaN;

  public void follow(Simulation simulation) {
    int cutStep = simulation.parameters().cutStep();
    int sinceCut = simulation.step() - cutStep;
    if (cutStep == 0 || sinceCut < -1 || !Double.isNaN(steps) || (sinceCut > 0 && !isDefined())) {
      return;
    }
    double dispersion = simulation.world().cells.refresh().dispersion();
    if (sinceCut == -1) {
      before = dispersion;
    } else if (sinceCut == 0) {
      after = dispersion;
    } else if (index(dispersion) >= RECOVERED) {
      steps = sinceCut;
    }
  }

  /** NaN unless a cut has lowered the dispersion. */
  public double index(double dispersion) {
    return isDefined() ? (dispersion - after) / (before - after) : Double.NaN;
  }

  private boolean isDefined() {
    return after < before;
  }
}
