package org.hexmorph.engine.internal.step;

/**
 * The arithmetic of token propagation, over every segment of a cover.
 *
 * <p>Implementations agree bit for bit: none fuses a multiply with an add, and all sum the six
 * neighbours as ((upLeft + downLeft) + (upRight + downRight)) + (left + right).
 */
public interface Stencil {
  /** Cells in a segment, at most 16. */
  int lanes();

  /** to = mask * (neighbours(from) * scale + offset). */
  void spread(Cover cover, float[] from, float[] to, float scale, float offset);

  /** to = mask * (neighbours(from) * scale + to * kept). */
  void spreadOnto(Cover cover, float[] from, float[] to, float scale, float kept);

  /** to = mask * (to * kept + 1). */
  void generate(Cover cover, float[] to, float kept);

  /** planes[0] = (planes 1 to x) * young + (planes x + 1 to y) * old, each sum in that order. */
  void gather(Cover cover, float[][] planes, int x, int y, float young, float old);
}
