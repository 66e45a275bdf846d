package org.hexmorph.search.internal.space;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.Parameter;

/**
 * The potentials of a body whose tokens have settled, from its edge to deep inside, for any w. All
 * cells of a ring or a row are taken to be alike, so one number stands for each.
 */
final class Profile {
  /** Few tokens come from farther away. */
  private static final int MOST_RINGS = 24;

  private static final double LEAST_RISE = 0.25;

  private final Partial known;

  /** By age and ring, the tokens up to that age. */
  private final double[][] sums;

  /** What every sum is in a cell that is alone. */
  private final double own;

  private Profile(Partial known, double mostK, int rings, boolean round) {
    this.known = known;
    int y = (int) known.get(Parameter.Y);
    own = 1 / (1 - Math.min(mostK, known.get(Parameter.K)));
    double arriving = 1 - known.get(Parameter.CONTACT_LOSS);
    double whole = known.get(Parameter.TOKENS);
    double[] tokens = new double[rings];
    Arrays.fill(tokens, own);
    sums = new double[y + 1][rings];
    for (int age = 1; age <= y; age++) {
      double outer = 0;
      for (int ring = 0; ring < rings; ring++) {
        double here = tokens[ring];
        sums[age][ring] = sums[age - 1][ring] + here;
        double inner = tokens[Math.min(rings - 1, ring + 1)];
        double curvature = round ? 0.5 / (rings - ring - 0.5) : 0;
        double received = arriving * (outer * (1 + curvature) + here + inner * (1 - curvature)) / 3;
        tokens[ring] = own * (whole > 0 ? Math.floor(received * whole + 1e-6) / whole : received);
        outer = here;
      }
    }
  }

  /** That of the starting disc, which is taken to have at least so many rings. */
  static Profile ofStart(Partial known, double mostK, int leastRings) {
    int rings = (int) known.get(Parameter.RADIUS) + 1;
    return new Profile(known, mostK, Math.min(MOST_RINGS, Math.max(leastRings, rings)), true);
  }

  static Profile ofStraightEdge(Partial known, double mostK) {
    return new Profile(known, mostK, MOST_RINGS, false);
  }

  private double potential(int ring, double w) {
    return potential(age -> sums[Math.min(age, sums.length - 1)][ring], ring == 0 ? 4 : 6, w);
  }

  /** A formula is taken as it stands for a newborn cell. */
  private double potential(IntToDoubleFunction sum, int neighbours, double w) {
    return known
        .formula()
        .get()
        .potential(
            parameter -> parameter.equals(Parameter.W) ? w : known.get(parameter),
            sum,
            neighbours,
            0);
  }

  /** A term's value in a cell of some age, on the edge or deep inside. */
  double value(Formula term, boolean onEdge, int cellAge) {
    int ring = onEdge ? 0 : deep();
    return term.potential(
        known::get, age -> sums[Math.min(age, sums.length - 1)][ring], onEdge ? 4 : 6, cellAge);
  }

  double valueAlone(Formula term, int cellAge) {
    return term.potential(known::get, age -> own, 0, cellAge);
  }

  private double activation(int ring) {
    return potential(ring, 0);
  }

  private double inhibition(int ring) {
    return potential(ring, 0) - potential(ring, 1);
  }

  private double alone(double w) {
    return potential(age -> own, 0, w);
  }

  double edge(double w) {
    return potential(0, w);
  }

  double highest(double w) {
    return IntStream.rangeClosed(0, deep())
        .mapToDouble(ring -> potential(ring, w))
        .max()
        .orElseThrow();
  }

  /**
   * How far the edge's potential is from that of a cell alone. Each shape of edge is a fixed
   * multiple of this away, whatever X, Y and w are, so a threshold in this unit keeps its meaning.
   */
  double rise(double w) {
    return Math.max(LEAST_RISE, Math.abs(edge(w) - alone(w)));
  }

  /** The lesser of the two terms of the edge's potential. */
  double lesserTerm(double w) {
    return inhibition(0) > 0
        ? Math.min(activation(0), w * inhibition(0) + 1)
        : Math.max(1, Math.abs(edge(w)));
  }

  /** The w at which the innermost potential is zero: X / Y behind an edge in the plain model. */
  double balance() {
    return activation(deep()) / inhibition(deep());
  }

  /** The w at which the innermost potential is that of a cell alone. */
  double indifference() {
    return (activation(deep()) - alone(0)) / foreignInhibition();
  }

  /** What the innermost cell has from others. There is none if every token is lost. */
  double foreignInhibition() {
    return Math.max(1, inhibition(deep()) - (alone(0) - alone(1)));
  }

  private int deep() {
    return sums[0].length - 1;
  }
}
