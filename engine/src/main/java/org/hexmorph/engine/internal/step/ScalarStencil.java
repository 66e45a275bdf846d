package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.internal.formula.Operator;
import org.hexmorph.engine.internal.lattice.Layout;

/** The stencil in plain Java, four cells at a time so that they share loads and bounds checks. */
public final class ScalarStencil implements Stencil {
  private static final int LANES = 4;
  private static final int LEAD = Layout.LEAD;

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public boolean walksStrips() {
    return false;
  }

  @Override
  public void spread(Cover cover, float[] from, float[] to, float scale, float offset) {
    int[] starts = cover.starts;
    float[] mask = cover.mask;
    int stride = cover.stride;
    for (int i = 0, count = cover.count, next = starts[0]; i < count; i++) {
      int at = (next + LEAD) & ANY_SLOT;
      next = starts[i + 1]; // Reading it a turn early measures faster.
      int up = (at - stride) & ANY_SLOT;
      int down = (at + stride - 1) & ANY_SLOT;
      // One cell's eastern pair is the next cell's western pair.
      float pair0 = from[up] + from[down];
      float pair4 = from[up + 4] + from[down + 4];
      float pair1 = from[up + 1] + from[down + 1];
      float pair2 = from[up + 2] + from[down + 2];
      float pair3 = from[up + 3] + from[down + 3];
      float sum0 = (pair0 + pair1) + (from[at - 1] + from[at + 1]);
      float sum3 = (pair3 + pair4) + (from[at + 4] + from[at + 2]);
      float sum1 = (pair1 + pair2) + (from[at] + from[at + 2]);
      float sum2 = (pair2 + pair3) + (from[at + 1] + from[at + 3]);
      to[at] = (sum0 * scale + offset) * mask[at];
      to[at + 3] = (sum3 * scale + offset) * mask[at + 3];
      to[at + 1] = (sum1 * scale + offset) * mask[at + 1];
      to[at + 2] = (sum2 * scale + offset) * mask[at + 2];
    }
  }

  @Override
  public void spreadOnto(
      Cover cover, float[] from, float[] to, float scale, float kept, float[] total) {
    int[] starts = cover.starts;
    float[] mask = cover.mask;
    int stride = cover.stride;
    for (int i = 0, count = cover.count, next = starts[0]; i < count; i++) {
      int at = (next + LEAD) & ANY_SLOT;
      next = starts[i + 1];
      int up = (at - stride) & ANY_SLOT;
      int down = (at + stride - 1) & ANY_SLOT;
      float pair0 = from[up] + from[down];
      float pair4 = from[up + 4] + from[down + 4];
      float pair1 = from[up + 1] + from[down + 1];
      float pair2 = from[up + 2] + from[down + 2];
      float pair3 = from[up + 3] + from[down + 3];
      float sum0 = (pair0 + pair1) + (from[at - 1] + from[at + 1]);
      float sum3 = (pair3 + pair4) + (from[at + 4] + from[at + 2]);
      float sum1 = (pair1 + pair2) + (from[at] + from[at + 2]);
      float sum2 = (pair2 + pair3) + (from[at + 1] + from[at + 3]);
      float tokens0 = (sum0 * scale + to[at] * kept) * mask[at];
      float tokens3 = (sum3 * scale + to[at + 3] * kept) * mask[at + 3];
      float tokens1 = (sum1 * scale + to[at + 1] * kept) * mask[at + 1];
      float tokens2 = (sum2 * scale + to[at + 2] * kept) * mask[at + 2];
      to[at] = tokens0;
      to[at + 1] = tokens1;
      to[at + 2] = tokens2;
      to[at + 3] = tokens3;
      total[at] += tokens0;
      total[at + 3] += tokens3;
      total[at + 1] += tokens1;
      total[at + 2] += tokens2;
    }
  }

  @Override
  public void spreadWhole(Cover cover, float[] from, float[] to, float kept, float[] total) {
    int stride = cover.stride;
    for (int i = 0; i < cover.count * LANES; i++) {
      int at = cover.starts[i / LANES] + i % LANES + LEAD;
      float sum =
          from[at - stride]
              + from[at - stride + 1]
              + from[at - 1]
              + from[at + 1]
              + from[at + stride - 1]
              + from[at + stride];
      to[at] = WholeTokens.received(sum, to[at] * kept) * cover.mask[at];
      total[at] += to[at];
    }
  }

  @Override
  public void generate(
      Cover cover, float[] to, float kept, float whole, float[] young, float[] old) {
    for (int i = 0; i < cover.count * LANES; i++) {
      int at = cover.starts[i / LANES] + i % LANES + LEAD;
      to[at] =
          (whole > 0 ? WholeTokens.made(whole, to[at] * kept) : to[at] * kept + 1) * cover.mask[at];
      young[at] = to[at];
      old[at] = 0;
    }
  }

  @Override
  public void weigh(
      Cover cover, float[] young, float youngWeight, float[] old, float oldWeight, float[] to) {
    for (int i = 0; i < cover.count * LANES; i++) {
      int at = cover.starts[i / LANES] + i % LANES + LEAD;
      to[at] = young[at] * youngWeight + old[at] * oldWeight;
    }
  }

  @Override
  public void weaken(
      Cover cover, float[] core, float[] from, float[] to, float fade, float[] potential) {
    int stride = cover.stride;
    for (int i = 0; i < cover.count * LANES; i++) {
      int at = cover.starts[i / LANES] + i % LANES + LEAD;
      float above = Math.max(from[at - stride], from[at - stride + 1]);
      float beside = Math.max(from[at - 1], from[at + 1]);
      float below = Math.max(from[at + stride - 1], from[at + stride]);
      float nearest = Math.max(Math.max(above, beside), below);
      to[at] = Math.max(core[at] * Depth.DEEPEST, nearest - 1) * cover.mask[at];
      potential[at] -= (Depth.DEEPEST - to[at]) * fade * cover.mask[at];
    }
  }

  @Override
  public void combine(Cover cover, Operator operator, Operand left, Operand right, float[] to) {
    float[] one = left.values();
    float[] other = right.values();
    for (int i = 0; i < cover.count; i++) {
      int at = cover.starts[i] + LEAD;
      int atOne = at & left.slots();
      int atOther = at & right.slots();
      for (int lane = 0; lane < LANES; lane++) {
        to[at + lane] = operator.apply(one[atOne + lane], other[atOther + lane]);
      }
    }
  }

  @Override
  public void age(Cover cover, float[] lived, float steps, float[] age) {
    for (int i = 0; i < cover.count * LANES; i++) {
      int at = cover.starts[i / LANES] + i % LANES + LEAD;
      float next = lived[at] + steps;
      lived[at] = (next < 1 ? 1 : next > OLDEST_CELL ? OLDEST_CELL + 1 : next) * cover.mask[at];
      age[at] = lived[at] - 1;
    }
  }

  /** Without a branch, since no verdict is predictable. */
  @Override
  public void classify(
      Cover cover, long[] wanted, float[] potential, Thresholds limits, Verdicts verdicts) {
    float starving = limits.starving();
    float uncrowded = limits.uncrowded();
    float barren = limits.barren();
    for (int i = 0; i < cover.grid.wordCount; i++) {
      int word = cover.grid.words[i];
      long surviving = 0;
      long growing = 0;
      for (long left = wanted[i]; left != 0; left &= left - 1) {
        long cell = left & -left;
        float value = potential[(word << 6) + LEAD + Long.numberOfTrailingZeros(left)];
        // A NaN is on the same side of both thresholds, whatever its sign, and so dies.
        surviving |= cell & above(starving, value) & ~above(uncrowded, value);
        growing |= cell & above(barren, value);
      }
      verdicts.setWord(word, surviving, surviving & growing);
    }
  }

  /** All bits or none. */
  private static int above(float threshold, float value) {
    return Float.floatToRawIntBits(threshold - value) >> 31;
  }
}
