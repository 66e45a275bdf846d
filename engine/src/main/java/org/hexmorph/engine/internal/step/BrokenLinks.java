package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.engine.internal.model.Faults;

/**
 * The links that fail in one step, and the cells at their ends. A pass treats all links as intact,
 * and these few cells are then worked out again, by the same code on every kernel.
 */
final class BrokenLinks {
  /** Each cell owns its links to the east and to the row below: the first three neighbours. */
  private static final int OWN_LINKS = 3;

  private static final long STREAM = 0x6c696e6b73L;
  private static final float[] INTACT = {1, 0};

  private final Grid grid;
  private final SplitMix random = new SplitMix();

  /** For each slot, one bit for each broken link, in the order of {@link Layout#neighbours}. */
  private byte[] broken = {};

  int[] cells = {};

  /** Room for a value of each of {@link #cells}. */
  float[] values = {};

  int count;
  private double logIntact;

  BrokenLinks(Grid grid) {
    this.grid = grid;
  }

  void seed(long seed) {
    random.seed(seed ^ STREAM);
  }

  void tune(Faults faults) {
    logIntact = StrictMath.log1p(-faults.contactLoss());
    if (logIntact < 0 && broken.length == 0) {
      broken = new byte[grid.layout.length];
      cells = new int[grid.layout.size * grid.layout.size];
      values = new float[cells.length];
    }
  }

  /** Draws the gaps between broken links, through the live cells' own links in row-major order. */
  void draw() {
    mend();
    if (!(logIntact < 0)) {
      return;
    }
    long next = gap();
    for (int i = 0; i < grid.wordCount; i++) {
      long live = grid.live(grid.words[i]);
      int links = OWN_LINKS * Long.bitCount(live);
      for (int passed = 0; next < links; next += 1 + gap()) {
        for (; passed < next / OWN_LINKS; passed++) {
          live &= live - 1;
        }
        sever(grid.words[i] << 6 | Long.numberOfTrailingZeros(live), (int) next % OWN_LINKS);
      }
      next -= links;
    }
  }

  /** In place of a draw: the same links break as in a layer that holds all of this one's cells. */
  void follow(BrokenLinks outer) {
    mend();
    for (int i = 0; i < outer.count; i++) {
      int cell = outer.cells[i];
      if (grid.isLive(cell)) {
        broken[cell] = outer.broken[cell];
        cells[count++] = cell;
      }
    }
  }

  private void mend() {
    for (int i = 0; i < count; i++) {
      broken[cells[i]] = 0;
    }
    count = 0;
  }

  private long gap() {
    return (long) Math.min(1e15, StrictMath.log(random.aboveZero()) / logIntact);
  }

  private void sever(int cell, int side) {
    int neighbour = cell + grid.layout.neighbours[side];
    if (grid.isLive(neighbour)) {
      note(cell, side);
      note(grid.layout.home(neighbour), side + OWN_LINKS);
    }
  }

  private void note(int cell, int side) {
    if (broken[cell] == 0) {
      cells[count++] = cell;
    }
    broken[cell] |= (byte) (1 << side);
  }

  /** What the n-th cell's intact neighbours hold in a plane. */
  float intactSum(int n, float[] plane) {
    int lost = broken[cells[n]];
    int at = cells[n] + Layout.LEAD;
    int stride = grid.layout.stride;
    float west =
        plane[at - stride] * INTACT[lost >> 4 & 1] + plane[at + stride - 1] * INTACT[lost >> 2 & 1];
    float east =
        plane[at - stride + 1] * INTACT[lost >> 5 & 1] + plane[at + stride] * INTACT[lost >> 1 & 1];
    return (west + east)
        + (plane[at - 1] * INTACT[lost >> 3 & 1] + plane[at + 1] * INTACT[lost & 1]);
  }
}
