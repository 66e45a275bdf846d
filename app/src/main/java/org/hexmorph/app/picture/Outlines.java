package org.hexmorph.app.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hexmorph.app.replay.Frame;

/**
 * The outlines of a body's patches of one colour. Corners of hexagons lie on whole coordinates,
 * with two units to a column and three to a row.
 */
final class Outlines {
  /** From corner to corner, clockwise from the eastern side. */
  static final int[][] SIDES = {{0, 2}, {-1, 1}, {-1, -1}, {0, -2}, {1, -1}, {1, 1}};

  /** Where each side begins, from the centre. */
  private static final int[][] CORNERS = {{1, -1}, {1, 1}, {0, 2}, {-1, 1}, {-1, -1}, {0, -2}};

  /** A closed path: its first corner, and the sides that follow. */
  record Loop(int x, int y, List<Integer> sides) {}

  private Outlines() {}

  /** By family. Holes run the other way round, so either fill rule leaves them open. */
  static SortedMap<Integer, List<Loop>> of(Frame frame) {
    int size = frame.body().size();
    int[] cells = frame.body().cells().toArray();
    byte[] colours = new byte[size * size];
    for (int i = 0; i < cells.length; i++) {
      colours[cells[i]] = (byte) (1 + frame.families()[i]);
    }
    SortedMap<Integer, List<Loop>> loops = new TreeMap<>();
    BitSet traced = new BitSet();
    for (int cell : cells) {
      for (int side = 0; side < 6; side++) {
        if (!traced.get(6 * cell + side) && like(colours, size, cell, side) < 0) {
          loops
              .computeIfAbsent(colours[cell] - 1, family -> new ArrayList<>())
              .add(trace(colours, size, cell, side, traced));
        }
      }
    }
    return loops;
  }

  private static Loop trace(byte[] colours, int size, int firstCell, int firstSide, BitSet traced) {
    List<Integer> sides = new ArrayList<>();
    for (int cell = firstCell, side = firstSide; !traced.get(6 * cell + side); ) {
      traced.set(6 * cell + side);
      sides.add(side);
      int next = like(colours, size, cell, (side + 1) % 6);
      side = (side + (next < 0 ? 1 : 5)) % 6;
      cell = next < 0 ? cell : next;
    }
    int row = firstCell / size;
    return new Loop(
        2 * (firstCell % size) + (row & 1) + CORNERS[firstSide][0],
        3 * row + CORNERS[firstSide][1],
        sides);
  }

  /** The neighbour beyond a side if it has the same colour, and else -1. Pictures do not wrap. */
  private static int like(byte[] colours, int size, int cell, int side) {
    int[] from = CORNERS[side];
    int[] to = CORNERS[(side + 1) % 6];
    int row = cell / size + (from[1] + to[1]) / 3;
    int column = Math.floorDiv(2 * (cell % size) + (cell / size & 1) + from[0] + to[0], 2);
    boolean inside = row >= 0 && row < size && column >= 0 && column < size;
    return inside && colours[row * size + column] == colours[cell] ? row * size + column : -1;
  }
}
