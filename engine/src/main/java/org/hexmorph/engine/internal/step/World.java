package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Kernel;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;

/** The buffers of one grid size and the stages that work on them. */
public final class World {
  public final Layout layout;
  public final Grid grid;
  public final Tokens tokens;
  public final CellList cells;
  private final BoundaryScan scan;
  private final GrowthQueue growth;

  public World(int size, Kernel kernel) {
    layout = new Layout(size);
    grid = new Grid(layout);
    tokens = new Tokens(grid, kernel.stencil);
    cells = new CellList(grid);
    scan = new BoundaryScan(grid);
    growth = new GrowthQueue(grid);
  }

  public void restart(long seed) {
    tokens.reset();
    growth.seed(seed);
  }

  public void tune(Parameters parameters) {
    tokens.tune(parameters);
    scan.tune(parameters);
    growth.tune(parameters);
  }

  public void place(Body body) {
    int size = layout.size;
    if (body.size() != size) {
      throw new InputException(
          "The body is for size " + body.size() + ", but size is " + size + ".");
    }
    grid.emptyRows(size);
    body.cells().forEach(cell -> grid.fill(layout.index(cell % size, cell / size)));
  }

  public void propagate() {
    grid.survey();
    tokens.propagate();
  }

  /** Death, then growth. Returns the number of deaths and births. */
  public int update() {
    scan.apply(tokens.potential);
    return scan.deaths + growth.grow(scan.parents, scan.parentCount);
  }
}
