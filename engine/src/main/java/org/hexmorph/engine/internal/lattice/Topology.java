package org.hexmorph.engine.internal.lattice;

import java.util.stream.IntStream;

/** Counts a grid's pieces and holes as they are now, surveyed or not. */
public final class Topology {
  /** A smaller piece is a crumb, and does not count. */
  public static final int MIN_PIECE_AREA = 12;

  private static final int MIN_HOLE_AREA = 4;

  public final Grid grid;

  /** Anyone may label with it, as each count starts afresh. */
  public final Components labels;

  private final long[] empty;
  private final int[] everyWord;

  public Topology(Grid grid) {
    this.grid = grid;
    Layout layout = grid.layout;
    labels = new Components(layout);
    empty = new long[layout.words];
    everyWord = IntStream.range(0, layout.words).filter(word -> layout.real[word] != 0).toArray();
  }

  public int pieces() {
    labels.label(grid.bits, everyWord, everyWord.length);
    return labels.countAtLeast(MIN_PIECE_AREA);
  }

  /** Empty regions of 4 cells or more, other than the largest, which is the outside. */
  public int holes() {
    return holes(MIN_HOLE_AREA);
  }

  public int holes(int leastArea) {
    for (int word = 0; word < empty.length; word++) {
      empty[word] = ~grid.bits[word];
    }
    labels.label(empty, everyWord, everyWord.length);
    return Math.max(0, labels.countAtLeast(leastArea) - 1);
  }

  public Physique physique() {
    int area = IntStream.of(everyWord).map(word -> Long.bitCount(grid.live(word))).sum();
    return new Physique(area, pieces(), holes(), Arms.of(grid));
  }
}
