package org.hexmorph.engine.internal.step;

/**
 * The SplitMix64 generator of Steele, Lea and Flood (2014). It is spelt out here so that a seed
 * means the same run on every JDK.
 */
public final class SplitMix {
  private long state;

  public void seed(long seed) {
    state = mix(seed);
  }

  long next() {
    state += 0x9e3779b97f4a7c15L;
    return mix(state);
  }

  /** Uniform, above 0 and up to 1. */
  public double aboveZero() {
    return ((next() >>> 11) + 1) * 0x1p-53;
  }

  /** Keeps each bit with a chance, by comparing 64 random fractions with it, digit by digit. */
  long subset(long bits, double chance) {
    long kept = 0;
    long undecided = bits;
    for (double rest = chance; undecided != 0 && rest > 0; ) {
      long ones = next();
      if (rest >= 0.5) {
        kept |= undecided & ~ones;
        undecided &= ones;
        rest = 2 * rest - 1;
      } else {
        undecided &= ~ones;
        rest = 2 * rest;
      }
    }
    return kept;
  }

  /** Scales 32 random bits to below a bound. The bias is under bound / 2^32. */
  static int below(int bound, int bits) {
    return (int) ((Integer.toUnsignedLong(bits) * bound) >>> 32);
  }

  private static long mix(long value) {
    long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
