package org.hexmorph.engine.internal.step;

/** The stencil in plain Java, four cells at a time so that they share loads and bounds checks. */
public final class ScalarStencil implements Stencil {
  private static final int LANES = 4;

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void spread(Cover cover, float[] from, float[] to, float scale, float offset) {
    int[] starts = cover.starts;
    float[] mask = cover.mask;
    int stride = cover.stride;
    for (int i = 0, count = cover.count; i < count; i++) {
      int at = starts[i];
      int up = at - stride;
      int down = at + stride - 1;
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
  public void spreadOnto(Cover cover, float[] from, float[] to, float scale, float kept) {
    int stride = cover.stride;
    for (int i = 0; i < cover.count; i++) {
      int start = cover.starts[i];
      float west = from[start - stride] + from[start + stride - 1];
      for (int lane = 0; lane < LANES; lane++) {
        int at = start + lane;
        float east = from[at - stride + 1] + from[at + stride];
        float sum = (west + east) + (from[at - 1] + from[at + 1]);
        to[at] = (sum * scale + to[at] * kept) * cover.mask[at];
        west = east;
      }
    }
  }

  @Override
  public void generate(Cover cover, float[] to, float kept) {
    for (int i = 0; i < cover.count; i++) {
      for (int lane = 0; lane < LANES; lane++) {
        int at = cover.starts[i] + lane;
        to[at] = (to[at] * kept + 1) * cover.mask[at];
      }
    }
  }

  @Override
  public void gather(Cover cover, float[][] planes, int x, int y, float young, float old) {
    for (int i = 0; i < cover.count; i++) {
      for (int at = cover.starts[i]; at < cover.starts[i] + LANES; at++) {
        planes[0][at] = sum(planes, 1, x, at) * young + sum(planes, x + 1, y, at) * old;
      }
    }
  }

  private static float sum(float[][] planes, int first, int last, int at) {
    float sum = planes[first][at];
    for (int age = first + 1; age <= last; age++) {
      sum += planes[age][at];
    }
    return sum;
  }
}
