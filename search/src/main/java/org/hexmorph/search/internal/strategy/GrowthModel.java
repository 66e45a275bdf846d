package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.search.Summary;

/**
 * Learns where bodies neither dwindle nor overgrow, and steers children there.
 *
 * <p>Good sets lie on a thin, curved sheet, and nearly every child misses it. Its score says only
 * that it failed, but its size says on which side. So a logistic regression, quadratic in the
 * genes, is fitted to whether the latest children came out larger than their parents. A second one,
 * to their scores, then rates children along the sheet.
 */
final class GrowthModel {
  private static final int MEMORY = 800;
  private static final int MIN_SAMPLES = 60;
  private static final int FITTING_ROUNDS = 6;
  private static final int STEERING_ROUNDS = 3;
  private static final double GENE_UNIT = 0.1;
  private static final double LONGEST_STEP = 0.08;
  private static final double LINEAR_PENALTY = 0.01;
  private static final double QUADRATIC_PENALTY = 1;

  /** How sharply the logarithm of a size ratio turns into a yes or a no. */
  private static final double SHARPNESS = 4;

  private final int length;

  /** A ring of the latest children: the genes of each, and then its size and its score. */
  private final float[] seen;

  private int count;

  GrowthModel(int length) {
    this.length = length;
    seen = new float[MEMORY * (length + 2)];
  }

  /** The logarithm of a set's cells at the end, which is huge if it was given up as too large. */
  static double size(Summary summary) {
    return StrictMath.log1p(summary.mean(Measure.ACTIVE_CELLS)) + 3 * summary.share(Fate.OVERGROWN);
  }

  void add(double[] genes, double size, double score) {
    int at = count % MEMORY * (length + 2);
    for (int i = 0; i < length; i++) {
      seen[at + i] = (float) genes[i];
    }
    seen[at + length] = (float) size;
    seen[at + length + 1] = (float) score;
    count = count + 1 == 2 * MEMORY ? MEMORY : count + 1;
  }

  /** What is done with a child before it is run. */
  record Guide(Consumer<double[]> steering, ToDoubleFunction<double[]> promise) {
    static final Guide NONE = new Guide(genes -> {}, genes -> 0);
  }

  /** Steers a child's free genes to where it should come out as large as wanted, and rates it. */
  Guide guide(double[] centre, double wantedSize, boolean[] free) {
    if (count < MIN_SAMPLES || !Double.isFinite(wantedSize)) {
      return Guide.NONE;
    }
    ToDoubleFunction<double[]> larger =
        fit(centre, at -> logistic(SHARPNESS * (seen[at + length] - wantedSize)));
    return new Guide(
        genes ->
            IntStream.range(0, STEERING_ROUNDS)
                .forEach(round -> stepTowardsZero(larger, genes, free)),
        fit(centre, at -> seen[at + length + 1]));
  }

  /** One of Newton's steps, along the gradient. */
  private void stepTowardsZero(
      ToDoubleFunction<double[]> function, double[] genes, boolean[] free) {
    double value = function.applyAsDouble(genes);
    double[] slope = new double[length];
    for (int i = 0; i < length; i++) {
      double[] nudged = genes.clone();
      nudged[i] += 1e-5;
      slope[i] = free[i] ? (function.applyAsDouble(nudged) - value) / 1e-5 : 0;
    }
    double steepness = Math.sqrt(dot(slope, slope)) + 1e-9;
    double step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, -value / steepness));
    Arrays.setAll(genes, i -> StepMutator.reflect(genes[i] + step * slope[i] / steepness));
  }

  /** Iteratively reweighted least squares, with a ridge. */
  private ToDoubleFunction<double[]> fit(double[] centre, IntToDoubleFunction target) {
    int samples = Math.min(count, MEMORY);
    double[][] rows = new double[samples][];
    double[] targets = new double[samples];
    for (int n = 0; n < samples; n++) {
      int at = n * (length + 2);
      rows[n] =
          features(IntStream.range(at, at + length).mapToDouble(i -> seen[i]).toArray(), centre);
      targets[n] = target.applyAsDouble(at);
    }
    double[] weights = new double[rows[0].length];
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      improve(weights, rows, targets);
    }
    return genes -> dot(weights, features(genes, centre));
  }

  private void improve(double[] weights, double[][] rows, double[] targets) {
    double[][] curvature = new double[weights.length][weights.length];
    double[] gradient = new double[weights.length];
    for (int n = 0; n < rows.length; n++) {
      double predicted = logistic(dot(weights, rows[n]));
      double variance = Math.max(0.002, predicted * (1 - predicted));
      for (int i = 0; i < weights.length; i++) {
        gradient[i] += (targets[n] - predicted) * rows[n][i];
        double weighted = variance * rows[n][i];
        for (int j = 0; j <= i; j++) {
          curvature[i][j] += weighted * rows[n][j];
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
  private double[] features(double[] genes, double[] centre) {
    double[] features = new double[(length + 1) * (length + 2) / 2];
    features[0] = 1;
    for (int i = 1, next = length + 1; i <= length; i++) {
      features[i] = (genes[i - 1] - centre[i - 1]) / GENE_UNIT;
      for (int j = 1; j <= i; j++) {
        features[next++] = features[i] * features[j];
      }
    }
    return features;
  }

  private static double logistic(double value) {
    return 1 / (1 + StrictMath.exp(-value));
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(count);
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * seen.length);
    bytes.asFloatBuffer().put(seen);
    out.write(bytes.array());
  }

  void restore(DataInput in) throws IOException {
    count = in.readInt();
    byte[] bytes = new byte[Float.BYTES * seen.length];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asFloatBuffer().get(seen);
  }
}
