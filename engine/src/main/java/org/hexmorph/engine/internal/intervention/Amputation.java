package org.hexmorph.engine.internal.intervention;

import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;

/** The paper's cut, which empties the first rows. */
final class Amputation implements Intervention {
  private int cutStep;
  private int rows;

  @Override
  public void tune(Parameters parameters) {
    cutStep = parameters.cutStep();
    rows = (int) parameters.get(Parameter.CUT_ROWS);
  }

  @Override
  public long lastStep() {
    return cutStep;
  }

  @Override
  public boolean apply(int step, Grid grid, Readings readings) {
    if (step == cutStep) {
      readings.put(Measure.AMPUTATED, grid.emptyRows(rows));
    }
    return step == cutStep;
  }
}
