package org.hexmorph.engine.internal.step;

import java.util.Arrays;
import java.util.List;

/** The steps for which a cell has lived. */
final class CellAgeSense implements Sense {
  @Override
  public String word() {
    return "cellAge";
  }

  @Override
  public double atRest(int neighbours, int cellAge) {
    return cellAge;
  }

  /** The capped age tells newborn cells from all others. */
  @Override
  public List<String> terms() {
    return List.of(word(), "min(" + word() + ",8)");
  }

  @Override
  public Plane open(Surroundings layer) {
    // One more than each live cell's age, and zero on empty cells.
    float[] lived = new float[layer.cover.mask.length];
    return new Plane() {
      @Override
      public void fill(float[] to, boolean stepHasPassed) {
        layer.stencil.age(layer.cover, lived, stepHasPassed ? 1 : 0, to);
      }

      @Override
      public int memory() {
        return Stencil.OLDEST_CELL;
      }

      @Override
      public void forget() {
        Arrays.fill(lived, 0);
      }
    };
  }
}
