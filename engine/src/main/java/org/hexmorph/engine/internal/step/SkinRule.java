package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;

/** Allows a birth only where the live cells around it form one unbroken arc or a full ring. */
final class SkinRule {
  /**
   * The 19 cells within two steps of a parent are numbered row by row; these are its neighbours.
   */
  private static final int[] NEIGHBOURS = {10, 14, 13, 8, 4, 5};

  /** For each neighbour, the cells around it, clockwise. */
  private static final int[][] RINGS = {
    {11, 15, 14, 9, 5, 6}, {15, 18, 17, 13, 9, 10}, {14, 17, 16, 12, 8, 9},
    {9, 13, 12, 7, 3, 4}, {5, 9, 8, 3, 0, 1}, {6, 10, 9, 4, 1, 2}
  };

  /** For each state of the 19 cells, one bit for each neighbour that may be filled. */
  private static final byte[] CHOICES = tabulate();

  private SkinRule() {}

  /** Six bits, in the order of {@link Layout#neighbours}. */
  static int choices(Grid grid, int parent) {
    if (grid.layout.onSeam(parent)) {
      return choicesOnSeam(grid, parent);
    }
    int stride = grid.layout.stride;
    return CHOICES[
        (grid.eightFrom(parent - 2 * stride) & 0b111)
            | (grid.eightFrom(parent - stride - 1) & 0b1111) << 3
            | (grid.eightFrom(parent - 2) & 0b11111) << 7
            | (grid.eightFrom(parent + stride - 2) & 0b1111) << 12
            | (grid.eightFrom(parent + 2 * stride - 2) & 0b111) << 16];
  }

  /** Ghosts are one cell deep, so here each neighbour is looked at from its home. */
  private static int choicesOnSeam(Grid grid, int parent) {
    int choices = 0;
    for (int side = 0; side < 6; side++) {
      int cell = parent + grid.layout.neighbours[side];
      if (!grid.isLive(cell) && Grid.isUnbroken(grid.ring(grid.layout.home(cell)))) {
        choices |= 1 << side;
      }
    }
    return choices;
  }

  private static byte[] tabulate() {
    byte[] choices = new byte[1 << 19];
    for (int around = 0; around < choices.length; around++) {
      for (int side = 0; side < 6; side++) {
        int ring = 0;
        for (int i = 0; i < 6; i++) {
          ring |= (around >> RINGS[side][i] & 1) << i;
        }
        boolean empty = (around >> NEIGHBOURS[side] & 1) == 0;
        choices[around] |= (byte) (empty && Grid.isUnbroken(ring) ? 1 << side : 0);
      }
    }
    return choices;
  }
}
