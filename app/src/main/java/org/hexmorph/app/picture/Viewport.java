package org.hexmorph.app.picture;

import java.util.List;
import org.hexmorph.engine.Body;

/** A square part of the grid, in which hexagons are one unit wide. */
record Viewport(int size, double left, double top, double side) {
  static final double ROW_HEIGHT = Math.sqrt(3) / 2;
  private static final double MIN_SIDE = 44;

  /** The smallest view around the grid's centre that holds all these bodies. */
  static Viewport around(List<Body> bodies) {
    int size = bodies.stream().mapToInt(Body::size).max().orElseThrow();
    double reach =
        bodies.stream()
            .flatMapToDouble(
                body ->
                    body.cells()
                        .mapToDouble(
                            cell ->
                                Math.max(
                                    Math.abs(cell % body.size() - body.size() / 2),
                                    ROW_HEIGHT * Math.abs(cell / body.size() - body.size() / 2))))
            .max()
            .orElse(0);
    double side = Math.min(size + 1, Math.max(MIN_SIDE, 2 * reach + 8));
    return new Viewport(
        size, size / 2.0 - 0.25 - side / 2, (size / 2.0 - 0.5) * ROW_HEIGHT - side / 2, side);
  }

  /** For each pixel of a square picture, the cell whose hexagon covers it, or -1. */
  int[] cellsOfPixels(int pixels) {
    double unit = side / pixels;
    // Cells that are large enough get a thin gap, which shows their shape.
    double reach = unit < 1.0 / 9 ? 0.46 : 0.5001;
    int[] cells = new int[pixels * pixels];
    for (int i = 0; i < cells.length; i++) {
      int pixelRow = i / pixels;
      cells[i] = cellAt(left + (i % pixels + 0.5) * unit, top + (pixelRow + 0.5) * unit, reach);
    }
    return cells;
  }

  private int cellAt(double x, double y, double reach) {
    int upper = (int) Math.floor(y / ROW_HEIGHT);
    for (int row = Math.max(0, upper); row <= Math.min(size - 1, upper + 1); row++) {
      double shifted = x - (row & 1) * 0.5;
      int column = (int) Math.round(shifted);
      double across = Math.abs(shifted - column);
      double slant = across / 2 + Math.abs(y - row * ROW_HEIGHT) * ROW_HEIGHT;
      if (column >= 0 && column < size && Math.max(across, slant) <= reach) {
        return row * size + column;
      }
    }
    return -1;
  }
}
