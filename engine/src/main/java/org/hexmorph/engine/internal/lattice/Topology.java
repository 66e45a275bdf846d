package org.hexmorph.engine.internal.lattice;

import java.util.function.IntToLongFunction;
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
    Room room = grid.room;
    if (room == null) {
      labelEmpty(word -> 0);
      return Math.max(0, labels.countAtLeast(leastArea) - 1);
    }
    // What is barred joins empty regions to the outside, but only open ground makes one a hole.
    labelEmpty(word -> room.barred[word]);
    int[] ofGaps = new int[labels.count];
    for (int word : everyWord) {
      for (long left = labels.cells[word] & ~(labels.cells[word] << 1);
          left != 0;
          left &= left - 1) {
        int cell = word << 6 | Long.numberOfTrailingZeros(left);
        ofGaps[labels.pieceOf(cell)] = cell;
      }
    }
    int[] gaps =
        IntStream.range(0, labels.count)
            .filter(gap -> labels.areas[gap] >= leastArea)
            .map(gap -> ofGaps[gap])
            .toArray();
    labelEmpty(word -> 0);
    int[] regions = IntStream.of(gaps).map(labels::pieceOf).distinct().toArray();
    int largest = labels.largestArea();
    return regions.length
        - (IntStream.of(regions).anyMatch(region -> labels.areas[region] == largest) ? 1 : 0);
  }

  private void labelEmpty(IntToLongFunction leftOut) {
    for (int word = 0; word < empty.length; word++) {
      empty[word] = ~(grid.bits[word] | leftOut.applyAsLong(word));
    }
    labels.label(empty, everyWord, everyWord.length);
  }

  public Physique physique() {
    int area = IntStream.of(everyWord).map(word -> Long.bitCount(grid.live(word))).sum();
    return new Physique(area, pieces(), holes(), Arms.of(grid));
  }
}
