package org.hexmorph.search.analysis;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.statistics.BoundedMean;
import org.hexmorph.search.internal.statistics.Holm;

/**
 * One of several sets, scored on the same seeds as the others, beside the first of them.
 *
 * @param summary under the worst condition, which was chosen on other seeds; undefined, and of no
 *     seeds, if a condition is impossible for the set
 * @param conditions under each condition; likewise undefined for an impossible one
 * @param difference its score less the first set's
 * @param p of a paired test of that difference, after Holm's correction; NaN for the first set, and
 *     where either has no score
 * @param pSuccess the same for the difference in success, by McNemar's exact test
 */
public record Comparison(
    Parameters parameters,
    Summary summary,
    Map<Condition.Case, Summary> conditions,
    double difference,
    double p,
    double successDifference,
    double pSuccess) {
  private static final double LEVEL = 0.05;

  /** Scores each set on consecutive seeds, of which there must be two or more. */
  public static List<Comparison> of(Judge judge, List<Parameters> sets, long firstSeed, int seeds) {
    if (sets.isEmpty() || seeds < 2) {
      throw new InputException("A comparison needs a set, and two seeds or more.");
    }
    List<Comparison> raw = new ArrayList<>();
    double[] first = {};
    double[] firstPasses = {};
    for (Parameters set : sets) {
      Judge own = judge.around(set, firstSeed);
      Objective objective = own.objective;
      Map<Condition.Case, List<Outcome>> outcomes = own.outcomes(set, firstSeed, seeds);
      Map<Condition.Case, Summary> conditions =
          new LinkedHashMap<>(Maps.transformValues(outcomes, runs -> Summary.of(runs, objective)));
      judge.plan.impossibleConditions(set).forEach(name -> conditions.put(name, Judge.NOT_RUN));
      Optional<Condition.Case> worst = own.worstCondition(set, firstSeed - seeds, seeds);
      Function<ToDoubleFunction<Outcome>, double[]> each =
          value ->
              worst
                  .map(outcomes::get)
                  .map(runs -> runs.stream().mapToDouble(value))
                  .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(seeds))
                  .toArray();
      double[] scores = each.apply(objective::score);
      double[] passes = each.apply(run -> objective.succeeds(run) ? 1 : 0);
      first = raw.isEmpty() ? scores : first;
      firstPasses = raw.isEmpty() ? passes : firstPasses;
      raw.add(
          new Comparison(
              set,
              worst.map(conditions::get).orElse(Judge.NOT_RUN),
              Collections.unmodifiableMap(conditions),
              StatUtils.meanDifference(scores, first),
              raw.isEmpty() ? Double.NaN : pairedP(scores, first),
              StatUtils.meanDifference(passes, firstPasses),
              raw.isEmpty() ? Double.NaN : mcNemarP(passes, firstPasses)));
    }
    double[] ofScores = Holm.corrected(raw.stream().mapToDouble(Comparison::p).toArray());
    double[] ofPasses = Holm.corrected(raw.stream().mapToDouble(Comparison::pSuccess).toArray());
    return IntStream.range(0, raw.size())
        .mapToObj(i -> raw.get(i).corrected(ofScores[i], ofPasses[i]))
        .toList();
  }

  private Comparison corrected(double ofScore, double ofSuccess) {
    return new Comparison(
        parameters, summary, conditions, difference, ofScore, successDifference, ofSuccess);
  }

  /**
   * Whether the score's difference from the first set's is real, at 5% over all the sets together.
   */
  public boolean isReal() {
    return p < LEVEL;
  }

  /** The same finding for its success. */
  public String successVerdict() {
    return verdict(successDifference, pSuccess);
  }

  /** The finding on its score, in a word or two. */
  public String verdict() {
    return verdict(difference, p);
  }

  private String verdict(double difference, double p) {
    if (summary.seeds() == 0) {
      return "impossible";
    }
    if (Double.isNaN(p)) {
      return Double.isNaN(difference) ? "not tested" : "baseline";
    }
    return p >= LEVEL ? "no clear difference" : difference > 0 ? "better" : "worse";
  }

  /** The condition that the summary describes: the worst, or an impossible one. */
  public Condition.Case condition() {
    return Maps.filterValues(conditions, summary::equals).keySet().stream()
        .findFirst()
        .orElse(Condition.Case.NONE);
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

  /** Where only one of two equal sets passes, each is as likely to be the one. */
  private static double mcNemarP(double[] one, double[] other) {
    double[] differences = MathArrays.ebeSubtract(one, other);
    int ahead = (int) Arrays.stream(differences).filter(difference -> difference > 0).count();
    int behind = (int) Arrays.stream(differences).filter(difference -> difference < 0).count();
    return Double.isNaN(differences[0])
        ? Double.NaN
        : Math.min(
            1,
            2
                * new BinomialDistribution(null, ahead + behind, 0.5)
                    .cumulativeProbability(Math.min(ahead, behind)));
  }
}
