package org.hexmorph.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** A seeded two-sample test of location and spread in many columns at once. */
final class PermutationTest {
  private static final int SHUFFLES = 2000;

  private PermutationTest() {}

  /** The chance of so large a difference in any column, were both samples from one source. */
  static double pValue(List<double[]> one, List<double[]> other) {
    List<double[]> all = Stream.concat(one.stream(), other.stream()).toList();
    List<double[]> columns = new ArrayList<>();
    for (int c = 0; c < all.get(0).length; c++) {
      int column = c;
      double[] values = all.stream().mapToDouble(row -> Math.rint(row[column] * 1e4)).toArray();
      if (StatUtils.variance(values) > 0) {
        double[] ranks = StatUtils.normalize(new NaturalRanking().rank(values));
        columns.add(ranks);
        double[] distances = Arrays.stream(ranks).map(Math::abs).toArray();
        if (StatUtils.variance(distances) > 1e-9) {
          columns.add(StatUtils.normalize(distances));
        }
      }
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
    double observed = largestSum(columns, order.subList(0, one.size()));
    Random random = new Random(1);
    int asLarge = 1;
    for (int i = 0; i < SHUFFLES; i++) {
      Collections.shuffle(order, random);
      asLarge += largestSum(columns, order.subList(0, one.size())) >= observed - 1e-9 ? 1 : 0;
    }
    return asLarge / (SHUFFLES + 1.0);
  }

  private static double largestSum(List<double[]> columns, List<Integer> rows) {
    return columns.stream()
        .mapToDouble(column -> Math.abs(rows.stream().mapToDouble(row -> column[row]).sum()))
        .max()
        .orElse(0);
  }
}
