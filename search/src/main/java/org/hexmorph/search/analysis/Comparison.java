package org.hexmorph.search.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.util.MathArrays;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Summary;

/**
 * One of several sets, scored on the same seeds as the others, beside the first of them.
 *
 * @param summary under the worst condition
 * @param conditions under each condition, by its name
 * @param difference its score less the first set's
 * @param p of a paired t-test of that difference, after Holm's correction; NaN for the first set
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
      List<Outcome> worst = judge.worst(outcomes);
      double[] scores = worst.stream().mapToDouble(objective::score).toArray();
      first = raw.isEmpty() ? scores : first;
      raw.add(
          new Comparison(
              set,
              Summary.of(worst, objective),
              ImmutableMap.copyOf(
                  Maps.transformValues(outcomes, runs -> Summary.of(runs, objective))),
              StatUtils.meanDifference(scores, first),
              raw.isEmpty() ? Double.NaN : pairedP(scores, first)));
    }
    double[] corrected = holm(raw.stream().skip(1).mapToDouble(Comparison::p).toArray());
    for (int i = 1; i < raw.size(); i++) {
      Comparison one = raw.get(i);
      raw.set(
          i,
          new Comparison(
              one.parameters, one.summary, one.conditions, one.difference, corrected[i - 1]));
    }
    return List.copyOf(raw);
  }

  /** Whether the difference from the first set is real, at 5% over all the comparisons together. */
  public boolean isReal() {
    return p < LEVEL;
  }

  /** The finding in a word or two. */
  public String verdict() {
    return Double.isNaN(p)
        ? "baseline"
        : !isReal() ? "no clear difference" : difference > 0 ? "better" : "worse";
  }

  private static double pairedP(double[] one, double[] other) {
    double[] differences = MathArrays.ebeSubtract(one, other);
    if (StatUtils.max(differences) == StatUtils.min(differences)) {
      // Without any scatter there is no t, and the sign test has the last word.
      return differences[0] == 0 ? 1 : StrictMath.pow(0.5, differences.length - 1);
    }
    return new TTest().tTest(0, differences);
  }

  /** Holm (1979): the n-th smallest of m values is multiplied by m - n + 1, and none may fall. */
  static double[] holm(double[] p) {
    double[] corrected = new double[p.length];
    double floor = 0;
    int left = p.length;
    for (int i :
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> p[n]))
            .toList()) {
      floor = Math.max(floor, Math.min(1, left-- * p[i]));
      corrected[i] = floor;
    }
    return corrected;
  }
}
