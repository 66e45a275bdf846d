package org.hexmorph.engine.internal.step;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.hexmorph.engine.internal.formula.Operator;
import org.hexmorph.engine.internal.lattice.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The stencil on the Vector API. Loaded only once the module has been found.
 *
 * <p>Each pass is written out in full: a vector that crosses a call that is not inlined is boxed.
 */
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

  /**
   * Every vector is cast to this before it is stored, and so is every one that is made before a
   * loop. Otherwise Java 17 may use a vector before it knows the class, and then boxes it for the
   * rest of the process, at up to six times the cost.
   */
  private static final Class<? extends FloatVector> EXACT =
      SPECIES.vectorType().asSubclass(FloatVector.class);

  private static final int LANES = SPECIES.length();
  private static final int LEAD = Layout.LEAD;

  /** Not numbers, but each lane's own bit: in the low half of an int, and in both halves. */
  private static final float[] LOW_BIT = laneBits(1);

  private static final float[] BOTH_BITS = laneBits(0x10001);

  private static float[] laneBits(int pattern) {
    float[] bits = new float[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      bits[lane] = Float.intBitsToFloat(pattern << lane);
    }
    return bits;
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public boolean walksStrips() {
    return true;
  }

  @Override
  public void spread(Cover cover, float[] from, float[] to, float scale, float offset) {
    walkStrips(cover, from, to, scale, offset, null);
  }

  @Override
  public void spreadOnto(
      Cover cover, float[] from, float[] to, float scale, float kept, float[] total) {
    walkStrips(cover, from, to, scale, kept, total);
  }

  /**
   * Both passes, with three new loads for each segment, and two segments a turn so that rows need
   * not be moved between registers. Keep them one method: at over 325 bytes it is never inlined,
   * and inlined into a whole step its vectors may be boxed, at ten times the cost.
   */
  private static void walkStrips(
      Cover cover,
      float[] from,
      float[] to,
      float scale,
      float offsetOrKept,
      float @Nullable [] total) {
    float[] mask = cover.mask;
    int stride = cover.stride;
    FloatVector scales = EXACT.cast(FloatVector.broadcast(SPECIES, scale));
    FloatVector constant = EXACT.cast(FloatVector.broadcast(SPECIES, offsetOrKept));
    int[] strips = cover.strips;
    for (int i = 0, end = 2 * cover.stripCount; i < end; i += 2) {
      int at = strips[i] & ANY_SLOT;
      int stop = strips[i + 1];
      int up = (at - stride) & ANY_SLOT;
      FloatVector upLeft = FloatVector.fromArray(SPECIES, from, up);
      FloatVector upRight = FloatVector.fromArray(SPECIES, from, up + 1);
      FloatVector left = FloatVector.fromArray(SPECIES, from, at - 1);
      FloatVector here = FloatVector.fromArray(SPECIES, from, at);
      do {
        int below = (at + stride) & ANY_SLOT;
        FloatVector right = FloatVector.fromArray(SPECIES, from, at + 1);
        FloatVector downLeft = FloatVector.fromArray(SPECIES, from, below - 1);
        FloatVector downRight = FloatVector.fromArray(SPECIES, from, below);
        FloatVector tokens =
            downLeft
                .add(upLeft)
                .add(downRight.add(upRight))
                .add(right.add(left))
                .mul(scales)
                .add(
                    total == null ? constant : constant.mul(FloatVector.fromArray(SPECIES, to, at)))
                .mul(FloatVector.fromArray(SPECIES, mask, at));
        EXACT.cast(tokens).intoArray(to, at);
        if (total != null) {
          EXACT.cast(tokens.add(FloatVector.fromArray(SPECIES, total, at))).intoArray(total, at);
        }
        if (below == stop) {
          break;
        }

        at = (below + stride) & ANY_SLOT;
        FloatVector above = here;
        upLeft = downRight;
        upRight = FloatVector.fromArray(SPECIES, from, below + 1);
        left = FloatVector.fromArray(SPECIES, from, at - 1);
        here = FloatVector.fromArray(SPECIES, from, at);
        tokens =
            left.add(above)
                .add(here.add(right))
                .add(upRight.add(downLeft))
                .mul(scales)
                .add(
                    total == null
                        ? constant
                        : constant.mul(FloatVector.fromArray(SPECIES, to, below)))
                .mul(FloatVector.fromArray(SPECIES, mask, below));
        EXACT.cast(tokens).intoArray(to, below);
        if (total != null) {
          EXACT
              .cast(tokens.add(FloatVector.fromArray(SPECIES, total, below)))
              .intoArray(total, below);
        }
      } while (at != stop);
    }
  }

  @Override
  public void spreadWhole(Cover cover, float[] from, float[] to, float kept, float[] total) {
    if (kept == 0) {
      divideWhole(cover, from, to, total);
      return;
    }
    int stride = cover.stride;
    FloatVector rounder = EXACT.cast(FloatVector.broadcast(SPECIES, WholeTokens.ROUNDER));
    FloatVector middle = EXACT.cast(FloatVector.broadcast(SPECIES, WholeTokens.MIDDLE_REMAINDER));
    FloatVector sixth = EXACT.cast(FloatVector.broadcast(SPECIES, Tokens.SIXTH));
    FloatVector keeps = EXACT.cast(FloatVector.broadcast(SPECIES, kept));
    FloatVector half = EXACT.cast(FloatVector.broadcast(SPECIES, 0.5f));
    FloatVector oddRounder = EXACT.cast(FloatVector.broadcast(SPECIES, WholeTokens.ROUNDER + 1));
    FloatVector most = EXACT.cast(FloatVector.broadcast(SPECIES, WholeTokens.MOST));
    for (int i = 0; i < cover.count; i++) {
      int at = cover.starts[i] + LEAD;
      FloatVector west =
          FloatVector.fromArray(SPECIES, from, at - stride)
              .add(FloatVector.fromArray(SPECIES, from, at + stride - 1));
      FloatVector east =
          FloatVector.fromArray(SPECIES, from, at - stride + 1)
              .add(FloatVector.fromArray(SPECIES, from, at + stride));
      FloatVector sides =
          FloatVector.fromArray(SPECIES, from, at - 1)
              .add(FloatVector.fromArray(SPECIES, from, at + 1));
      // Few loops subtract, so the compiler may have no record of the class that does: each is
      // cast.
      FloatVector centred = EXACT.cast(west.add(east).add(sides)).sub(middle);
      FloatVector received = EXACT.cast(EXACT.cast(centred).mul(sixth).add(rounder)).sub(rounder);
      FloatVector share = EXACT.cast(FloatVector.fromArray(SPECIES, to, at).mul(keeps));
      // By rounding alone, as a comparison's mask may be boxed too. The first rounding falls short
      // of
      // the whole part only on a tie, where the second, whose ties go up, adds the 1.
      FloatVector below = EXACT.cast(EXACT.cast(share.sub(half)).add(rounder)).sub(rounder);
      FloatVector shortfall =
          EXACT
              .cast(EXACT.cast(share.sub(EXACT.cast(below))).mul(half).add(oddRounder))
              .sub(oddRounder);
      FloatVector sum = EXACT.cast(EXACT.cast(received).add(below).add(shortfall));
      FloatVector tokens =
          EXACT.cast(sum.min(most)).mul(FloatVector.fromArray(SPECIES, cover.mask, at));
      EXACT.cast(tokens).intoArray(to, at);
      EXACT.cast(FloatVector.fromArray(SPECIES, total, at).add(tokens)).intoArray(total, at);
    }
  }

  /**
   * Whole tokens without inheritance, which cannot overflow. They add up exactly in any order, so
   * each row hands two partial sums down its strip.
   */
  private static void divideWhole(Cover cover, float[] from, float[] to, float[] total) {
    float[] mask = cover.mask;
    int stride = cover.stride;
    FloatVector rounder = EXACT.cast(FloatVector.broadcast(SPECIES, WholeTokens.ROUNDER));
    int[] strips = cover.strips;
    for (int i = 0, end = 2 * cover.stripCount; i < end; i += 2) {
      int at = strips[i] & ANY_SLOT;
      int stop = strips[i + 1];
      int up = (at - stride) & ANY_SLOT;
      FloatVector above =
          FloatVector.fromArray(SPECIES, from, up)
              .add(FloatVector.fromArray(SPECIES, from, up + 1));
      FloatVector left = FloatVector.fromArray(SPECIES, from, at - 1);
      FloatVector here = FloatVector.fromArray(SPECIES, from, at);
      do {
        int below = (at + stride) & ANY_SLOT;
        FloatVector right = FloatVector.fromArray(SPECIES, from, at + 1);
        FloatVector four = right.add(left).add(above);
        above = right.add(here);
        left = FloatVector.fromArray(SPECIES, from, below - 1);
        here = FloatVector.fromArray(SPECIES, from, below);
        FloatVector tokens =
            four.add(left.add(here))
                .sub(WholeTokens.MIDDLE_REMAINDER)
                .mul(Tokens.SIXTH)
                .add(rounder)
                .sub(rounder)
                .mul(FloatVector.fromArray(SPECIES, mask, at));
        EXACT.cast(tokens).intoArray(to, at);
        EXACT.cast(tokens.add(FloatVector.fromArray(SPECIES, total, at))).intoArray(total, at);
        at = below;
      } while (at != stop);
    }
  }

  @Override
  public void generate(
      Cover cover, float[] to, float kept, float whole, float[] young, float[] old) {
    FloatVector rounder =
        EXACT.cast(FloatVector.broadcast(SPECIES, whole > 0 ? WholeTokens.ROUNDER : 0));
    FloatVector most =
        EXACT.cast(FloatVector.broadcast(SPECIES, whole > 0 ? WholeTokens.MOST : Float.MAX_VALUE));
    FloatVector made = EXACT.cast(FloatVector.broadcast(SPECIES, Math.max(1, whole)));
    for (int i = 0; i < cover.count; i++) {
      int at = cover.starts[i] + LEAD;
      FloatVector share = FloatVector.fromArray(SPECIES, to, at).mul(kept);
      FloatVector nearest = share.add(rounder).sub(rounder);
      FloatVector sum = nearest.blend(nearest.sub(1), share.lt(nearest)).add(made);
      FloatVector tokens =
          sum.blend(most, most.lt(sum)).mul(FloatVector.fromArray(SPECIES, cover.mask, at));
      EXACT.cast(tokens).intoArray(to, at);
      EXACT.cast(tokens).intoArray(young, at);
      EXACT.cast(FloatVector.zero(SPECIES)).intoArray(old, at);
    }
  }

  @Override
  public void weigh(
      Cover cover, float[] young, float youngWeight, float[] old, float oldWeight, float[] to) {
    for (int i = 0; i < cover.count; i++) {
      int at = cover.starts[i] + LEAD;
      EXACT
          .cast(
              FloatVector.fromArray(SPECIES, young, at)
                  .mul(youngWeight)
                  .add(FloatVector.fromArray(SPECIES, old, at).mul(oldWeight)))
          .intoArray(to, at);
    }
  }

  /** Floats that are not negative are in the order of their bits, which compare faster. */
  @Override
  public void weaken(
      Cover cover, float[] core, float[] from, float[] to, float fade, float[] potential) {
    int stride = cover.stride;
    FloatVector deepest = EXACT.cast(FloatVector.broadcast(SPECIES, Depth.DEEPEST));
    for (int i = 0; i < cover.count; i++) {
      int at = cover.starts[i] + LEAD;
      FloatVector live = FloatVector.fromArray(SPECIES, cover.mask, at);
      FloatVector nearness =
          FloatVector.fromArray(SPECIES, core, at)
              .mul(Depth.DEEPEST)
              .add(1)
              .reinterpretAsInts()
              .max(FloatVector.fromArray(SPECIES, from, at - stride).reinterpretAsInts())
              .max(FloatVector.fromArray(SPECIES, from, at - stride + 1).reinterpretAsInts())
              .max(FloatVector.fromArray(SPECIES, from, at - 1).reinterpretAsInts())
              .max(FloatVector.fromArray(SPECIES, from, at + 1).reinterpretAsInts())
              .max(FloatVector.fromArray(SPECIES, from, at + stride - 1).reinterpretAsInts())
              .max(FloatVector.fromArray(SPECIES, from, at + stride).reinterpretAsInts())
              .reinterpretAsFloats()
              .sub(1)
              .mul(live);
      EXACT.cast(nearness).intoArray(to, at);
      EXACT
          .cast(
              FloatVector.fromArray(SPECIES, potential, at)
                  .sub(deepest.sub(nearness).mul(fade).mul(live)))
          .intoArray(potential, at);
    }
  }

  /** A loop for each operator, as the compiler must know it, in a method too long to be inlined. */
  @Override
  public void combine(Cover cover, Operator operator, Operand left, Operand right, float[] to) {
    int[] starts = cover.starts;
    int count = cover.count;
    float[] one = left.values();
    float[] other = right.values();
    int inOne = left.slots();
    int inOther = right.slots();
    switch (operator) {
      case ADD -> {
        for (int i = 0; i < count; i++) {
          int at = (starts[i] + LEAD) & ANY_SLOT;
          EXACT
              .cast(
                  FloatVector.fromArray(SPECIES, one, at & inOne)
                      .add(FloatVector.fromArray(SPECIES, other, at & inOther)))
              .intoArray(to, at);
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < count; i++) {
          int at = (starts[i] + LEAD) & ANY_SLOT;
          EXACT
              .cast(
                  FloatVector.fromArray(SPECIES, one, at & inOne)
                      .sub(FloatVector.fromArray(SPECIES, other, at & inOther)))
              .intoArray(to, at);
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < count; i++) {
          int at = (starts[i] + LEAD) & ANY_SLOT;
          EXACT
              .cast(
                  FloatVector.fromArray(SPECIES, one, at & inOne)
                      .mul(FloatVector.fromArray(SPECIES, other, at & inOther)))
              .intoArray(to, at);
        }
      }
      case DIVIDE -> {
        for (int i = 0; i < count; i++) {
          int at = (starts[i] + LEAD) & ANY_SLOT;
          EXACT
              .cast(
                  FloatVector.fromArray(SPECIES, one, at & inOne)
                      .div(FloatVector.fromArray(SPECIES, other, at & inOther)))
              .intoArray(to, at);
        }
      }
      case MIN -> {
        for (int i = 0; i < count; i++) {
          int at = (starts[i] + LEAD) & ANY_SLOT;
          EXACT
              .cast(
                  FloatVector.fromArray(SPECIES, one, at & inOne)
                      .min(FloatVector.fromArray(SPECIES, other, at & inOther)))
              .intoArray(to, at);
        }
      }
      case MAX -> {
        for (int i = 0; i < count; i++) {
          int at = (starts[i] + LEAD) & ANY_SLOT;
          EXACT
              .cast(
                  FloatVector.fromArray(SPECIES, one, at & inOne)
                      .max(FloatVector.fromArray(SPECIES, other, at & inOther)))
              .intoArray(to, at);
        }
      }
    }
  }

  @Override
  public void age(Cover cover, float[] lived, float steps, float[] age) {
    FloatVector least = EXACT.cast(FloatVector.broadcast(SPECIES, 1));
    FloatVector most = EXACT.cast(FloatVector.broadcast(SPECIES, OLDEST_CELL + 1));
    for (int i = 0; i < cover.count; i++) {
      int at = (cover.starts[i] + LEAD) & ANY_SLOT;
      FloatVector next = FloatVector.fromArray(SPECIES, lived, at).add(steps);
      FloatVector kept =
          next.blend(least, next.lt(least))
              .blend(most, most.lt(next))
              .mul(FloatVector.fromArray(SPECIES, cover.mask, at));
      EXACT.cast(kept).intoArray(lived, at);
      EXACT.cast(kept.sub(least)).intoArray(age, at);
    }
  }

  @Override
  public void classify(
      Cover cover, long[] wanted, float[] potential, Thresholds limits, Verdicts verdicts) {
    FloatVector starving = EXACT.cast(FloatVector.broadcast(SPECIES, limits.starving()));
    FloatVector uncrowded = EXACT.cast(FloatVector.broadcast(SPECIES, limits.uncrowded()));
    FloatVector barren = EXACT.cast(FloatVector.broadcast(SPECIES, limits.barren()));
    FloatVector none = EXACT.cast(FloatVector.zero(SPECIES));
    FloatVector low = EXACT.cast(FloatVector.fromArray(SPECIES, LOW_BIT, 0));
    FloatVector both = EXACT.cast(FloatVector.fromArray(SPECIES, BOTH_BITS, 0));
    for (int i = 0; i < cover.count; i++) {
      int slot = cover.starts[i];
      FloatVector value = FloatVector.fromArray(SPECIES, potential, slot + LEAD);
      // Java 17 has no instruction behind VectorMask.toLong.
      int bits =
          none.blend(low.blend(both, barren.lt(value)), starving.lt(value))
              .blend(none, uncrowded.lt(value))
              .reinterpretAsInts()
              .reduceLanes(VectorOperators.OR);
      verdicts.setSegment(slot, LANES, bits);
    }
  }
}
