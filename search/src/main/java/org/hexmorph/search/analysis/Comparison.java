package org.hexmorph.search.analysis;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.statistics.BoundedMean;

/**
 * One of several sets, scored on the same seeds as the others, beside the first of them.
 *
 * @param summary under the worst condition, which was chosen on other seeds; undefined, and of no
 *     seeds, if a condition is impossible for the set
 * @param conditions under each condition, by its name; likewise undefined for an impossible one
 * @param difference its score less the first set's
 * @param p of a paired test of that difference, after Holm's correction; NaN for the first set, and
 *     where either has no score
 */
public record Comparison(
    Parameters parameters,
    Summary summary,
    Map<String, Summary> conditions,
    double difference,
    double p) {
  private static final double LEVEL = 0.05;

  /** Scores each set on consecutive seeds, of which there must be two or more. */
  public static List<Comparison> of(Judge judge, List<Parameters> sets, long firstSeed, int seeds) {
    if (sets.isEmpty() || seeds < 2) {
      throw new InputException("A comparison needs a set, and two seeds or more.");
    }
    Objective objective = judge.plan.objective();
    List<Comparison> raw = new ArrayList<>();
    double[] first = {};
    for (Parameters set : sets) {
      Map<String, List<Outcome>> outcomes = judge.outcomes(set, firstSeed, seeds);
      Map<String, Summary> conditions =
          new LinkedHashMap<>(Maps.transformValues(outcomes, runs -> Summary.of(runs, objective)));
      judge.plan.impossibleConditions(set).forEach(name -> conditions.put(name, Judge.NOT_RUN));
      Optional<String> worst = judge.worstCondition(set, firstSeed - seeds, seeds);
      double[] scores =
          worst
              .map(outcomes::get)
              .map(runs -> runs.stream().mapToDouble(objective::score))
              .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(seeds))
              .toArray();
      first = raw.isEmpty() ? scores : first;
      raw.add(
          new Comparison(
              set,
              worst.map(conditions::get).orElse(Judge.NOT_RUN),
              Collections.unmodifiableMap(conditions),
              StatUtils.meanDifference(scores, first),
              raw.isEmpty() ? Double.NaN : pairedP(scores, first)));
    }
    double[] corrected = holm(raw.stream().mapToDouble(Comparison::p).toArray());
    return IntStream.range(0, raw.size()).mapToObj(i -> raw.get(i).withP(corrected[i])).toList();
  }

  private Comparison withP(double corrected) {
    return new Comparison(parameters, summary, conditions, difference, corrected);
  }

  /** Whether the difference from the first set is real, at 5% over all the comparisons together. */
  public boolean isReal() {
    return p < LEVEL;
  }

  /** The finding in a word or two. */
  public String verdict() {
    if (summary.seeds() == 0) {
      return "impossible";
    }
    if (Double.isNaN(p)) {
      return Double.isNaN(difference) ? "not tested" : "baseline";
    }
    return !isReal() ? "no clear difference" : difference > 0 ? "better" : "worse";
  }

  /** The name of the condition that the summary describes: the worst, or an impossible one. */
  public String condition() {
    return Maps.filterValues(conditions, summary::equals).keySet().stream().findFirst().orElse("");
  }

  /** Differences of scores lie from -1 to 1, so they are tested as a bounded mean. */
  private static double pairedP(double[] one, double[] other) {
    double[] shifted =
        Arrays.stream(MathArrays.ebeSubtract(one, other))
            .map(difference -> (1 + difference) / 2)
            .toArray();
    double mean = StatUtils.mean(shifted);
    return Double.isNaN(mean)
        ? mean
        : new BoundedMean(mean, StatUtils.populationVariance(shifted), shifted.length).pOfAHalf();
  }

  /** Holm (1979): the n-th smallest of m values is multiplied by m - n + 1, and none may fall. */
  static double[] holm(double[] p) {
    double[] corrected = p.clone();
    List<Integer> tested =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .toList();
    double floor = 0;
    int left = tested.size();
    for (int i : tested) {
      floor = Math.max(floor, Math.min(1, left-- * p[i]));
      corrected[i] = floor;
    }
    return corrected;
  }
}
