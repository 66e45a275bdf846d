package org.hexmorph.search.internal.space;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Parameter;

/** The two landmarks of the landscape, for bodies whose tokens have settled. */
public final class NaturalUnits {
  /** Beyond this, tokens pile up for longer than a run lasts, and landmarks say little. */
  private static final double MAX_INHERITANCE = 0.5;

  private NaturalUnits() {}

  /** The w at which the potential deep inside a body is zero: X / Y in the plain model. */
  public static double balance(ToDoubleFunction<Parameter> known) {
    double[] sums = sums(known, false);
    return sums[0] / sums[1];
  }

  /** The potential of a cell on the straight edge of a large body. */
  public static double edgePotential(ToDoubleFunction<Parameter> known) {
    double[] sums = sums(known, true);
    return sums[0] - known.applyAsDouble(Parameter.W) * sums[1];
  }

  /**
   * The activating and the inhibiting sum. All cells of a row are alike, so one number is a row.
   */
  private static double[] sums(ToDoubleFunction<Parameter> known, boolean onEdge) {
    int x = (int) known.applyAsDouble(Parameter.X);
    int y = (int) known.applyAsDouble(Parameter.Y);
    double gain = 1 / (1 - Math.min(MAX_INHERITANCE, known.applyAsDouble(Parameter.K)));
    double[] rows = new double[onEdge ? y + 1 : 1];
    Arrays.fill(rows, gain);
    double sumX = 0;
    double sumY = 0;
    for (int age = 1; age <= y; age++) {
      sumX += age <= x ? rows[0] : 0;
      sumY += rows[0];
      rows[0] *= onEdge ? 1 : gain;
      double outer = 0;
      for (int row = 0; onEdge && row < y - age; row++) {
        double here = rows[row];
        rows[row] = gain * (outer + here + rows[row + 1]) * (1.0 / 3);
        outer = here;
      }
    }
    return known.applyAsDouble(Parameter.FORMULA) == 0
        ? new double[] {sumX, sumY}
        : new double[] {sumY, sumX};
  }
}
