package org.hexmorph.engine.internal.step;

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
  private final BrokenLinks links;
  private final Latency latency;
  private final BoundaryScan scan;
  private final GrowthQueue growth;

  public World(int size, Stencil stencil) {
    layout = new Layout(size);
    grid = new Grid(layout);
    links = new BrokenLinks(grid);
    latency = new Latency(grid);
    tokens = new Tokens(grid, stencil, links);
    cells = new CellList(grid);
    scan = new BoundaryScan(grid, stencil, latency);
    growth = new GrowthQueue(grid);
  }

  public void restart(long seed) {
    tokens.reset();
    links.seed(seed);
    latency.seed(seed);
    growth.seed(seed);
  }

  public void tune(Parameters parameters) {
    tokens.tune(parameters);
    links.tune(parameters);
    latency.tune(parameters);
    scan.tune(parameters);
    growth.tune(parameters);
  }

  public void propagate() {
    grid.survey();
    tokens.propagate();
  }

  /** Death, then growth. Returns the number of deaths and births. */
  public int update() {
    scan.apply(tokens);
    return scan.deaths + growth.grow(scan.parents, scan.parentCount);
  }
}
