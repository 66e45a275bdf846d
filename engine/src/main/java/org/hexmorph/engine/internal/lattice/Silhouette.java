package org.hexmorph.engine.internal.lattice;

import java.util.Arrays;

/**
 * A body's largest piece, laid flat with its holes filled. It is a box of slots in which every cell
 * finds its neighbours at the same six offsets, with a rim of empty slots all round.
 */
final class Silhouette {
  static final byte HOLE = 0;
  static final byte LIVE = 1;
  static final byte OUTSIDE = 2;

  /** Enclosed, but out of reach and so no hole. */
  private static final byte BARRED = 3;

  final int width;
  final byte[] slots;
  final int[] neighbours;

  /** The slot of the cell that the walk began at. */
  private final int origin;

  /** Whether the piece closes round the torus, and so is torn where its ends meet. */
  final boolean girdles;

  /** The cells of the grid's pieces as they were reached, and where each lies from its first. */
  private static final class Walk {
    final int[] cells;
    final int[] along;
    final int[] down;
    int first;
    int end;

    Walk(Grid grid) {
      long[] left = new long[grid.layout.words];
      Arrays.setAll(left, grid::live);
      int area = Arrays.stream(left).mapToInt(Long::bitCount).sum();
      cells = new int[area];
      along = new int[area];
      down = new int[area];
      for (int word = 0, done = 0; area - done > end - first; word++) {
        while (left[word] != 0) {
          int from = done;
          done = flood(grid.layout, left, word << 6 | Long.numberOfTrailingZeros(left[word]), from);
          if (done - from > end - first) {
            first = from;
            end = done;
          }
        }
      }
    }

    /** Walks the largest piece again, from its cell nearest to where bodies start. */
    void fromCentre(Layout layout) {
      long[] left = new long[layout.words];
      int start = cells[first];
      for (int i = first; i < end; i++) {
        left[cells[i] >> 6] |= 1L << cells[i];
        start = offCentre(layout, cells[i]) < offCentre(layout, start) ? cells[i] : start;
      }
      flood(layout, left, start, first);
    }

    private static int offCentre(Layout layout, int cell) {
      int across = layout.column(cell) - layout.size / 2;
      int down = layout.row(cell) - layout.size / 2;
      return across * across + down * down;
    }

    private int flood(Layout layout, long[] left, int start, int from) {
      int count = from;
      cells[count++] = start;
      left[start >> 6] &= ~(1L << start);
      for (int next = from; next < count; next++) {
        boolean onSeam = layout.onSeam(cells[next]);
        for (int side = 0; side < Hexagon.SIDES; side++) {
          int beside = cells[next] + layout.neighbours[side];
          int cell = onSeam ? layout.home(beside) : beside;
          if ((left[cell >> 6] >>> cell & 1) != 0) {
            left[cell >> 6] &= ~(1L << cell);
            along[count] = along[next] + Hexagon.ALONG[side];
            down[count] = down[next] + Hexagon.DOWN[side];
            cells[count++] = cell;
          }
        }
      }
      return count;
    }
  }

  static Silhouette of(Grid grid) {
    Walk walk = new Walk(grid);
    Silhouette shape = new Silhouette(grid, walk);
    if (shape.girdles) {
      // Limbs that have met beyond the edges then part where they met.
      walk.fromCentre(grid.layout);
      shape = new Silhouette(grid, walk);
    }
    shape.markOutside();
    if (grid.room != null && walk.end > walk.first) {
      shape.markBarred(grid.layout, grid.room, walk.cells[walk.first]);
    }
    return shape;
  }

  private void markBarred(Layout layout, Room room, int atOrigin) {
    int firstRow = layout.row(atOrigin) - origin / width;
    int firstAxial = layout.column(atOrigin) - (layout.row(atOrigin) >> 1) - origin % width;
    for (int slot = 0; slot < slots.length; slot++) {
      int row = firstRow + slot / width;
      int column = firstAxial + slot % width + (row >> 1);
      if (slots[slot] == HOLE
          && room.bars(
              layout.index(Math.floorMod(column, layout.size), Math.floorMod(row, layout.size)))) {
        slots[slot] = BARRED;
      }
    }
  }

  private Silhouette(Grid grid, Walk walk) {
    int left = 0;
    int right = 0;
    int top = 0;
    int bottom = 0;
    for (int i = walk.first; i < walk.end; i++) {
      left = Math.min(left, walk.along[i]);
      right = Math.max(right, walk.along[i]);
      top = Math.min(top, walk.down[i]);
      bottom = Math.max(bottom, walk.down[i]);
    }
    width = right - left + 3;
    slots = new byte[width * (bottom - top + 3)];
    neighbours = Hexagon.offsets(width);
    origin = (1 - top) * width + 1 - left;
    for (int i = walk.first; i < walk.end; i++) {
      slots[origin + walk.down[i] * width + walk.along[i]] = LIVE;
    }
    // Only a piece that is half as wide or as high as the grid can meet itself.
    girdles =
        2 * Math.max(right - left, bottom - top) >= grid.layout.size - 2 && meetsItself(grid, walk);
  }

  /** Laid flat, a piece that closes round the torus is torn somewhere. */
  private boolean meetsItself(Grid grid, Walk walk) {
    for (int i = walk.first; i < walk.end; i++) {
      int slot = origin + walk.down[i] * width + walk.along[i];
      int flat = 0;
      for (int offset : neighbours) {
        flat += slots[slot + offset];
      }
      if (flat != Integer.bitCount(grid.ring(walk.cells[i]))) {
        return true;
      }
    }
    return false;
  }

  /** Fills whole stretches of slots at a time. Those that run on into the next row are rim. */
  private void markOutside() {
    int[] waiting = new int[slots.length];
    for (int count = 1; count > 0; ) {
      int first = waiting[--count];
      if (slots[first] != HOLE) {
        continue;
      }
      int end = first;
      while (first > 0 && slots[first - 1] == HOLE) {
        first--;
      }
      while (end < slots.length && slots[end] == HOLE) {
        end++;
      }
      Arrays.fill(slots, first, end, OUTSIDE);
      count = listStretches(first - width, end - width + 1, waiting, count);
      count = listStretches(first + width - 1, end + width, waiting, count);
    }
  }

  private int listStretches(int from, int to, int[] waiting, int waitingBefore) {
    int count = waitingBefore;
    boolean within = false;
    for (int slot = Math.max(0, from); slot < Math.min(slots.length, to); slot++) {
      if (!within && slots[slot] == HOLE) {
        waiting[count++] = slot;
      }
      within = slots[slot] == HOLE;
    }
    return count;
  }
}
