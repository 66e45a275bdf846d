package org.hexmorph.engine.internal.step;

import java.util.Arrays;
import org.hexmorph.engine.internal.lattice.Grid;

/**
 * The slots that a propagation pass must write: disjoint segments of one stencil width, and ghosts.
 *
 * <p>It also covers the cells that have just died. The mask makes a pass write zero there, which is
 * how planes stay zero on empty cells without ever being cleared.
 */
final class Cover {
  final int stride;
  final float[] mask;

  /** The first slot of each segment. */
  final int[] starts;

  int count;

  private final Grid grid;
  private final int lanes;
  private final int[] ghosts;
  private final int[] homes;
  private int ghostCount;

  Cover(Grid grid, int lanes) {
    this.grid = grid;
    this.lanes = lanes;
    stride = grid.layout.stride;
    mask = grid.mask;
    starts = new int[grid.layout.length / lanes + 1];
    ghosts = new int[4 * (grid.layout.size + 1)];
    homes = new int[ghosts.length];
  }

  /** Fits the cover to the grid's last survey. */
  void fit() {
    long[] real = grid.layout.real;
    long segment = (1L << lanes) - 1;
    int segments = 0;
    int coveredTo = 0;
    ghostCount = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      int first = word << 6;
      long left = grid.recent[i] & real[word] & -1L << Math.max(0, coveredTo - first);
      while (left != 0) {
        int bit = Long.numberOfTrailingZeros(left);
        starts[segments++] = first + bit;
        coveredTo = first + bit + lanes;
        left &= ~(segment << bit);
      }
      for (left = grid.recent[i] & ~real[word]; left != 0; left &= left - 1) {
        int ghost = first + Long.numberOfTrailingZeros(left);
        ghosts[ghostCount] = ghost;
        homes[ghostCount++] = grid.layout.home(ghost);
      }
    }
    count = segments;
  }

  /** Repeats a plane's edge cells in their ghosts. Free while the body is away from the edges. */
  void wrap(float[] plane) {
    for (int i = 0; i < ghostCount; i++) {
      plane[ghosts[i]] = plane[homes[i]];
    }
  }

  /** Zeroes everything that a pass over this cover, or an earlier one, has left in a plane. */
  void erase(float[] plane) {
    for (int i = 0; i < count; i++) {
      Arrays.fill(plane, starts[i], starts[i] + lanes, 0);
    }
    wrap(plane);
  }
}
