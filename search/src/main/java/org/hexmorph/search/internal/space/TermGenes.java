package org.hexmorph.search.internal.space;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Where the genes of the terms' coefficients lie, and how a set gains and loses terms.
 *
 * @param offered 0 in a study without terms, whose genes nothing here changes
 */
public record TermGenes(int first, int offered) {
  /** The one gene that means a coefficient of 0. */
  static final double ABSENT = 0.5;

  /**
   * How far from it the gene of a gained term lies. A nearer one does nothing, and a farther one
   * wrecks a good set.
   */
  private static final double LEAST_GAINED = 0.08;

  private static final double MOST_GAINED = 0.38;

  /** The most terms that a set can have. */
  public int most() {
    return Math.min(Terms.MOST, offered);
  }

  public int count(double[] genes) {
    return places(genes, true).size();
  }

  /** With the terms of the largest genes alone. So a mutation may swap one term for another. */
  public double[] strongest(double[] genes, int count) {
    double[] kept = genes.clone();
    places(genes, true).stream()
        .sorted(Comparator.comparingDouble(place -> -Math.abs(genes[place] - ABSENT)))
        .skip(count)
        .forEach(place -> kept[place] = ABSENT);
    return kept;
  }

  /** With terms gained or lost at random, until it has so many. */
  public double[] withCount(double[] genes, int count, RandomGenerator random) {
    double[] changed = genes.clone();
    while (count(changed) != count) {
      boolean loses = count(changed) > count;
      List<Integer> choices = places(changed, loses);
      changed[choices.get(random.nextInt(choices.size()))] =
          loses
              ? ABSENT
              : ABSENT
                  + (random.nextBoolean() ? 1 : -1)
                      * (LEAST_GAINED + (MOST_GAINED - LEAST_GAINED) * random.nextDouble());
    }
    return changed;
  }

  private List<Integer> places(double[] genes, boolean present) {
    return IntStream.range(first, first + offered)
        .filter(place -> (genes[place] != ABSENT) == present)
        .boxed()
        .toList();
  }
}
