package org.hexmorph.engine;

import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.step.World;

/**
 * One row of the paper's time series. An empty grid gives zeros.
 *
 * @param circularity 4 pi A / B squared, and 1 for a body without a boundary
 * @param dispersion mean distance from the centroid, at 5 pixels a cell and ignoring the wrap
 */
public record Indices(
    int timeStep,
    int activeCellCount,
    int boundaryCellCount,
    double potentialAvg,
    double potentialMax,
    double potentialMin,
    double circularity,
    double dispersion) {

  static Indices of(int step, World world) {
    CellList cells = world.cells.refresh();
    int area = cells.count;
    if (area == 0) {
      return new Indices(step, 0, 0, 0, 0, 0, 0, 0);
    }
    int boundary = 0;
    for (int i = 0; i < world.grid.wordCount; i++) {
      boundary += Long.bitCount(world.grid.boundary(world.grid.words[i]));
    }
    double sum = 0;
    float max = Float.NEGATIVE_INFINITY;
    float min = Float.POSITIVE_INFINITY;
    for (int i = 0; i < area; i++) {
      float potential = world.tokens.potential(cells.slot(i));
      sum += potential;
      max = potential > max ? potential : max;
      min = potential < min ? potential : min;
    }
    double circularity = boundary == 0 ? 1 : 4 * Math.PI * area / ((double) boundary * boundary);
    return new Indices(step, area, boundary, sum / area, max, min, circularity, cells.dispersion());
  }

  /** The values in the order of the components. */
  public double[] toArray() {
    return new double[] {
      timeStep,
      activeCellCount,
      boundaryCellCount,
      potentialAvg,
      potentialMax,
      potentialMin,
      circularity,
      dispersion
    };
  }
}
