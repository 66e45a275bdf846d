package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.engine.internal.model.Faults;
import org.hexmorph.engine.internal.model.Model;
import org.jspecify.annotations.Nullable;

/** One layer of cells: its buffers, for one grid size, and the stages that work on them. */
public final class World {
  public final Layout layout;
  public final Grid grid;
  public final Tokens tokens;
  public final CellList cells;
  final BrokenLinks links;
  final Latency latency;
  private final BoundaryScan scan;
  private final GrowthQueue growth;

  public World(int size, Stencil stencil) {
    this(new Layout(size), stencil);
  }

  World(Layout layout, Stencil stencil) {
    this.layout = layout;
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
    tokens.formula.forget();
    links.seed(seed);
    latency.seed(seed);
    growth.seed(seed);
  }

  public void tune(Model.Rule rule, Faults faults) {
    tokens.tune(rule, faults);
    links.tune(faults);
    latency.tune(faults);
    scan.tune(rule);
    growth.tune(rule);
  }

  public void propagate() {
    passTokens();
    tokens.applyFormula();
  }

  void passTokens() {
    grid.survey();
    links.draw();
    tokens.propagate();
  }

  /** Death, then growth. Returns the number of deaths and births. */
  public int update() {
    latency.draw();
    return update(null);
  }

  /** The same, once it is known which cells are late. The cells of a core cannot die. */
  int update(@Nullable Grid core) {
    tokens.formula.passStep();
    scan.apply(tokens, core);
    return scan.deaths + growth.grow(scan.parents, scan.parentCount);
  }
}
