package org.hexmorph.search.internal.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Sobol's indices from a sample of independent inputs.
 *
 * <p>A sparse polynomial is fitted, whose indices are known exactly. They are then corrected by its
 * errors at points that it was not fitted to, so a poor fit costs precision and not truth. What it
 * misses of one input alone shows in the likeness of errors at neighbouring values of that input.
 * What it misses beyond that may be any input's interaction, and widens the totals' intervals.
 */
public final class SampledEffects {
  private static final int FOLDS = 3;

  /** With more than this share of the variance unexplained, a total gets only its interval. */
  private static final double MOST_UNEXPLAINED = 0.1;

  /** Inputs and outputs are stored to four decimals, and ranks are taken on a finite marginal. */
  private static final double LEAST_MARGIN = 0.002;

  private final Responses sample;
  private final List<SparseFit> fits = new ArrayList<>();
  private final int[] folds;
  private final double[] errors;

  /** Each point's estimate of the variance of one run. */
  private final double[] whole;

  private SampledEffects(Responses sample, double[][] marginals) {
    this.sample = sample;
    List<Polynomials.Term> terms = Polynomials.terms(sample.inputs(), marginals);
    folds = shuffled().stream().mapToInt(place -> place % FOLDS).toArray();
    for (int fold = 0; fold < FOLDS; fold++) {
      int spared = fold;
      fits.add(
          new SparseFit(terms, sample.means(), points().filter(i -> folds[i] != spared).toArray()));
    }
    errors = atPoints(i -> sample.means()[i] - fits.get(folds[i]).at(i, inputs -> true));
    double[] fitted = fitted(inputs -> !inputs.isEmpty());
    whole =
        atPoints(
            i ->
                fitted[i] + errors[i] * errors[i] + sample.noise()[i] * (1 - 1.0 / sample.seeds()));
  }

  /** Takes, for each input, ascending values that are all equally likely. */
  public static List<Effect> of(Responses sample, double[][] marginals) {
    return new SampledEffects(sample, marginals).effects();
  }

  private List<Effect> effects() {
    double[] unexplained =
        atPoints(i -> errors[i] * errors[i] - sample.noise()[i] / sample.seeds());
    boolean fitsWell = StatUtils.sum(unexplained) < MOST_UNEXPLAINED * StatUtils.sum(whole);
    return IntStream.range(0, sample.inputs().length)
        .mapToObj(
            input -> {
              double[] missed = missedAlone(sample.inputs()[input]);
              double[] involved = fitted(inputs -> inputs.contains(input));
              Effect.Share total = share(involved, missed).orAsFarAs(share(involved, unexplained));
              return new Effect(
                  share(fitted(List.of(input)::equals), missed),
                  new Effect.Share(
                      fitsWell ? total.value() : Double.NaN, total.low(), total.high()));
            })
        .toList();
  }

  /** Each point's estimate of the variance of some of the terms. */
  private double[] fitted(Predicate<List<Integer>> ofInputs) {
    return atPoints(
        i ->
            fits.get(folds[i]).variance(ofInputs)
                + 2 * errors[i] * fits.get(folds[i]).at(i, ofInputs));
  }

  /** Each point's error times the mean of its neighbours' along an input, under the same fit. */
  private double[] missedAlone(double[] values) {
    List<Integer> sorted = shuffled();
    sorted.sort(Comparator.comparingDouble(i -> values[i]));
    double[] products = new double[sample.size()];
    for (List<Integer> order :
        sorted.stream().collect(Collectors.groupingBy(i -> folds[i])).values()) {
      int reach = (int) Math.max(1, Math.sqrt(order.size()) / 2);
      for (int place = 0; place < order.size(); place++) {
        List<Integer> near =
            order.subList(Math.max(0, place - reach), Math.min(order.size(), place + reach + 1));
        double own = errors[order.get(place)];
        products[order.get(place)] =
            own * (near.stream().mapToDouble(i -> errors[i]).sum() - own) / (near.size() - 1);
      }
    }
    return products;
  }

  private Effect.Share share(double[] fitted, double[] missed) {
    double variance = StatUtils.mean(whole);
    double share = (StatUtils.mean(fitted) + StatUtils.mean(missed)) / variance;
    // A product of two errors is counted at both of its points, so they vary together.
    double scatter =
        Math.sqrt(
            StatUtils.variance(
                    atPoints(i -> fitted[i] + Math.sqrt(2) * missed[i] - share * whole[i]))
                / sample.size());
    double doubt =
        Math.sqrt(sample.average(i -> errors[i] * errors[i]) / variance) / sample.carriers();
    return Effect.Share.around(share, LEAST_MARGIN + 2.3 * (scatter / variance + doubt));
  }

  private List<Integer> shuffled() {
    List<Integer> order = points().boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(order, new Random(1));
    return order;
  }

  private IntStream points() {
    return IntStream.range(0, sample.size());
  }

  private double[] atPoints(IntToDoubleFunction value) {
    return points().mapToDouble(value).toArray();
  }
}
