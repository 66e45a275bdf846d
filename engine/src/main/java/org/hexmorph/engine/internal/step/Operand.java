package org.hexmorph.engine.internal.step;

import java.util.Arrays;

/** A plane, or a number that stands for one: its {@code slots} mask every address to 0. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Operand(float[] values, int slots) {
  private static final int MOST_LANES = 16;

  static Operand of(float[] plane) {
    return new Operand(plane, Stencil.ANY_SLOT);
  }

  static Operand of(float number) {
    float[] lanes = new float[MOST_LANES];
    Arrays.fill(lanes, number);
    return new Operand(lanes, 0);
  }
}
