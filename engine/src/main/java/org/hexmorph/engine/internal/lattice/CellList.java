package org.hexmorph.engine.internal.lattice;

import java.util.BitSet;

/** The live cells' coordinates in row-major order, and how far they lie from their centroid. */
public final class CellList {
  // Distances are in the pixels of the paper's program, so that its figures compare directly.
  private static final double COLUMN_PIXELS = 5;
  private static final double ROW_PIXELS = COLUMN_PIXELS * Hexagon.ROW_HEIGHT;

  public final short[] columns;
  public final short[] rows;
  public int count;

  private final Grid grid;

  public CellList(Grid grid) {
    this.grid = grid;
    columns = new short[grid.layout.size * grid.layout.size];
    rows = new short[columns.length];
  }

  public CellList refresh() {
    Layout layout = grid.layout;
    int row = 0;
    int rowStart = layout.index(0, 0);
    count = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      for (long left = grid.live(word); left != 0; left &= left - 1) {
        int cell = word << 6 | Long.numberOfTrailingZeros(left);
        if (cell - rowStart >= layout.size) {
          row = layout.row(cell);
          rowStart = layout.index(0, row);
        }
        columns[count] = (short) (cell - rowStart);
        rows[count++] = (short) row;
      }
    }
    return this;
  }

  public int slot(int i) {
    return grid.layout.index(columns[i], rows[i]);
  }

  /** The number of cells above a row. */
  public int countAbove(int row) {
    int above = 0;
    while (above < count && rows[above] < row) {
      above++;
    }
    return above;
  }

  /** Mean distance from the centroid, ignoring the wrap as the paper does. */
  public double dispersion() {
    return meanDistance(0, 0);
  }

  /** Dispersion with the torus cut open along its widest empty band in each direction. */
  public double spread() {
    return meanDistance(afterWidestGap(columns), afterWidestGap(rows));
  }

  /** The centroid in cell widths, across and down, with the torus cut open likewise. */
  public double[] centre() {
    double[] centre = centre(afterWidestGap(columns), afterWidestGap(rows));
    return new double[] {centre[0], centre[1] * Hexagon.ROW_HEIGHT};
  }

  /** The centroid as if the grid had no edges, given where it was a short while ago. */
  public double[] centreNear(double[] before) {
    double[] centre = centre();
    int size = grid.layout.size;
    return new double[] {
      before[0] + Math.IEEEremainder(centre[0] - before[0], size),
      before[1] + Math.IEEEremainder(centre[1] - before[1], size * Hexagon.ROW_HEIGHT)
    };
  }

  private double[] centre(int firstColumn, int firstRow) {
    long halfColumns = 0;
    long rowSum = 0;
    for (int i = 0; i < count; i++) {
      halfColumns += 2L * unwrap(columns[i], firstColumn) + (rows[i] & 1);
      rowSum += unwrap(rows[i], firstRow);
    }
    return new double[] {halfColumns / 2.0 / count, (double) rowSum / count};
  }

  private int afterWidestGap(short[] coordinates) {
    int size = grid.layout.size;
    BitSet used = new BitSet(size);
    for (int i = 0; i < count; i++) {
      used.set(coordinates[i]);
    }
    return Shape.afterWidestGap(used, size);
  }

  private double meanDistance(int firstColumn, int firstRow) {
    if (count == 0) {
      return 0;
    }
    double[] centre = centre(firstColumn, firstRow);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double x =
          (unwrap(columns[i], firstColumn) + 0.5 * (rows[i] & 1) - centre[0]) * COLUMN_PIXELS;
      double y = (unwrap(rows[i], firstRow) - centre[1]) * ROW_PIXELS;
      sum += Math.sqrt(x * x + y * y);
    }
    return sum / count;
  }

  private int unwrap(int coordinate, int first) {
    return coordinate < first ? coordinate + grid.layout.size : coordinate;
  }
}
