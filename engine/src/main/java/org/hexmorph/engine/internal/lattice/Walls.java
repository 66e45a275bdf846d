package org.hexmorph.engine.internal.lattice;

import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;

/** Cells that can never live, as the parents beside them see them. */
public final class Walls {
  public final Body cells;
  private final byte[] rings;

  public Walls(Layout layout, Body cells) {
    if (cells.size() != layout.size) {
      throw new InputException(
          "The walls are for size " + cells.size() + ", but size is " + layout.size + ".");
    }
    this.cells = cells;
    rings = new byte[layout.length];
    cells
        .cells()
        .forEach(
            cell -> {
              int wall = layout.index(cell % layout.size, cell / layout.size);
              for (int side = 0; side < Hexagon.SIDES; side++) {
                rings[layout.home(wall - layout.neighbours[side])] |= (byte) (1 << side);
              }
            });
  }

  /** Six bits, one for each wall around a cell, in the order of {@link Layout#neighbours}. */
  public int ring(int cell) {
    return rings[cell];
  }
}
