package org.hexmorph.engine.internal.lattice;

/**
 * Where each cell lies in a plane. Every plane and bit set of a simulation shares this indexing.
 *
 * <p>Every second row starts one slot early, so that all cells find their neighbours at the same
 * six offsets. A ring of ghost cells around the grid repeats the far side of the torus. Ascending
 * index is row-major order, and nothing here depends on the vector width.
 */
public final class Layout {
  /**
   * A float plane holds slot n at n + LEAD. With the array's header that is one cache line, so no
   * segment straddles two where Java aligns objects to 64 bytes, as the launcher asks it to.
   */
  public static final int LEAD = 12;

  public final int size;

  /** The neighbours above are at -stride and 1 - stride, those below at stride - 1 and stride. */
  public final int stride;

  /** Slots in a plane, with margins for the reads and writes that overshoot the grid. */
  public final int length;

  /** Words in a bit set. */
  public final int words;

  /** Offsets of the six neighbours, clockwise from the east. */
  public final int[] neighbours;

  /** The cells of the grid itself. */
  public final long[] real;

  /** The ghosts, and the cells that they repeat. */
  final long[] seam;

  private final boolean[] onSeam;

  private final int origin;

  public Layout(int size) {
    this.size = size;
    // An odd number of cache lines keeps the rows of a large grid out of each other's cache sets.
    stride = ((size + 3 + 15) & -16) | 16;
    origin = 3 * stride + 2 * Long.SIZE;
    words = (2 * origin + size * stride) / Long.SIZE;
    length = words * Long.SIZE;
    neighbours = Hexagon.offsets(stride);
    real = new long[words];
    seam = new long[words];
    onSeam = new boolean[length];
    for (int row = -1; row <= size; row++) {
      for (int column = -1; column <= size; column++) {
        int cell = index(column, row);
        int depth = Math.min(Math.min(row, column), size - 1 - Math.max(row, column));
        real[cell >> 6] |= depth >= 0 ? 1L << cell : 0;
        seam[cell >> 6] |= depth <= 0 ? 1L << cell : 0;
        onSeam[cell] = depth <= 0;
      }
    }
  }

  public int index(int column, int row) {
    return origin + row * stride - (row >> 1) + column;
  }

  public int row(int cell) {
    int pair = 2 * stride - 1;
    int offset = cell - index(-1, -2);
    return 2 * (offset / pair) - 2 + (offset % pair >= stride ? 1 : 0);
  }

  public int column(int cell) {
    return cell - index(0, row(cell));
  }

  public boolean onSeam(int cell) {
    return onSeam[cell];
  }

  /** The cell that a ghost repeats; a real cell is its own home. */
  public int home(int cell) {
    if ((real[cell >> 6] >>> cell & 1) != 0) {
      return cell;
    }
    int row = row(cell);
    return index(wrap(cell - index(0, row)), wrap(row));
  }

  private int wrap(int coordinate) {
    return coordinate < 0 ? size - 1 : coordinate == size ? 0 : coordinate;
  }

  /** The 64 bits that start at any slot. */
  public static long bitsAt(long[] bits, int slot) {
    int word = slot >> 6;
    return bits[word] >>> slot | bits[word + 1] << 1 << ~slot;
  }
}
