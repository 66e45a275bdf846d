package org.hexmorph.search.internal.emitter;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The covariance matrix adaptation evolution strategy, with the settings of Hansen's tutorial
 * (arXiv 1604.00772). It maximises. A Cholesky factor stands in for the root of the covariance, as
 * it needs no iteration and so is the same on every machine.
 */
public final class Cmaes implements Serializable {
  private static final long serialVersionUID = 1;

  private final int size;
  private final boolean active;

  private final double[] mean;
  private final double[] stepPath;
  private final double[] shapePath;
  private final double[][] covariance;
  private final double[][] factor;
  private double step;
  private int generation;

  /**
   * Starts as a ball, with this deviation along every axis. An active strategy also learns to avoid
   * the directions of its worst points.
   */
  public Cmaes(double[] mean, double deviation, boolean active) {
    this.active = active;
    size = mean.length;
    this.mean = mean.clone();
    step = deviation;

    stepPath = new double[size];
    shapePath = new double[size];
    covariance = new double[size][size];
    factor = new double[size][size];
    IntStream.range(0, size).forEach(i -> covariance[i][i] = 1);
    factorise();
  }

  public double[] mean() {
    return mean.clone();
  }

  /** The deviation of the samples along one axis. */
  public double deviation(int axis) {
    return step * Math.sqrt(covariance[axis][axis]);
  }

  /** Stretches one axis, if need be, so that its samples have at least this deviation. */
  public void keepDeviation(int axis, double least) {
    double stretch = least / deviation(axis);
    if (stretch > 1) {
      for (int other = 0; other < size; other++) {
        covariance[axis][other] *= stretch;
        covariance[other][axis] *= stretch;
      }
      factorise();
    }
  }

  public double[] ask(RandomGenerator random) {
    double[] normal = new double[size];
    Arrays.setAll(normal, i -> random.nextGaussian());
    double[] point = new double[size];
    Arrays.setAll(point, i -> mean[i] + step * dot(factor[i], normal));
    return point;
  }

  /** Moves towards the better half of the points that were asked for. */
  public void tell(List<double[]> points, double[] fitness) {
    double[] weights = weights(points.size() / 2);
    double parents = 1 / dot(weights, weights); // How many equally weighted ones they are worth.

    List<double[]> moves =
        IntStream.range(0, fitness.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -fitness[i]))
            .map(i -> moveTo(points.get(i)))
            .toList();
    double[] move = new double[size];
    for (int n = 0; n < weights.length; n++) {
      blend(move, 1, moves.get(n), weights[n]);
    }
    blend(mean, 1, move, step);
    generation++;

    double rate = (parents + 2) / (size + parents + 5);
    blend(stepPath, 1 - rate, whiten(move), Math.sqrt(rate * (2 - rate) * parents));
    double expected = Math.sqrt(size) * (1 - 0.25 / size + 1 / (21.0 * size * size));
    double length = Math.sqrt(dot(stepPath, stepPath)) / expected;
    double damping = 1 + rate + 2 * Math.max(0, Math.sqrt((parents - 1) / (size + 1)) - 1);
    step *= StrictMath.exp(Math.min(1, rate / damping * (length - 1)));
    double settled = Math.sqrt(1 - StrictMath.pow(1 - rate, 2.0 * generation));
    adaptShape(moves, weights, move, length / settled < 1.4 + 2.0 / (size + 1));
  }

  /** While the step is still growing fast, the path is held, or the shape would stretch too. */
  private void adaptShape(
      List<double[]> moves, double[] weights, double[] move, boolean followPath) {
    double parents = 1 / dot(weights, weights);
    double rate = (4 + parents / size) / (size + 4 + 2 * parents / size);
    double renewal = rate * (2 - rate);
    blend(shapePath, 1 - rate, move, followPath ? Math.sqrt(renewal * parents) : 0);

    double byPath = 2 / ((size + 1.3) * (size + 1.3) + parents);
    double byBest =
        Math.min(
            1 - byPath, 2 * (parents - 1.75 + 1 / parents) / ((size + 2.0) * (size + 2) + parents));
    // The second bound keeps the covariance positive definite.
    double byWorst = active ? Math.min(byBest + byPath, (1 - byPath - byBest) / size) : 0;

    double kept = 1 - byPath - byBest + byWorst + (followPath ? 0 : byPath * renewal);
    for (int i = 0; i < size; i++) {
      blend(covariance[i], kept, shapePath, byPath * shapePath[i]);
    }
    for (int n = 0; n < weights.length; n++) {
      stretch(moves.get(n), byBest * weights[n]);
    }
    double[] penalties = penalties(moves.size());
    for (int n = 0; byWorst > 0 && n < penalties.length; n++) {
      double[] bad = moves.get(moves.size() - 1 - n);
      double[] white = whiten(bad);
      stretch(bad, -byWorst * penalties[n] * size / Math.max(1e-9, dot(white, white)));
    }
    factorise();
  }

  private void stretch(double[] along, double share) {
    for (int i = 0; i < size; i++) {
      blend(covariance[i], 1, along, share * along[i]);
    }
  }

  /** Those of so many of the best points, the best first. */
  private static double[] weights(int count) {
    return shares(count, rank -> StrictMath.log((count + 0.5) / (rank + 1)));
  }

  /** Those of the worse half of so many points, the worst first. */
  private static double[] penalties(int points) {
    return shares(points / 2, rank -> StrictMath.log(2.0 * (points - rank) / (points + 1)));
  }

  private static double[] shares(int count, IntToDoubleFunction part) {
    double[] parts = IntStream.range(0, count).mapToDouble(part).toArray();
    double sum = Arrays.stream(parts).reduce(0, Double::sum);
    return Arrays.stream(parts).map(one -> one / sum).toArray();
  }

  private double[] moveTo(double[] point) {
    double[] move = new double[size];
    Arrays.setAll(move, i -> (point[i] - mean[i]) / step);
    return move;
  }

  private double[] whiten(double[] move) {
    double[] white = new double[size];
    Arrays.setAll(white, i -> (move[i] - dot(factor[i], white)) / factor[i][i]);
    return white;
  }

  private void factorise() {
    for (int i = 0; i < size; i++) {
      Arrays.fill(factor[i], 0);
      for (int j = 0; j <= i; j++) {
        double rest = covariance[i][j] - dot(factor[i], factor[j]);
        factor[i][j] =
            i == j ? Math.sqrt(Math.max(rest, 1e-14 * covariance[i][i])) : rest / factor[j][j];
      }
    }
  }

  private static void blend(double[] into, double kept, double[] added, double share) {
    Arrays.setAll(into, i -> kept * into[i] + share * added[i]);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
