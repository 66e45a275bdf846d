package org.hexmorph.engine.internal.step;

import java.util.Arrays;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;

/**
 * The slots that a propagation pass must write: segments of one stencil width, and ghosts.
 *
 * <p>Segments start at multiples of their width, and are listed in strips that run down the grid,
 * so that a pass can keep two rows of its loads for the next segment. The cover includes the cells
 * that have just died. The mask makes a pass write zero there, which is how planes stay zero on
 * empty cells without ever being cleared.
 */
final class Cover {
  final int stride;
  final float[] mask;

  /** The first slot of each segment, strip after strip. */
  final int[] starts;

  int count;

  /** For each strip, the position in {@link #starts} after its last segment. */
  final int[] stripEnds;

  int stripCount;

  private final Grid grid;
  private final int lanes;

  /** The first bit of every segment of a word. */
  private final long firstBits;

  /** The first bit of each covered segment, while fitting. Zero otherwise. */
  private final long[] marks;

  private final int[] ghosts;
  private final int[] homes;
  private int ghostCount;

  Cover(Grid grid, int lanes) {
    this.grid = grid;
    this.lanes = lanes;
    stride = grid.layout.stride;
    mask = grid.mask;
    firstBits = Long.divideUnsigned(-1L, (1L << lanes) - 1);
    marks = new long[grid.layout.words];
    starts = new int[grid.layout.length / lanes + 1];
    stripEnds = new int[starts.length / 2 + stride];
    ghosts = new int[4 * (grid.layout.size + 1)];
    homes = new int[ghosts.length];
  }

  /** Fits the cover to the grid's last survey. */
  void fit() {
    mark();
    int segments = 0;
    int strips = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      while (marks[word] != 0) {
        int at = word << 6 | Long.numberOfTrailingZeros(marks[word]);
        do {
          marks[at >> 6] &= ~(1L << at);
          starts[segments++] = at;
          at += stride;
        } while ((marks[at >> 6] >>> at & 1) != 0);
        stripEnds[strips++] = segments;
      }
    }
    count = segments;
    stripCount = strips;
  }

  private void mark() {
    long[] real = grid.layout.real;
    long lastBits = firstBits << (lanes - 1);
    ghostCount = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      long cells = grid.recent[i] & real[word];
      // Adding ones carries any bit of a segment into its last.
      marks[word] = ((((cells & ~lastBits) + ~lastBits) | cells) & lastBits) >>> (lanes - 1);
      for (long left = grid.recent[i] & ~real[word]; left != 0; left &= left - 1) {
        int ghost = word << 6 | Long.numberOfTrailingZeros(left);
        ghosts[ghostCount] = ghost + Layout.LEAD;
        homes[ghostCount++] = grid.layout.home(ghost) + Layout.LEAD;
      }
    }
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
      Arrays.fill(plane, starts[i] + Layout.LEAD, starts[i] + Layout.LEAD + lanes, 0);
    }
    wrap(plane);
  }
}
