package org.hexmorph.engine.internal.lattice;

/** Turns bit sets into lists of slots. */
public final class Bits {
  /** Listing writes this many slots at once, wanted or not, which saves a mispredicted branch. */
  public static final int BURST = 4;

  private Bits() {}

  /** Appends a word's set bits to a list with room for one more burst, and returns its length. */
  public static int list(int word, long bits, int[] list, int length) {
    int first = word << 6;
    int at = length;
    long left = bits;
    do {
      for (int i = 0; i < BURST; i++) {
        list[at + i] = first + Long.numberOfTrailingZeros(left);
        left &= left - 1;
      }
      at += BURST;
    } while (left != 0);
    return length + Long.bitCount(bits);
  }
}
