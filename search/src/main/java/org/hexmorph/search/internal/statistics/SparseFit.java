package org.hexmorph.search.internal.statistics;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/** A least-squares fit of the few terms that matter, chosen by orthogonal matching pursuit. */
final class SparseFit {
  private static final int MAX_TERMS = 50;
  private static final int POINTS_PER_TERM = 4;

  private final List<Polynomials.Term> chosen = new ArrayList<>();
  private double[] weights = {};

  /** The first of the terms is the constant, which is always taken. */
  SparseFit(List<Polynomials.Term> terms, double[] outputs, int[] points) {
    int most = Math.min(MAX_TERMS, points.length / POINTS_PER_TERM);
    double[][] products = new double[most][most];
    double[] targets = new double[most];
    double[] rest = new double[outputs.length];
    Polynomials.Term next = terms.get(0);
    while (true) {
      int last = chosen.size();
      chosen.add(next);
      targets[last] = dot(next, point -> outputs[point], points);
      for (int i = 0; i <= last; i++) {
        products[i][last] = dot(next, chosen.get(i)::at, points);
        products[last][i] = products[i][last];
      }
      weights =
          new SingularValueDecomposition(
                  MatrixUtils.createRealMatrix(products).getSubMatrix(0, last, 0, last))
              .getSolver()
              .solve(new ArrayRealVector(targets, 0, last + 1))
              .toArray();
      Arrays.stream(points)
          .forEach(point -> rest[point] = outputs[point] - at(point, term -> true));
      double[] gains = terms.stream().mapToDouble(term -> gain(term, rest, points)).toArray();
      // The best of many useless terms gains about this much by chance.
      double chance =
          2 * StrictMath.log(2.0 * terms.size()) * (StatUtils.sumSq(rest) / points.length + 1e-12);
      if (chosen.size() == most || Doubles.max(gains) <= chance) {
        return;
      }
      next = terms.get(Doubles.indexOf(gains, Doubles.max(gains)));
    }
  }

  /** The sum of some of the terms at a point. */
  double at(int point, Predicate<List<Integer>> ofInputs) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += ofInputs.test(chosen.get(i).inputs()) ? weights[i] * chosen.get(i).at(point) : 0;
    }
    return sum;
  }

  /** The variance of that sum over the whole design. */
  double variance(Predicate<List<Integer>> ofInputs) {
    double sum = 0;
    for (int i = 1; i < weights.length; i++) {
      sum += ofInputs.test(chosen.get(i).inputs()) ? weights[i] * weights[i] : 0;
    }
    return sum;
  }

  private static double gain(Polynomials.Term term, double[] rest, int[] points) {
    double along = 0;
    double length = 1e-12;
    for (int point : points) {
      double value = term.at(point);
      along += value * rest[point];
      length += value * value;
    }
    return along * along / length;
  }

  private static double dot(Polynomials.Term term, IntToDoubleFunction other, int[] points) {
    double sum = 0;
    for (int point : points) {
      sum += term.at(point) * other.applyAsDouble(point);
    }
    return sum;
  }
}
