package org.hexmorph.engine.internal.intervention;

import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Grid;

/** The paper's cut, which empties the first rows. */
public final class Amputation implements Intervention {
  /**
   * The cells that it took, and those in its rows at the end of the same seed left uncut; NaN until
   * they are known.
   */
  public double removed;

  public double uncut;

  private int cutStep;
  private int rows;

  @Override
  public void restart(long seed) {
    removed = Double.NaN;
    uncut = Double.NaN;
  }

  public int cellsInRows(CellList cells) {
    return cells.refresh().countAbove(rows);
  }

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
  public boolean apply(int step, Grid grid) {
    if (step == cutStep) {
      removed = grid.emptyRows(rows);
    }
    return step == cutStep;
  }
}
