package org.hexmorph.engine.internal.step;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.hexmorph.engine.Kernel;

/** The stencil on the Vector API. Loaded only once {@link Kernel} has found the module. */
public final class VectorStencil implements Stencil {
  private static final int MAX_BITS = 512;

  // The compiler turns vector calls into instructions only for a constant species.
  private static final VectorSpecies<Float> SPECIES =
      VectorSpecies.of(
          float.class,
          VectorShape.forBitSize(
              Integer.getInteger(
                  "hexmorph.vectorBits",
                  Math.min(MAX_BITS, FloatVector.SPECIES_PREFERRED.vectorBitSize()))));

  @Override
  public int lanes() {
    return SPECIES.length();
  }

  @Override
  public void spread(Cover cover, float[] from, float[] to, float scale, float offset) {
    int[] starts = cover.starts;
    float[] mask = cover.mask;
    int stride = cover.stride;
    FloatVector scales = FloatVector.broadcast(SPECIES, scale);
    FloatVector offsets = FloatVector.broadcast(SPECIES, offset);
    for (int i = 0, count = cover.count; i < count; i++) {
      int at = starts[i];
      // Written out in both passes: a vector returned from a method that is not inlined is boxed.
      FloatVector west =
          FloatVector.fromArray(SPECIES, from, at - stride)
              .add(FloatVector.fromArray(SPECIES, from, at + stride - 1));
      FloatVector east =
          FloatVector.fromArray(SPECIES, from, at - stride + 1)
              .add(FloatVector.fromArray(SPECIES, from, at + stride));
      FloatVector sides =
          FloatVector.fromArray(SPECIES, from, at - 1)
              .add(FloatVector.fromArray(SPECIES, from, at + 1));
      west.add(east)
          .add(sides)
          .mul(scales)
          .add(offsets)
          .mul(FloatVector.fromArray(SPECIES, mask, at))
          .intoArray(to, at);
    }
  }

  @Override
  public void spreadOnto(Cover cover, float[] from, float[] to, float scale, float kept) {
    int[] starts = cover.starts;
    float[] mask = cover.mask;
    int stride = cover.stride;
    FloatVector scales = FloatVector.broadcast(SPECIES, scale);
    FloatVector shares = FloatVector.broadcast(SPECIES, kept);
    for (int i = 0, count = cover.count; i < count; i++) {
      int at = starts[i];
      FloatVector west =
          FloatVector.fromArray(SPECIES, from, at - stride)
              .add(FloatVector.fromArray(SPECIES, from, at + stride - 1));
      FloatVector east =
          FloatVector.fromArray(SPECIES, from, at - stride + 1)
              .add(FloatVector.fromArray(SPECIES, from, at + stride));
      FloatVector sides =
          FloatVector.fromArray(SPECIES, from, at - 1)
              .add(FloatVector.fromArray(SPECIES, from, at + 1));
      FloatVector inherited = FloatVector.fromArray(SPECIES, to, at).mul(shares);
      west.add(east)
          .add(sides)
          .mul(scales)
          .add(inherited)
          .mul(FloatVector.fromArray(SPECIES, mask, at))
          .intoArray(to, at);
    }
  }

  @Override
  public void generate(Cover cover, float[] to, float kept) {
    for (int i = 0; i < cover.count; i++) {
      int at = cover.starts[i];
      FloatVector.fromArray(SPECIES, to, at)
          .mul(kept)
          .add(1)
          .mul(FloatVector.fromArray(SPECIES, cover.mask, at))
          .intoArray(to, at);
    }
  }

  @Override
  public void gather(Cover cover, float[][] planes, int x, int y, float young, float old) {
    for (int i = 0; i < cover.count; i++) {
      int at = cover.starts[i];
      FloatVector youngSum = FloatVector.fromArray(SPECIES, planes[1], at);
      FloatVector oldSum = FloatVector.fromArray(SPECIES, planes[x + 1], at);
      for (int age = 2; age <= x; age++) {
        youngSum = youngSum.add(FloatVector.fromArray(SPECIES, planes[age], at));
      }
      for (int age = x + 2; age <= y; age++) {
        oldSum = oldSum.add(FloatVector.fromArray(SPECIES, planes[age], at));
      }
      youngSum.mul(young).add(oldSum.mul(old)).intoArray(planes[0], at);
    }
  }
}
