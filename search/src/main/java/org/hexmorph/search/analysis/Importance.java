package org.hexmorph.search.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;

/**
 * The share of the variance of a study's scores that one parameter explains on its own: Sobol's
 * first-order index, estimated from the stored sets as the correlation ratio over classes of equal
 * count, less what chance alone would give (Kelley's epsilon squared).
 */
public record Importance(Parameter parameter, double share) {
  private static final int SAMPLE = 20_000;
  private static final int MIN_SETS = 8;

  /** Most important first. Empty if the study has too few sets, or all score alike. */
  public static List<Importance> of(Study study) {
    Set<Parameter> varied = study.plan().space().varied().keySet();
    List<Result> sample = study.sample(SAMPLE);
    double[] scores = sample.stream().mapToDouble(result -> result.summary().score()).toArray();
    if (scores.length < MIN_SETS || StatUtils.max(scores) == StatUtils.min(scores)) {
      return List.of();
    }
    return Arrays.stream(Parameter.values())
        .filter(
            p ->
                varied.contains(p)
                    || (p != Parameter.Z
                        && sample.stream()
                            .anyMatch(
                                r -> r.parameters().get(p) != sample.get(0).parameters().get(p))))
        .map(
            p ->
                new Importance(
                    p,
                    firstOrder(
                        sample.stream().mapToDouble(r -> r.parameters().get(p)).toArray(), scores)))
        .sorted(Comparator.comparingDouble(Importance::share).reversed())
        .toList();
  }

  static double firstOrder(double[] values, double[] scores) {
    int count = scores.length;
    int[] order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    // Thin slivers need many classes, and their noise needs few.
    int classSize = (int) Math.max(2, Math.sqrt(count) / 2);
    double within = 0;
    int classes = 0;
    for (int first = 0; first < count; classes++) {
      int end = Math.min(count, first + classSize);
      while (end < count && values[order[end]] == values[order[end - 1]]) {
        end++;
      }
      double[] members = Arrays.stream(order, first, end).mapToDouble(i -> scores[i]).toArray();
      within += StatUtils.populationVariance(members) * members.length;
      first = end;
    }
    return Math.max(0, 1 - within / (count - classes) / StatUtils.variance(scores));
  }
}
