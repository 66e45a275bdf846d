package org.hexmorph.engine.internal.lattice;

/**
 * Shows cheaply that a step has left one piece in one piece.
 *
 * <p>A child touches its parent, so the body before and the body now are connected when taken
 * together. If the dead can be put back one by one, none between two arcs of live neighbours, then
 * none of them joins anything, and the body is connected without them.
 */
public final class Cohesion {
  /** For each state of a ring: whether its live cells are one arc, or all of it. */
  private static final boolean[] JOINS_NOTHING = new boolean[64];

  static {
    for (int ring = 1; ring < JOINS_NOTHING.length; ring++) {
      JOINS_NOTHING[ring] = Grid.isUnbroken(ring);
    }
  }

  private final Grid grid;
  private final int[] dead;

  public Cohesion(Grid grid) {
    this.grid = grid;
    dead = new int[grid.layout.size * grid.layout.size + Bits.BURST];
  }

  /**
   * Brings the labelling of one piece up to date with the grid's next step, or else leaves it as it
   * is and returns false.
   */
  public boolean carryOver(Components piece) {
    long[] cells = piece.cells;
    int count = 0;
    long onSeam = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      long lost = cells[word] & ~grid.bits[word];
      onSeam |= lost & grid.layout.seam[word];
      count = Bits.list(word, lost, dead, count);
    }
    // A cell on the seam would have to come back with its ghosts.
    if (onSeam != 0 || count == piece.areas[0] || !joinNothing(count)) {
      return false;
    }
    for (int i = 0; i < grid.wordCount; i++) {
      cells[grid.words[i]] = grid.live(grid.words[i]);
    }
    System.arraycopy(grid.words, 0, piece.words, 0, grid.wordCount);
    piece.wordCount = grid.wordCount;
    piece.areas[0] = grid.area;
    return true;
  }

  private boolean joinNothing(int count) {
    int waiting = count;
    for (int earlier = -1; waiting > 0 && waiting != earlier; ) {
      earlier = waiting;
      waiting = putBack(waiting);
    }
    for (int i = 0; i < count; i++) {
      grid.alive[dead[i]] = 0;
    }
    return waiting == 0;
  }

  /** Moves those that cannot be put back yet to the front, and counts them. */
  private int putBack(int count) {
    int waiting = 0;
    for (int i = 0; i < count; i++) {
      int cell = dead[i];
      if (JOINS_NOTHING[grid.ring(cell)]) {
        grid.alive[cell] = 1;
      } else {
        dead[i] = dead[waiting];
        dead[waiting++] = cell;
      }
    }
    return waiting;
  }
}
