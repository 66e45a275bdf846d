package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;

/** Propagates tokens through the body and sums them into the potential. */
public final class Tokens {
  private static final float SIXTH = 1f / 6;

  /** Inherited tokens stop here. Any threshold is far below, and infinity would spread as NaN. */
  private static final float SATURATION = 1e30f;

  private final Stencil stencil;
  private final Cover cover;
  private final int length;

  /** Zero on empty cells. Without inheritance only the first two are used, in turn. */
  private final float[][] planes = new float[65][];

  private final float[] weights = new float[65];
  private int planesInUse;
  private int x;
  private int y;
  private float kept;
  private boolean saturates;

  /** The potential of each live cell, after {@link #propagate}. */
  public float[] potential = {};

  Tokens(Grid grid, Stencil stencil) {
    this.stencil = stencil;
    cover = new Cover(grid, stencil.lanes());
    length = grid.layout.length;
  }

  public static int planesNeeded(Parameters parameters) {
    return parameters.inherits() ? parameters.y() + 1 : 2;
  }

  /** Drops all tokens. */
  void reset() {
    for (int plane = 0; plane < planesInUse; plane++) {
      cover.erase(planes[plane]);
    }
  }

  /** Takes on parameters. Tokens are kept if they still mean the same. */
  void tune(Parameters parameters) {
    if (planesNeeded(parameters) != planesInUse) {
      reset();
      planesInUse = planesNeeded(parameters);
    }
    for (int plane = 0; plane < planesInUse; plane++) {
      if (planes[plane] == null) {
        planes[plane] = new float[length];
      }
    }
    x = parameters.x();
    y = parameters.y();
    kept = (float) parameters.get(Parameter.K);
    saturates = StrictMath.pow(1 - kept, -y) >= SATURATION;
    for (int age = 1; age <= y; age++) {
      weights[age] = (float) parameters.weight(age);
    }
  }

  /** Advances the tokens one step on the grid as last surveyed. */
  void propagate() {
    cover.fit();
    potential = planesInUse > 2 ? withInheritance() : byHornersRule();
  }

  /** Without inheritance the potential is a polynomial in the masked neighbour average. */
  private float[] byHornersRule() {
    float[] from = cover.mask;
    float scale = weights[y] * SIXTH;
    for (int age = y - 1; age >= 1; age--) {
      float[] to = planes[(y - 1 - age) & 1];
      stencil.spread(cover, from, to, scale, weights[age]);
      cover.wrap(to);
      from = to;
      scale = SIXTH;
    }
    if (y == 2) {
      cover.erase(planes[1]); // A longer polynomial may have used it, and no pass here does.
    }
    return from;
  }

  /** Plane v holds the tokens of age v, and plane 0 the potential. */
  private float[] withInheritance() {
    stencil.generate(cover, planes[1], kept);
    cover.wrap(planes[1]);
    for (int age = 2; age <= y; age++) {
      stencil.spreadOnto(cover, planes[age - 1], planes[age], SIXTH, kept);
      if (saturates) {
        saturate(planes[age]);
      }
      cover.wrap(planes[age]);
    }
    stencil.gather(cover, planes, x, y, weights[1], weights[y]);
    cover.wrap(planes[0]);
    return planes[0];
  }

  private void saturate(float[] plane) {
    for (int i = 0; i < cover.count; i++) {
      for (int at = cover.starts[i]; at < cover.starts[i] + stencil.lanes(); at++) {
        plane[at] = Math.min(plane[at], SATURATION);
      }
    }
  }
}
