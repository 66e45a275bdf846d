package org.hexmorph.engine.internal.lattice;

import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.jspecify.annotations.Nullable;

/**
 * The overlap of a grid's cells with one form, as {@link Shape#overlap} has it, but word by word:
 * fast enough for every step.
 */
public final class Overlay {
  /** For each bit of a place in a word, the places that have it. */
  private static final long[] PLACE_BITS = {
    0xaaaaaaaaaaaaaaaaL,
    0xccccccccccccccccL,
    0xf0f0f0f0f0f0f0f0L,
    0xff00ff00ff00ff00L,
    0xffff0000ffff0000L,
    0xffffffff00000000L
  };

  private final Grid grid;
  private final Layout layout;
  private final Body form;
  private final long[] bits;
  private final int[] words;

  /** Where the form's cells lie on average, or null if it touches an edge. */
  private final @Nullable Centre centre;

  /** In axial coordinates. */
  private record Centre(double along, double row) {}

  public Overlay(Grid grid, Body form) {
    this.grid = grid;
    this.form = form;
    layout = grid.layout;
    bits = new long[layout.words];
    form.cells()
        .map(cell -> layout.index(cell % layout.size, cell / layout.size))
        .forEach(slot -> bits[slot >> 6] |= 1L << slot);
    words = IntStream.range(0, bits.length).filter(word -> bits[word] != 0).toArray();
    centre = centreOf(bits, words, words.length);
  }

  /** For the grid as last surveyed. */
  public double overlap() {
    Centre now = centreOf(grid.bits, grid.words, grid.wordCount);
    if (centre == null || now == null) {
      return grid.body().overlap(form);
    }
    double down = centre.row - now.row;
    int rows = (int) Math.round(down);
    int shift =
        rows * layout.stride + (int) Math.round(centre.along - now.along + (down - rows) / 2);
    int most = shared(shift);
    for (int side : layout.neighbours) {
      most = Math.max(most, shared(shift + side));
    }
    return (double) most / (grid.area + form.count() - most);
  }

  private int shared(int shift) {
    int shared = 0;
    for (int word : words) {
      int slot = (word << 6) - shift;
      if (slot >= 0 && slot < layout.length - Long.SIZE) {
        shared += Long.bitCount(bits[word] & Layout.bitsAt(grid.bits, slot));
      }
    }
    return shared;
  }

  private @Nullable Centre centreOf(long[] cells, int[] listed, int count) {
    long area = 0;
    long slots = 0;
    long rows = 0;
    for (int i = 0; i < count; i++) {
      int word = listed[i];
      long left = cells[word];
      if ((left & layout.seam[word]) != 0) {
        return null;
      }
      area += Long.bitCount(left);
      slots += (long) Long.bitCount(left) * (word << 6);
      for (int bit = 0; bit < PLACE_BITS.length; bit++) {
        slots += (long) Long.bitCount(left & PLACE_BITS[bit]) << bit;
      }
      while (left != 0) {
        int row = layout.row(word << 6 | Long.numberOfTrailingZeros(left));
        int end = layout.index(layout.size, row) - (word << 6);
        long ofRow = end >= Long.SIZE ? left : left & ~(-1L << end);
        rows += (long) row * Long.bitCount(ofRow);
        left &= ~ofRow;
      }
    }
    return new Centre(
        (double) (slots - area * layout.index(0, 0) - rows * layout.stride) / area,
        (double) rows / area);
  }
}
