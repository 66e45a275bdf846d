package org.hexmorph.engine.internal.lattice;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;

/**
 * The cells that a body can ever reach. Measures are of these alone: a wall, or what walls seal
 * off, is no hole and no ground left to cover.
 */
public final class Room {
  public final Body walls;
  public final Body start;
  private final byte[] rings;

  /** The slots that are out of reach, ghosts included. */
  final long[] barred;

  public final int area;

  public Room(Layout layout, Body walls, Body start) {
    if (walls.size() != layout.size) {
      throw new InputException(
          "The walls are for size " + walls.size() + ", but size is " + layout.size + ".");
    }
    this.walls = walls;
    this.start = start;
    int size = layout.size;
    BitSet open = new BitSet();
    open.set(0, size * size);
    rings = new byte[layout.length];
    for (int cell : walls.cells().toArray()) {
      open.clear(cell);
      int wall = layout.index(cell % size, cell / size);
      for (int side = 0; side < Hexagon.SIDES; side++) {
        rings[layout.home(wall - layout.neighbours[side])] |= (byte) (1 << side);
      }
    }
    BitSet reached = new BitSet();
    new Shape(size, open)
        .pieces().stream()
            .filter(
                piece ->
                    IntStream.of(piece).anyMatch(cell -> start.contains(cell % size, cell / size)))
            .forEach(piece -> IntStream.of(piece).forEach(reached::set));
    area = reached.cardinality();
    barred = new long[layout.words];
    for (int row = -1; row <= size; row++) {
      for (int column = -1; column <= size; column++) {
        int slot = layout.index(column, row);
        if (!reached.get(Math.floorMod(row, size) * size + Math.floorMod(column, size))) {
          barred[slot >> 6] |= 1L << slot;
        }
      }
    }
  }

  boolean bars(int slot) {
    return (barred[slot >> 6] >>> slot & 1) != 0;
  }

  /**
   * Six bits, one for each neighbour of a cell that can never live, in the order of {@link
   * Layout#neighbours}.
   */
  public int ring(int cell) {
    return rings[cell];
  }
}
