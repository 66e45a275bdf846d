package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.internal.formula.Operator;

/**
 * The arithmetic of a step, over every segment of a cover.
 *
 * <p>Implementations agree bit for bit: none fuses a multiply with an add, and all sum the six
 * neighbours as ((upLeft + downLeft) + (upRight + downRight)) + (left + right). Whole tokens add up
 * exactly, so their order is free.
 */
public interface Stencil {
  /**
   * Changes no slot, but shows the compiler that adding to one cannot overflow: faster addresses.
   */
  int ANY_SLOT = 0xffffff;

  /** The age at which a cell stops counting. */
  int OLDEST_CELL = 255;

  /** Cells in a segment: 4, 8 or 16. */
  int lanes();

  /** Whether its cover should be in strips, or have as few segments as can be. */
  boolean walksStrips();

  /** to = mask * (neighbours(from) * scale + offset). */
  void spread(Cover cover, float[] from, float[] to, float scale, float offset);

  /** to = mask * (neighbours(from) * scale + to * kept), and then total += to. */
  void spreadOnto(Cover cover, float[] from, float[] to, float scale, float kept, float[] total);

  /**
   * to = mask * {@link WholeTokens#received}(neighbours(from), to * kept), and then total += to.
   */
  void spreadWhole(Cover cover, float[] from, float[] to, float kept, float[] total);

  /**
   * to = mask * (to * kept + 1), or {@link WholeTokens#made} if {@code whole} tokens are made. The
   * young total starts with that, and the old one with zero.
   */
  void generate(Cover cover, float[] to, float kept, float whole, float[] young, float[] old);

  /** to = young * youngWeight + old * oldWeight. */
  void weigh(
      Cover cover, float[] young, float youngWeight, float[] old, float oldWeight, float[] to);

  /**
   * to = mask * max(255 * core, greatest of neighbours(from) - 1), and then potential -= mask *
   * fade * (255 - to). Nearness is whole, so the order of the comparisons is free.
   */
  void weaken(Cover cover, float[] core, float[] from, float[] to, float fade, float[] potential);

  /** to = left (operator) right, on empty cells of the cover too. */
  void combine(Cover cover, Operator operator, Operand left, Operand right, float[] to);

  /** lived = mask * (lived + steps, kept from 1 to 256), and age = lived - 1. */
  void age(Cover cover, float[] lived, float steps, float[] age);

  /**
   * Gives a verdict to at least the wanted cells, which come for each of the grid's listed words.
   */
  void classify(
      Cover cover, long[] wanted, float[] potential, Thresholds limits, Verdicts verdicts);
}
