package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;

/** Propagates tokens through the body and sums them into the potential. */
public final class Tokens {
  static final float SIXTH = 1f / 6;

  /** Inherited tokens stop here. Any threshold is far below, and infinity would spread as NaN. */
  private static final float SATURATION = 1e30f;

  final Cover cover;
  private final Stencil stencil;
  private final BrokenLinks links;
  private final int length;

  /** Zero on empty cells. Horner's rule uses only the first two, in turn. */
  private final float[][] planes = new float[65][];

  /** The running sums of the ages up to X and of the older ones. */
  private float[] young = {};

  private float[] old = {};

  private final float[] weights = new float[65];
  private int planesInUse;
  private int x;
  private int y;
  private float kept;
  private float whole;
  private boolean saturates;
  float[] potential = {};

  Tokens(Grid grid, Stencil stencil, BrokenLinks links) {
    this.stencil = stencil;
    this.links = links;
    cover = new Cover(grid, stencil);
    length = grid.mask.length;
  }

  public static int planesNeeded(Parameters parameters) {
    boolean linear = parameters.get(Parameter.K) == 0 && parameters.get(Parameter.TOKENS) == 0;
    return linear ? 2 : (int) parameters.get(Parameter.Y) + 1;
  }

  /** The potential of a live cell, after {@link #propagate}. Never a negative zero. */
  public float potential(int cell) {
    return potential[cell + Layout.LEAD] + 0f;
  }

  /** Drops all tokens. */
  void reset() {
    for (int plane = 0; plane < planesInUse; plane++) {
      cover.erase(planes[plane]);
    }
  }

  /** Takes on parameters. Tokens are kept if they still mean the same. */
  void tune(Parameters parameters) {
    if (planesNeeded(parameters) != planesInUse
        || (float) parameters.get(Parameter.TOKENS) != whole) {
      reset();
      planesInUse = planesNeeded(parameters);
    }
    for (int plane = 0; plane < planesInUse; plane++) {
      if (planes[plane] == null) {
        planes[plane] = new float[length];
      }
    }
    if (planesInUse > 2 && young.length == 0) {
      young = new float[length];
      old = new float[length];
    }
    x = (int) parameters.get(Parameter.X);
    y = (int) parameters.get(Parameter.Y);
    whole = (float) parameters.get(Parameter.TOKENS);
    kept = (float) parameters.get(Parameter.K);
    saturates = whole == 0 && StrictMath.pow(1 - kept, -y) >= SATURATION;
    if (whole > 0 && kept < parameters.get(Parameter.K)) {
      kept = Math.nextUp(kept); // Else 0.02 of 50 tokens would round down to none.
    }
    for (int age = 1; age <= y; age++) {
      weights[age] = (float) (parameters.weight(age) / Math.max(1, whole));
    }
  }

  /** Advances the tokens one step on the grid as last surveyed. */
  void propagate() {
    cover.fit();
    potential = planesInUse > 2 ? ageByAge() : byHornersRule();
  }

  /** Whether another step on the same cells, with no link broken, would change no token. */
  public boolean haveSettled() {
    if (kept == 0) {
      return true;
    }
    // The oldest settle last.
    for (int age = y; age >= 1; age--) {
      for (int i = 0; i < cover.count; i++) {
        for (int lane = 0; lane < stencil.lanes(); lane++) {
          int at = cover.starts[i] + lane + Layout.LEAD;
          if (cover.mask[at] > 0 && cover.isOwn(at) && next(age, at) != planes[age][at]) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private float next(int age, int at) {
    float inherited = planes[age][at] * kept;
    if (age == 1) {
      return whole > 0 ? WholeTokens.made(whole, inherited) : inherited + 1;
    }
    float[] from = planes[age - 1];
    float west = from[at - cover.stride] + from[at + cover.stride - 1];
    float east = from[at - cover.stride + 1] + from[at + cover.stride];
    return received((west + east) + (from[at - 1] + from[at + 1]), inherited);
  }

  private float received(float fromNeighbours, float inherited) {
    return whole > 0
        ? WholeTokens.received(fromNeighbours, inherited)
        : fromNeighbours * SIXTH + inherited;
  }

  /** Without inheritance or rounding, the potential is a polynomial in the neighbour average. */
  private float[] byHornersRule() {
    float[] from = cover.mask;
    float scale = weights[y] * SIXTH;
    for (int age = y - 1; age >= 1; age--) {
      float[] to = planes[(y - 1 - age) & 1];
      stencil.spread(cover, from, to, scale, weights[age]);
      for (int i = 0; i < links.count; i++) {
        to[links.cells[i] + Layout.LEAD] = links.intactSum(i, from) * scale + weights[age];
      }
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
  private float[] ageByAge() {
    stencil.generate(cover, planes[1], kept, whole, young, old);
    cover.wrap(planes[1]);
    for (int age = 2; age <= y; age++) {
      passOn(planes[age - 1], planes[age], age <= x ? young : old);
    }
    stencil.weigh(cover, young, weights[1], old, weights[y], planes[0]);
    if (saturates) {
      weighAgainEverywhere();
    }
    for (int i = 0; i < links.count; i++) {
      weighAgain(links.cells[i] + Layout.LEAD);
    }
    cover.wrap(planes[0]);
    return planes[0];
  }

  private void passOn(float[] from, float[] to, float[] total) {
    for (int i = 0; i < links.count; i++) {
      links.values[i] = received(links.intactSum(i, from), to[links.cells[i] + Layout.LEAD] * kept);
    }
    if (whole > 0) {
      stencil.spreadWhole(cover, from, to, kept, total);
    } else {
      stencil.spreadOnto(cover, from, to, SIXTH, kept, total);
    }
    for (int i = 0; i < links.count; i++) {
      to[links.cells[i] + Layout.LEAD] = links.values[i];
    }
    if (saturates) {
      saturate(to);
    }
    cover.wrap(to);
  }

  private void saturate(float[] plane) {
    for (int i = 0; i < cover.count; i++) {
      for (int lane = 0; lane < stencil.lanes(); lane++) {
        int at = cover.starts[i] + lane + Layout.LEAD;
        plane[at] = Math.min(plane[at], SATURATION);
      }
    }
  }

  private void weighAgainEverywhere() {
    for (int i = 0; i < cover.count; i++) {
      for (int lane = 0; lane < stencil.lanes(); lane++) {
        weighAgain(cover.starts[i] + lane + Layout.LEAD);
      }
    }
  }

  /** For a cell whose tokens were corrected after a pass had added them up. */
  private void weighAgain(int at) {
    planes[0][at] = sum(1, x, at) * weights[1] + sum(x + 1, y, at) * weights[y];
  }

  private float sum(int firstAge, int lastAge, int at) {
    float sum = 0;
    for (int age = firstAge; age <= lastAge; age++) {
      sum += planes[age][at];
    }
    return sum;
  }
}
