package org.hexmorph.engine.internal.step;

import java.util.Arrays;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;

/**
 * How many hops each cell is from the core, as its neighbours tell it step by step. The planes hold
 * nearness, which is 255 less the depth, so that they are zero on empty cells like all others.
 */
final class Depth {
  static final float DEEPEST = 255;

  float fade;

  private final Grid body;
  private final Grid core;
  private final Stencil stencil;
  private final int[] queue;
  private float[] nearness;
  private float[] next;
  private boolean known;

  Depth(Grid body, Grid core, Stencil stencil) {
    this.body = body;
    this.core = core;
    this.stencil = stencil;
    queue = new int[body.layout.size * body.layout.size];
    nearness = new float[body.mask.length];
    next = new float[nearness.length];
  }

  void restart() {
    known = false;
  }

  /** Gives each cell of a start its true distance, or else the limbs of a saved body would wilt. */
  private void settle() {
    known = true;
    Arrays.fill(nearness, 0);
    Arrays.fill(next, 0);
    Layout layout = body.layout;
    int end = 0;
    for (int word = 0; word < layout.words; word++) {
      for (long left = core.live(word); left != 0; left &= left - 1) {
        queue[end] = word << 6 | Long.numberOfTrailingZeros(left);
        nearness[queue[end++] + Layout.LEAD] = DEEPEST;
      }
    }
    for (int i = 0; i < end && nearness[queue[i] + Layout.LEAD] > 1; i++) {
      for (int offset : layout.neighbours) {
        int cell = layout.home(queue[i] + offset);
        if (body.isLive(cell) && nearness[cell + Layout.LEAD] == 0) {
          nearness[cell + Layout.LEAD] = nearness[queue[i] + Layout.LEAD] - 1;
          queue[end++] = cell;
        }
      }
    }
  }

  /**
   * Moves the depths on one step, lets a formula read them, and takes their toll from its
   * potential.
   */
  void weaken(Tokens tokens) {
    if (!known) {
      settle();
    }
    for (int i = 0; i < body.wordCount; i++) {
      int word = body.words[i];
      for (long gone = body.recent[i] & ~body.bits[word]; gone != 0; gone &= gone - 1) {
        nearness[(word << 6 | Long.numberOfTrailingZeros(gone)) + Layout.LEAD] = 0;
      }
    }
    tokens.cover.wrap(nearness);
    Sense.Surroundings sensed = tokens.formula.surroundings;
    sensed.core = core.mask;
    sensed.nearness = nearness;
    sensed.nextNearness = next;
    tokens.applyFormula();
    stencil.weaken(tokens.cover, core.mask, nearness, next, fade, tokens.potential);
    tokens.cover.wrap(next);
    tokens.cover.wrap(tokens.potential);
    float[] spare = nearness;
    nearness = next;
    next = spare;
  }
}
