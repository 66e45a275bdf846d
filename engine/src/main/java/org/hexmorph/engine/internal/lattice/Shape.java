package org.hexmorph.engine.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The geometry of some cells on the torus, by their numbers. It allocates, so it is not for every
 * step.
 */
public record Shape(int size, BitSet cells) {
  private static final int MIN_FOUNDER_AREA = 20;

  public static Shape of(int size, IntStream cells) {
    return new Shape(size, cells.collect(BitSet::new, BitSet::set, BitSet::or));
  }

  /** The connected pieces, in the order of their first cells. */
  public List<int[]> pieces() {
    BitSet left = (BitSet) cells.clone();
    int[] queue = new int[cells.cardinality()];
    List<int[]> pieces = new ArrayList<>();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      left.clear(first);
      queue[0] = first;
      int end = 1;
      for (int next = 0; next < end; next++) {
        int row = queue[next] / size;
        for (int side = 0; side < Hexagon.SIDES; side++) {
          int cell =
              cell(queue[next] % size - (row >> 1) + Hexagon.ALONG[side], row + Hexagon.DOWN[side]);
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
  public Optional<int[]> founder() {
    List<int[]> large =
        pieces().stream()
            .filter(piece -> piece.length >= MIN_FOUNDER_AREA)
            .sorted(Comparator.comparingInt(piece -> piece.length))
            .toList();
    return large.size() < 2 ? Optional.empty() : Optional.of(large.get((large.size() - 1) / 2));
  }

  /** Drops the half of the cells that lie farthest in a direction, anticlockwise from the east. */
  public IntStream halved(double degrees) {
    Unrolled flat = Unrolled.of(this);
    double east = StrictMath.cos(StrictMath.toRadians(degrees));
    double south = -StrictMath.sin(StrictMath.toRadians(degrees)) * Hexagon.ROW_HEIGHT;
    return IntStream.range(0, flat.rows.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                i -> (flat.axials[i] + flat.rows[i] / 2.0) * east + flat.rows[i] * south))
        .limit((flat.rows.length + 1) / 2)
        .mapToInt(i -> cell(flat.axials[i], flat.rows[i]));
  }

  /** Shared cells over all cells, at the best shift within one cell of aligning the centroids. */
  public double overlap(Shape other) {
    if (cells.isEmpty() || other.cells.isEmpty()) {
      return 0;
    }
    Unrolled moved = Unrolled.of(this);
    Unrolled fixed = Unrolled.of(other);
    double down = mean(fixed.rows) - mean(moved.rows);
    int rows = (int) Math.round(down);
    int axials = (int) Math.round(mean(fixed.axials) - mean(moved.axials) + (down - rows) / 2);
    int most = other.shared(moved, axials, rows);
    for (int side = 0; side < Hexagon.SIDES; side++) {
      most =
          Math.max(
              most, other.shared(moved, axials + Hexagon.ALONG[side], rows + Hexagon.DOWN[side]));
    }
    return (double) most / (cells.cardinality() + other.cells.cardinality() - most);
  }

  public double[] centre() {
    Unrolled flat = Unrolled.of(this);
    double row = mean(flat.rows);
    return new double[] {(mean(flat.axials) + row / 2) % size, row % size};
  }

  private int shared(Unrolled moved, int axials, int rows) {
    int shared = 0;
    for (int i = 0; i < moved.rows.length; i++) {
      shared += cells.get(cell(moved.axials[i] + axials, moved.rows[i] + rows)) ? 1 : 0;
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

  private int cell(int axial, int row) {
    return Math.floorMod(row, size) * size + Math.floorMod(axial + (row >> 1), size);
  }

  private static double mean(int[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  /** A body's cells in axial coordinates, on the torus cut open where the body is not. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Unrolled(int[] axials, int[] rows) {
    static Unrolled of(Shape shape) {
      int size = shape.size;
      int[] rows = unroll(shape.cells.stream().map(cell -> cell / size).toArray(), size);
      int[] axials = unroll(shape.cells.stream().map(cell -> cell % size).toArray(), size);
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
