package org.hexmorph.search.internal.statistics;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Products of polynomials that are orthonormal over a design's independent inputs. */
final class Polynomials {
  private static final int MAX_DEGREE = 12;
  private static final int MAX_DEGREE_IN_PAIRS = 5;
  private static final int MAX_DEGREE_IN_TRIPLES = 2;
  private static final int MAX_INPUTS_FOR_TRIPLES = 6;

  /** A product of up to three factors, by their values at the points. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Term(List<Integer> inputs, double[] first, double[] second, double[] third) {
    double at(int point) {
      return first[point] * second[point] * third[point];
    }
  }

  private Polynomials() {}

  /**
   * The constant, and then the terms that may explain an output.
   *
   * @param marginals for each input, ascending values that are all equally likely
   */
  static List<Term> terms(double[][] inputs, double[][] marginals) {
    List<List<double[]>> single = new ArrayList<>();
    for (int input = 0; input < inputs.length; input++) {
      single.add(orthonormal(inputs[input], marginals[input]));
    }
    double[] one = single.get(0).get(0);
    List<Term> terms = new ArrayList<>(List.of(new Term(List.of(), one, one, one)));
    for (int a = 0; a < inputs.length; a++) {
      for (double[] factor : upTo(MAX_DEGREE, single.get(a))) {
        terms.add(new Term(List.of(a), factor, one, one));
      }
      for (int b = 0; b < a; b++) {
        addProducts(List.of(a, b), MAX_DEGREE_IN_PAIRS, single, terms);
        for (int c = 0; c < b && inputs.length <= MAX_INPUTS_FOR_TRIPLES; c++) {
          addProducts(List.of(a, b, c), MAX_DEGREE_IN_TRIPLES, single, terms);
        }
      }
    }
    return terms;
  }

  private static void addProducts(
      List<Integer> inputs, int degree, List<List<double[]>> single, List<Term> terms) {
    for (List<double[]> factors :
        Lists.cartesianProduct(
            inputs.stream().map(input -> upTo(degree, single.get(input))).toList())) {
      terms.add(
          new Term(
              inputs,
              factors.get(0),
              factors.get(1),
              factors.size() > 2 ? factors.get(2) : single.get(0).get(0)));
    }
  }

  private static List<double[]> upTo(int degree, List<double[]> polynomials) {
    return polynomials.subList(1, Math.min(degree + 1, polynomials.size()));
  }

  /**
   * Stieltjes' recurrence in the values' ranks, carried out on the marginal and the points at once.
   */
  private static List<double[]> orthonormal(double[] values, double[] marginal) {
    double[] ranks =
        Arrays.stream(Doubles.concat(marginal, values))
            .map(value -> rank(value, marginal))
            .toArray();
    List<double[]> polynomials = new ArrayList<>();
    double[] before = new double[ranks.length];
    double[] current = new double[ranks.length];
    Arrays.fill(current, 1);
    for (double norm = 1; norm > 1e-6 && polynomials.size() <= MAX_DEGREE; ) {
      polynomials.add(Arrays.copyOfRange(current, marginal.length, ranks.length));
      double[] next = MathArrays.ebeMultiply(ranks, current);
      double centre = StatUtils.mean(MathArrays.ebeMultiply(next, current), 0, marginal.length);
      for (int i = 0; i < next.length; i++) {
        next[i] -= centre * current[i] + norm * before[i];
      }
      norm = Math.sqrt(StatUtils.sumSq(next, 0, marginal.length) / marginal.length);
      before = current;
      current = MathArrays.scale(1 / norm, next);
    }
    return polynomials;
  }

  private static double rank(double value, double[] marginal) {
    return (double) (countBelow(value, marginal) + countBelow(Math.nextUp(value), marginal))
            / marginal.length
        - 1;
  }

  private static int countBelow(double value, double[] ascending) {
    int low = 0;
    for (int high = ascending.length; low < high; ) {
      int middle = (low + high) / 2;
      if (ascending[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
