package org.hexmorph.search.internal.statistics;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Sobol's indices on a whole grid, by the analysis of variance. A grid has no error of sampling, so
 * only the luck of the seeds is taken out of the shares, and only it widens their intervals.
 */
public final class GridEffects {
  private final Responses grid;

  /** For each input, each point's level. */
  private final int[][] levels;

  private GridEffects(Responses grid) {
    this.grid = grid;
    levels =
        Arrays.stream(grid.inputs())
            .map(
                values -> {
                  double[] distinct = Arrays.stream(values).distinct().sorted().toArray();
                  return Arrays.stream(values)
                      .mapToInt(value -> Arrays.binarySearch(distinct, value))
                      .toArray();
                })
            .toArray(int[][]::new);
  }

  public static List<Effect> of(Responses grid) {
    return new GridEffects(grid).effects();
  }

  private List<Effect> effects() {
    double[] luck = Arrays.stream(grid.noise()).map(noise -> noise / grid.seeds()).toArray();
    double[] mostLuck = grid.seeds() > 1 ? luck : unexplainedByAnyAlone();
    List<Effect> effects = new ArrayList<>();
    for (int input = 0; input < levels.length; input++) {
      double[] alone = groupMeans(levels[input]);
      double[] total = MathArrays.ebeSubtract(grid.means(), groupMeans(allLevelsBut(input)));
      double aloneTrace = (count(input) - 1.0) / grid.size();
      double totalTrace = 1 - 1.0 / count(input);
      effects.add(
          new Effect(
              share(alone, aloneTrace, luck).orAsFarAs(share(alone, aloneTrace, mostLuck)),
              share(total, totalTrace, luck).orAsFarAs(share(total, totalTrace, mostLuck))));
    }
    return effects;
  }

  /**
   * @param part a projection of the points' means
   * @param trace the share of each point's luck that falls into that part
   * @param luck the variance of each point's mean
   */
  private Effect.Share share(double[] part, double trace, double[] luck) {
    double meanLuck = StatUtils.mean(luck);
    double whole =
        grid.average(i -> square(grid.means()[i])) + meanLuck / grid.size() + grid.varianceWithin();
    double share = (grid.average(i -> square(part[i])) - trace * meanLuck) / whole;
    // A point's few seeds may agree by chance, so none counts as surer than half the average.
    double variance =
        grid.average(
                i ->
                    4 * square(part[i] - share * grid.means()[i]) * Math.max(luck[i], meanLuck / 2)
                        + 2
                            * square((trace + share * (grid.seeds() - 1)) * luck[i])
                            / Math.max(1, grid.seeds() - 1))
            / grid.size();
    double doubt = Math.max(Math.sqrt(meanLuck / whole), 2.0 / grid.seeds()) / grid.carriers();
    return Effect.Share.around(share, 2 * (Math.sqrt(variance) / whole + doubt));
  }

  /** With one seed a point, luck cannot be told from interactions, but is no more than they are. */
  private double[] unexplainedByAnyAlone() {
    double[] rest = grid.means();
    int freedom = grid.size() - 1;
    for (int input = 0; levels.length > 1 && input < levels.length; input++) {
      rest = MathArrays.ebeSubtract(rest, groupMeans(levels[input]));
      freedom -= count(input) - 1;
    }
    double scale = (double) grid.size() / freedom;
    return Arrays.stream(rest).map(value -> scale * square(value)).toArray();
  }

  private int count(int input) {
    return Ints.max(levels[input]) + 1;
  }

  private int[] allLevelsBut(int spared) {
    int[] groups = new int[grid.size()];
    for (int input = 0; input < levels.length; input++) {
      int count = count(input);
      for (int i = 0; input != spared && i < groups.length; i++) {
        groups[i] = groups[i] * count + levels[input][i];
      }
    }
    return groups;
  }

  private double[] groupMeans(int[] groups) {
    double[] sums = new double[Ints.max(groups) + 1];
    for (int i = 0; i < groups.length; i++) {
      sums[groups[i]] += grid.means()[i];
    }
    return Arrays.stream(groups)
        .mapToDouble(group -> sums[group] * sums.length / groups.length)
        .toArray();
  }

  private static double square(double value) {
    return value * value;
  }
}
