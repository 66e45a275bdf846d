package org.hexmorph.search.internal.emitter;

import static org.hexmorph.search.internal.emitter.Cmaes.dot;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.space.Genes;

/**
 * Learns where bodies neither dwindle nor overgrow, and moves children there.
 *
 * <p>Good sets lie on a thin, curved sheet, and nearly every child misses it. Its score says only
 * that it failed, but its size says on which side. So a logistic regression, quadratic in the
 * genes, is fitted to whether the latest children came out larger than the leaders.
 */
final class Steering implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MEMORY = 700;
  private static final int MIN_SAMPLES = 60;
  private static final int ROUNDS = 3;
  private static final double GENE_UNIT = 0.1;
  private static final double LONGEST_STEP = 0.08;
  private static final double LINEAR_PENALTY = 0.01;
  private static final double QUADRATIC_PENALTY = 1;

  /** How sharply the logarithm of a size ratio turns into a yes or a no. */
  private static final double SHARPNESS = 4;

  /** The genes of each of the latest children, and then its size. */
  private final List<double[]> seen = new ArrayList<>();

  private final List<Candidate> underWay = new ArrayList<>();

  /** Each generation brings few new samples, so one step of Newton's keeps these fitted. */
  private double[] weights = {};

  void watch(List<Candidate> children) {
    underWay.addAll(children);
  }

  void learn(List<Candidate> tried) {
    for (Candidate set : tried) {
      if (underWay.remove(set) && Double.isFinite(set.size)) {
        double[] sample = Arrays.copyOf(set.genes, set.genes.length + 1);
        sample[set.genes.length] = set.size;
        seen.add(sample);
      }
    }
    seen.subList(0, Math.max(0, seen.size() - MEMORY)).clear();
  }

  /** Moves each child's free genes to where it should come out as large as the leaders. */
  void steer(List<double[]> brood, List<Candidate> leaders, boolean[] free) {
    if (seen.size() < MIN_SAMPLES) {
      return;
    }
    double[] sizes = leaders.stream().mapToDouble(set -> set.size).sorted().toArray();
    double wanted = sizes[sizes.length / 2];
    if (Double.isFinite(wanted)) {
      refit(wanted, free.length);
      for (int round = 0; round < ROUNDS; round++) {
        brood.forEach(
            genes -> stepTowardsZero(at -> dot(weights, features(at, at.length)), genes, free));
      }
    }
  }

  /** One of Newton's steps, along the gradient. */
  private static void stepTowardsZero(
      ToDoubleFunction<double[]> function, double[] genes, boolean[] free) {
    double value = function.applyAsDouble(genes);
    double[] slope = new double[genes.length];
    for (int i = 0; i < genes.length; i++) {
      double[] nudged = genes.clone();
      nudged[i] += 1e-5;
      slope[i] = free[i] ? (function.applyAsDouble(nudged) - value) / 1e-5 : 0;
    }
    double steepness = Math.sqrt(dot(slope, slope)) + 1e-9;
    double step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, -value / steepness));
    Arrays.setAll(genes, i -> Genes.reflect(genes[i] + step * slope[i] / steepness));
  }

  /** A round of iteratively reweighted least squares, with a ridge. */
  private void refit(double wanted, int length) {
    weights = Arrays.copyOf(weights, (length + 1) * (length + 2) / 2);
    double[][] curvature = new double[weights.length][weights.length];
    double[] gradient = new double[weights.length];
    for (double[] sample : seen) {
      double[] row = features(sample, length);
      double predicted = logistic(dot(weights, row));
      double error = logistic(SHARPNESS * (sample[length] - wanted)) - predicted;
      // The floor damps the step, which a new target could otherwise throw far off.
      double variance = Math.max(0.05, predicted * (1 - predicted));
      for (int i = 0; i < weights.length; i++) {
        gradient[i] += error * row[i];
        double weighted = variance * row[i];
        for (int j = 0; j <= i; j++) {
          curvature[i][j] += weighted * row[j];
        }
      }
    }
    for (int i = 0; i < weights.length; i++) {
      double penalty = i <= length ? LINEAR_PENALTY : QUADRATIC_PENALTY;
      curvature[i][i] += penalty;
      gradient[i] -= penalty * weights[i];
      for (int j = 0; j < i; j++) {
        curvature[j][i] = curvature[i][j];
      }
    }
    RealVector change =
        new CholeskyDecomposition(new Array2DRowRealMatrix(curvature, false))
            .getSolver()
            .solve(new ArrayRealVector(gradient, false));
    Arrays.setAll(weights, i -> weights[i] + change.getEntry(i));
  }

  /** A constant, each gene, and each product of two. */
  private static double[] features(double[] genes, int length) {
    double[] features = new double[(length + 1) * (length + 2) / 2];
    features[0] = 1;
    for (int i = 1, next = length + 1; i <= length; i++) {
      features[i] = (genes[i - 1] - 0.5) / GENE_UNIT;
      for (int j = 1; j <= i; j++) {
        features[next++] = features[i] * features[j];
      }
    }
    return features;
  }

  private static double logistic(double value) {
    return 1 / (1 + StrictMath.exp(-value));
  }
}
