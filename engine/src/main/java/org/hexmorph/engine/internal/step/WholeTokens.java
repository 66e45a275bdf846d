package org.hexmorph.engine.internal.step;

/** Counting in whole tokens, with floats, which hold every number that can occur exactly. */
final class WholeTokens {
  /** A cell's counter for one age has 20 bits, and sticks at its top. */
  static final float MOST = (1 << 20) - 1;

  /** Adding this and taking it away again rounds to the nearest whole number. */
  static final float ROUNDER = 0x1.8p23f;

  /** A sixth of a sum less this lies within 5/12 of its whole part, so it rounds to that. */
  static final float MIDDLE_REMAINDER = 2.5f;

  private WholeTokens() {}

  static float made(float tokens, float inherited) {
    return Math.min(MOST, tokens + (int) inherited);
  }

  static float received(float neighbours, float inherited) {
    return Math.min(MOST, (float) ((int) neighbours / 6 + (int) inherited));
  }
}
