package org.hexmorph.engine.internal.step;

import java.util.Arrays;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;

/**
 * The slots that a propagation pass must write: segments of one stencil width, and ghosts.
 *
 * <p>For vectors, segments start at multiples of their width, and are listed in strips that run
 * down the grid, so that a pass can keep two rows of its loads for the next segment. The cover
 * includes the cells that have just died. The mask makes a pass write zero there, which is how
 * planes stay zero on empty cells without ever being cleared.
 */
final class Cover {
  /** A strip is cut short, so that what it has loaded is still cached for the one beside it. */
  private static final int MOST_ROWS = 24;

  final int stride;
  final float[] mask;

  /** The first slot of each segment, strip after strip. There is room to read one past the last. */
  final int[] starts;

  int count;

  /** For each strip: where in a plane it starts, and where the segment after its last would. */
  final int[] strips;

  int stripCount;

  final Grid grid;
  private final int lanes;
  private final boolean inStrips;

  /** The first bit of every segment of a word. */
  private final long firstBits;

  /** The first bit of each covered segment, while fitting. Zero otherwise. */
  private final long[] marks;

  private final int[] ghosts;
  private final int[] homes;
  private int ghostCount;

  Cover(Grid grid, Stencil stencil) {
    this.grid = grid;
    lanes = stencil.lanes();
    inStrips = stencil.walksStrips();
    stride = grid.layout.stride;
    mask = grid.mask;
    firstBits = Long.divideUnsigned(-1L, (1L << lanes) - 1);
    marks = new long[grid.layout.words];
    starts = new int[grid.layout.length / lanes + 1];
    strips = new int[starts.length + 2 * stride];
    ghosts = new int[4 * (grid.layout.size + 1)];
    homes = new int[ghosts.length];
  }

  /** Fits the cover to the grid's last survey. */
  void fit() {
    listGhosts();
    if (inStrips) {
      mark();
      fitStrips();
    } else {
      fitRows();
    }
  }

  /** Each segment starts at the first cell that is not yet covered. */
  private void fitRows() {
    int segments = 0;
    int coveredTo = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int first = grid.words[i] << 6;
      long left =
          grid.recent[i] & grid.layout.real[grid.words[i]] & -1L << Math.max(0, coveredTo - first);
      while (left != 0) {
        int bit = Long.numberOfTrailingZeros(left);
        starts[segments++] = first + bit;
        coveredTo = first + bit + lanes;
        left &= -1L << lanes << bit;
      }
    }
    count = segments;
  }

  private void fitStrips() {
    int segments = 0;
    int ends = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      while (marks[word] != 0) {
        int at = word << 6 | Long.numberOfTrailingZeros(marks[word]);
        strips[ends++] = at + Layout.LEAD;
        int limit = at + MOST_ROWS * stride;
        do {
          marks[at >> 6] &= ~(1L << at);
          starts[segments++] = at;
          at += stride;
        } while (at != limit && (marks[at >> 6] >>> at & 1) != 0);
        strips[ends++] = at + Layout.LEAD;
      }
    }
    count = segments;
    stripCount = ends / 2;
  }

  private void mark() {
    long[] real = grid.layout.real;
    long lastBits = firstBits << (lanes - 1);
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      long cells = grid.recent[i] & real[word];
      // Adding ones carries any bit of a segment into its last.
      marks[word] = ((((cells & ~lastBits) + ~lastBits) | cells) & lastBits) >>> (lanes - 1);
    }
  }

  private void listGhosts() {
    ghostCount = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      for (long left = grid.recent[i] & ~grid.layout.real[word]; left != 0; left &= left - 1) {
        int ghost = word << 6 | Long.numberOfTrailingZeros(left);
        ghosts[ghostCount] = ghost + Layout.LEAD;
        homes[ghostCount++] = grid.layout.home(ghost) + Layout.LEAD;
      }
    }
  }

  /** Whether a place in a plane is a cell of the grid, and no ghost. */
  boolean isOwn(int at) {
    int cell = at - Layout.LEAD;
    return (grid.layout.real[cell >> 6] >>> cell & 1) != 0;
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
