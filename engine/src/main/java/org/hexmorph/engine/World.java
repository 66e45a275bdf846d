package org.hexmorph.engine;

/** The buffers of one grid size and the stages that work on them. */
final class World {
  final Layout layout;
  final Grid grid;
  final Tokens tokens;
  final CellList cells;
  private final BoundaryScan scan;
  private final GrowthQueue growth;

  World(int size, Kernel kernel) {
    layout = new Layout(size);
    grid = new Grid(layout);
    tokens = new Tokens(grid, kernel.stencil);
    cells = new CellList(grid);
    scan = new BoundaryScan(grid);
    growth = new GrowthQueue(grid);
  }

  void restart(long seed) {
    tokens.reset();
    growth.seed(seed);
  }

  void tune(Parameters parameters) {
    tokens.tune(parameters);
    scan.tune(parameters);
    growth.tune(parameters);
  }

  void place(Body body) {
    int size = layout.size;
    if (body.size() != size) {
      throw new InputException(
          "The body is for size " + body.size() + ", but size is " + size + ".");
    }
    grid.emptyRows(size);
    body.cells().forEach(cell -> grid.fill(layout.index(cell % size, cell / size)));
  }

  void propagate() {
    grid.survey();
    tokens.propagate();
  }

  /** Death, then growth. Returns the number of deaths and births. */
  int update() {
    scan.apply(tokens.potential);
    return scan.deaths + growth.grow(scan.parents, scan.parentCount);
  }
}
