package org.hexmorph.search.internal.space;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.Parameter;

/**
 * The potentials of a body whose tokens have settled, from its edge to deep inside, for any w. All
 * cells of a ring or a row are taken to be alike, so one number stands for each.
 */
final class Profile {
  /** Few tokens come from farther away. */
  private static final int MOST_RINGS = 24;

  private static final double LEAST_RISE = 0.25;

  private final double[] activation;
  private final double[] inhibition;

  /** What either sum is in a cell that is alone. */
  private final double own;

  private Profile(ToDoubleFunction<Parameter> known, double mostK, int rings, boolean round) {
    int x = (int) known.applyAsDouble(Parameter.X);
    int y = (int) known.applyAsDouble(Parameter.Y);
    own = 1 / (1 - Math.min(mostK, known.applyAsDouble(Parameter.K)));
    double arriving = 1 - known.applyAsDouble(Parameter.CONTACT_LOSS);
    double whole = known.applyAsDouble(Parameter.TOKENS);
    double[] tokens = new double[rings];
    Arrays.fill(tokens, own);
    double[] sumX = new double[rings];
    double[] sumY = new double[rings];
    for (int age = 1; age <= y; age++) {
      double outer = 0;
      for (int ring = 0; ring < rings; ring++) {
        double here = tokens[ring];
        sumX[ring] += age <= x ? here : 0;
        sumY[ring] += here;
        double inner = tokens[Math.min(rings - 1, ring + 1)];
        double curvature = round ? 0.5 / (rings - ring - 0.5) : 0;
        double received = arriving * (outer * (1 + curvature) + here + inner * (1 - curvature)) / 3;
        tokens[ring] = own * (whole > 0 ? Math.floor(received * whole + 1e-6) / whole : received);
        outer = here;
      }
    }
    boolean swapped = known.applyAsDouble(Parameter.FORMULA) != 0;
    activation = swapped ? sumY : sumX;
    inhibition = swapped ? sumX : sumY;
  }

  /** That of the starting disc, which is taken to have at least so many rings. */
  static Profile ofStart(ToDoubleFunction<Parameter> known, double mostK, int leastRings) {
    int rings = (int) known.applyAsDouble(Parameter.RADIUS) + 1;
    return new Profile(known, mostK, Math.min(MOST_RINGS, Math.max(leastRings, rings)), true);
  }

  static Profile ofStraightEdge(ToDoubleFunction<Parameter> known, double mostK) {
    return new Profile(known, mostK, MOST_RINGS, false);
  }

  private double potential(int ring, double w) {
    return activation[ring] - w * inhibition[ring];
  }

  double edge(double w) {
    return potential(0, w);
  }

  double highest(double w) {
    return IntStream.range(0, activation.length)
        .mapToDouble(ring -> potential(ring, w))
        .max()
        .orElseThrow();
  }

  /**
   * How far the edge's potential is from that of a cell alone. Each shape of edge is a fixed
   * multiple of this away, whatever X, Y and w are, so a threshold in this unit keeps its meaning.
   */
  double rise(double w) {
    return Math.max(LEAST_RISE, Math.abs(edge(w) - own * (1 - w)));
  }

  /** The lesser of the two terms of the edge's potential. */
  double lesserTerm(double w) {
    return Math.min(activation[0], w * inhibition[0] + 1);
  }

  /** The w at which the innermost potential is zero: X / Y behind an edge in the plain model. */
  double balance() {
    return activation[deep()] / inhibition[deep()];
  }

  /** The w at which the innermost potential is that of a cell alone. */
  double indifference() {
    return (activation[deep()] - own) / foreignInhibition();
  }

  /** What the innermost cell has from others. There is none if every token is lost. */
  double foreignInhibition() {
    return Math.max(1, inhibition[deep()] - own);
  }

  private int deep() {
    return activation.length - 1;
  }
}
