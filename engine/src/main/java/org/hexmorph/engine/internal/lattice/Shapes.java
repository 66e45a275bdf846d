package org.hexmorph.engine.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hexmorph.engine.Body;

/** The geometry of whole bodies on the torus. It allocates, so it is not for every step. */
public final class Shapes {
  private static final int MIN_FOUNDER_AREA = 20;

  /** The neighbours in axial coordinates: along a row, and down its right-hand diagonal. */
  private static final int[][] SIDES = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}};

  private Shapes() {}

  /** The connected pieces, as cell numbers, in the order of their first cells. */
  public static List<int[]> pieces(Body body) {
    int size = body.size();
    BitSet left = new BitSet();
    body.cells().forEach(left::set);
    int[] queue = new int[body.count()];
    List<int[]> pieces = new ArrayList<>();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      left.clear(first);
      queue[0] = first;
      int end = 1;
      for (int next = 0; next < end; next++) {
        int row = queue[next] / size;
        for (int[] side : SIDES) {
          int cell = cell(size, queue[next] % size - (row >> 1) + side[0], row + side[1]);
          if (left.get(cell)) {
            left.clear(cell);
            queue[end++] = cell;
          }
        }
      }
      pieces.add(Arrays.copyOf(queue, end));
    }
    return pieces;
  }

  /** Of two or more pieces of 20 cells or more, the one of median area, or the smaller of two. */
  public static Optional<Body> founder(Body body) {
    List<int[]> large =
        pieces(body).stream()
            .filter(piece -> piece.length >= MIN_FOUNDER_AREA)
            .sorted(Comparator.comparingInt(piece -> piece.length))
            .toList();
    return large.size() < 2
        ? Optional.empty()
        : Optional.of(Body.of(body.size(), Arrays.stream(large.get((large.size() - 1) / 2))));
  }

  /** Drops the half of the cells that lie farthest in a direction, anticlockwise from the east. */
  public static Body halved(Body body, double degrees) {
    Unrolled flat = Unrolled.of(body);
    double east = StrictMath.cos(StrictMath.toRadians(degrees));
    double south = -StrictMath.sin(StrictMath.toRadians(degrees)) * Math.sqrt(3) / 2;
    return Body.of(
        body.size(),
        IntStream.range(0, flat.rows.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i -> (flat.axials[i] + flat.rows[i] / 2.0) * east + flat.rows[i] * south))
            .limit((flat.rows.length + 1) / 2)
            .mapToInt(i -> cell(body.size(), flat.axials[i], flat.rows[i])));
  }

  /** Shared cells over all cells, at the best shift within one cell of aligning the centroids. */
  public static double overlap(Body one, Body other) {
    if (one.count() == 0 || other.count() == 0) {
      return 0;
    }
    int size = one.size();
    Unrolled moved = Unrolled.of(one);
    Unrolled fixed = Unrolled.of(other);
    double down = mean(fixed.rows) - mean(moved.rows);
    int rows = (int) Math.round(down);
    int axials = (int) Math.round(mean(fixed.axials) - mean(moved.axials) + (down - rows) / 2);
    int most = shared(moved, axials, rows, other, size);
    for (int[] side : SIDES) {
      most = Math.max(most, shared(moved, axials + side[0], rows + side[1], other, size));
    }
    return (double) most / (one.count() + other.count() - most);
  }

  private static int shared(Unrolled moved, int axials, int rows, Body other, int size) {
    int shared = 0;
    for (int i = 0; i < moved.rows.length; i++) {
      int cell = cell(size, moved.axials[i] + axials, moved.rows[i] + rows);
      shared += other.contains(cell % size, cell / size) ? 1 : 0;
    }
    return shared;
  }

  /** The coordinate at which to cut the torus open: the first used one after the widest gap. */
  static int afterWidestGap(BitSet used, int size) {
    int previous = used.length() - 1 - size;
    int widest = 0;
    int after = 0;
    for (int at = used.nextSetBit(0); at >= 0; at = used.nextSetBit(at + 1)) {
      if (at - previous > widest) {
        widest = at - previous;
        after = at;
      }
      previous = at;
    }
    return after;
  }

  private static int cell(int size, int axial, int row) {
    return Math.floorMod(row, size) * size + Math.floorMod(axial + (row >> 1), size);
  }

  private static double mean(int[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  /** A body's cells in axial coordinates, on the torus cut open where the body is not. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Unrolled(int[] axials, int[] rows) {
    static Unrolled of(Body body) {
      int size = body.size();
      int[] rows = unroll(body.cells().map(cell -> cell / size).toArray(), size);
      int[] axials = unroll(body.cells().map(cell -> cell % size).toArray(), size);
      Arrays.setAll(axials, i -> axials[i] - (rows[i] >> 1));
      return new Unrolled(axials, rows);
    }

    private static int[] unroll(int[] coordinates, int size) {
      BitSet used = new BitSet();
      Arrays.stream(coordinates).forEach(used::set);
      int first = afterWidestGap(used, size);
      return Arrays.stream(coordinates).map(at -> at < first ? at + size : at).toArray();
    }
  }
}
