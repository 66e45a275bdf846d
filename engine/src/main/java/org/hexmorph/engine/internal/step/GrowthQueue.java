package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Room;
import org.hexmorph.engine.internal.model.Model;

/** Lets each parent fill one empty neighbour. */
final class GrowthQueue {
  /** One to six choices all divide this, so a draw below it picks as its 32 random bits would. */
  private static final int DRAWS = 60;

  private static final int SLOT_BITS = Integer.bitCount(Stencil.ANY_SLOT);

  /** At 64 * draw + barred, where barred has a bit for each side: the offset of the child. */
  private final short[] picks = new short[DRAWS << 6];

  private final Grid grid;
  private final SplitMix random = new SplitMix();
  private boolean simultaneous;
  private boolean skin;

  GrowthQueue(Grid grid) {
    this.grid = grid;
    for (int at = 0; at < picks.length; at++) {
      int choices = ~at & Grid.FULL_RING;
      for (int passed = (at >> 6) * Integer.bitCount(choices) / DRAWS; passed > 0; passed--) {
        choices &= choices - 1;
      }
      picks[at] =
          choices == 0 ? 0 : (short) grid.layout.neighbours[Integer.numberOfTrailingZeros(choices)];
    }
  }

  void seed(long seed) {
    random.seed(seed);
  }

  void tune(Model.Rule rule) {
    simultaneous = rule.growsAtOnce();
    skin = rule.skin();
  }

  /** Returns the number of births, and overwrites {@code parents}. */
  int grow(int[] parents, int count) {
    if (simultaneous) {
      return allAtOnce(parents, count);
    }
    shuffle(parents, count);
    int first = inTurn(parents, count);
    grid.complete(parents, first, count);
    return count - first;
  }

  /** Draws the order, last first, and puts each parent's draw of a side above its slot. */
  private void shuffle(int[] parents, int count) {
    for (int waiting = count; waiting > 0; waiting--) {
      long bits = random.next();
      int turn = SplitMix.below(waiting, (int) (bits >>> 32));
      int parent = parents[turn];
      parents[turn] = parents[waiting - 1];
      parents[waiting - 1] = SplitMix.below(DRAWS, (int) bits) << SLOT_BITS | parent;
    }
  }

  /** Lists the births at the end of the queue, and returns where they begin. */
  private int inTurn(int[] queue, int count) {
    int first = count;
    for (int i = count - 1; i >= 0; i--) {
      int parent = queue[i] & Stencil.ANY_SLOT;
      int barred =
          (skin ? SkinRule.choices(grid, parent) ^ Grid.FULL_RING : grid.ring(parent))
              | barredAround(parent);
      if (barred != Grid.FULL_RING) {
        int child = pick(parent, barred, queue[i] >>> SLOT_BITS);
        grid.claim(child);
        queue[--first] = child;
      }
    }
    return first;
  }

  private int allAtOnce(int[] cells, int count) {
    for (int i = 0; i < count; i++) {
      cells[i] =
          pick(
              cells[i],
              grid.ring(cells[i]) | barredAround(cells[i]),
              SplitMix.below(DRAWS, (int) random.next()));
    }
    int births = 0;
    for (int i = 0; i < count; i++) {
      births += grid.claim(cells[i]);
    }
    grid.complete(cells, 0, count);
    return births;
  }

  private int barredAround(int parent) {
    Room room = grid.room;
    return room == null ? 0 : room.ring(parent);
  }

  /** A parent without a choice picks itself, which is no birth. */
  private int pick(int parent, int barred, int draw) {
    return parent + picks[draw << 6 | barred];
  }
}
