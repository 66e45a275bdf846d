package org.hexmorph.engine.internal.lattice;

import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;
import org.jspecify.annotations.Nullable;

/** Cells that can never live, as the parents beside them see them. */
public final class Walls {
  public final Body cells;
  private final byte[] rings;
  private final Layout layout;
  private @Nullable Room room;

  public Walls(Layout layout, Body cells) {
    if (cells.size() != layout.size) {
      throw new InputException(
          "The walls are for size " + cells.size() + ", but size is " + layout.size + ".");
    }
    this.cells = cells;
    this.layout = layout;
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

  /** What they leave to a body. It is kept, as most runs start like the last. */
  public Room around(Body start) {
    if (room == null || !room.start.equals(start)) {
      room = new Room(layout, cells, start);
    }
    return room;
  }
}
