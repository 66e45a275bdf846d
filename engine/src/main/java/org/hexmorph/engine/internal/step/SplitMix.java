package org.hexmorph.engine.internal.step;

/**
 * The SplitMix64 generator of Steele, Lea and Flood (2014). It is spelt out here so that a seed
 * means the same run on every JDK.
 */
final class SplitMix {
  private long state;

  void seed(long seed) {
    state = mix(seed);
  }

  long next() {
    state += 0x9e3779b97f4a7c15L;
    return mix(state);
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
