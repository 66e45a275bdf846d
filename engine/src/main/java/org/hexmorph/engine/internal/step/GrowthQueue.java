package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;

/** Lets each parent fill one empty neighbour. */
final class GrowthQueue {
  private static final int FULL_RING = 0b111111;

  private final Grid grid;
  private final SplitMix random = new SplitMix();

  /** At 8 * choices + n: the offset of the n-th neighbour among the six bits of choices. */
  private final int[] nthNeighbour = new int[8 * (FULL_RING + 1)];

  /** For each parent, the random bits that choose its neighbour. */
  private final int[] picks;

  private boolean simultaneous;
  private boolean skin;

  GrowthQueue(Grid grid) {
    this.grid = grid;
    picks = new int[grid.layout.size * grid.layout.size];
    for (int choices = 0; choices <= FULL_RING; choices++) {
      int n = 0;
      for (int left = choices; left != 0; left &= left - 1) {
        nthNeighbour[8 * choices + n++] =
            grid.layout.neighbours[Integer.numberOfTrailingZeros(left)];
      }
    }
  }

  void seed(long seed) {
    random.seed(seed);
  }

  void tune(Parameters parameters) {
    simultaneous = parameters.get(Parameter.GROWTH) != 0;
    skin = parameters.get(Parameter.SKIN) != 0;
  }

  /** Returns the number of births, and leaves {@code parents} in disorder. */
  int grow(int[] parents, int count) {
    return simultaneous ? allAtOnce(parents, count) : inTurn(parents, count);
  }

  /** The order is drawn first, so that no look at the grid waits for the generator. */
  private int inTurn(int[] parents, int count) {
    for (int waiting = count; waiting > 0; waiting--) {
      long bits = random.next();
      int turn = SplitMix.below(waiting, (int) (bits >>> 32));
      int parent = parents[turn];
      parents[turn] = parents[waiting - 1];
      parents[waiting - 1] = parent;
      picks[waiting - 1] = (int) bits;
    }
    int births = 0;
    for (int i = count - 1; i >= 0; i--) {
      int parent = parents[i];
      int choices = skin ? SkinRule.choices(grid, parent) : grid.ring(parent) ^ FULL_RING;
      if (choices != 0) {
        grid.fill(pick(parent, choices, picks[i]));
        births++;
      }
    }
    return births;
  }

  private int allAtOnce(int[] cells, int count) {
    for (int i = 0; i < count; i++) {
      cells[i] = pick(cells[i], grid.ring(cells[i]) ^ FULL_RING, (int) random.next());
    }
    int births = 0;
    for (int i = 0; i < count; i++) {
      births += grid.isLive(cells[i]) ? 0 : 1;
      grid.fill(cells[i]);
    }
    return births;
  }

  private int pick(int parent, int choices, int bits) {
    return parent + nthNeighbour[8 * choices + SplitMix.below(Integer.bitCount(choices), bits)];
  }
}
