package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;

/** Applies the thresholds: removes the cells that die and lists the parents. */
final class BoundaryScan {
  private final Grid grid;
  private final int[] dying;

  /** The cells that may grow, in row-major order. */
  final int[] parents;

  int parentCount;
  int deaths;

  private boolean deathAnywhere;

  // Each threshold is held as the highest potential that lies on its lower side.
  private float starving;
  private float uncrowded;
  private float barren;

  BoundaryScan(Grid grid) {
    this.grid = grid;
    dying = new int[grid.layout.size * grid.layout.size + 1];
    parents = new int[dying.length];
  }

  void tune(Parameters parameters) {
    deathAnywhere = parameters.is(Parameter.DEATH);
    starving = (float) parameters.get(Parameter.R) + 0f;
    uncrowded = Math.nextDown((float) parameters.get(Parameter.RO)) + 0f;
    barren = Math.nextDown((float) parameters.get(Parameter.G)) + 0f;
  }

  void apply(float[] potential) {
    deaths = classify(potential, deathAnywhere);
    for (int i = 0; i < deaths; i++) {
      grid.empty(dying[i]);
    }
    if (deathAnywhere) {
      classify(potential, false); // The deaths have made a new boundary.
    }
  }

  /** Lists the dying and the parents without a branch, since neither is predictable. */
  private int classify(float[] potential, boolean everyCell) {
    int dead = 0;
    int fertile = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      for (long left = everyCell ? grid.live(word) : grid.boundary(word);
          left != 0;
          left &= left - 1) {
        int cell = word << 6 | Long.numberOfTrailingZeros(left);
        float value = potential[cell];
        int survives = above(starving, value) & ~above(uncrowded, value);
        dying[dead] = cell;
        dead += survives ^ 1;
        parents[fertile] = cell;
        fertile += survives & above(barren, value);
      }
    }
    parentCount = fertile;
    return dead;
  }

  private static int above(float threshold, float value) {
    return Float.floatToRawIntBits(threshold - value) >>> 31;
  }
}
