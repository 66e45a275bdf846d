package org.hexmorph.search.internal.race;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Result;

/**
 * Niches by the aims of a Pareto search. Only the sets that no other beats in every aim, and in
 * success, race for more seeds.
 */
public final class Front extends Archive {
  private static final long serialVersionUID = 1;

  /** A set below this is no example of what was sought, whatever its aims. */
  public static final double LEAST_RELIABILITY = 0.15;

  /** Success alone has no slope below the first pass, so the score has a share too. */
  private static final double SHARE_OF_SCORE = 0.1;

  /** Values within this ratio of each other count as one. */
  private static final double RESOLUTION = 0.04;

  /** Large and odd, so that the bins of several aims do not run into each other. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private static final int SEEDS = 16;
  private static final int MOST_BLOCKS = 8;

  private final ArrayList<Aim> aims;

  private final boolean steady;

  /** Under a steady objective, one run says nearly all about a set, and few need more. */
  public Front(List<Aim> aims, boolean steady) {
    this.steady = steady;
    this.aims = new ArrayList<>(aims);
  }

  /**
   * Its reliability, with or without the penalty for few seeds, and then its aims. More is better.
   */
  public static double[] point(Candidate set, boolean penalised) {
    double reliability = reliability(set);
    return Doubles.concat(
        new double[] {Decimals.round(penalised ? set.penalised(reliability) : reliability)},
        set.known.gains());
  }

  private static double reliability(Candidate set) {
    return (1 - SHARE_OF_SCORE) * set.known.success() + SHARE_OF_SCORE * set.known.mean();
  }

  public static boolean isDefined(Candidate set) {
    return Arrays.stream(set.known.gains()).noneMatch(Double::isNaN);
  }

  /**
   * Those that no other equals or beats everywhere, the most reliable first. Of equal ones, the
   * first stays.
   */
  public static <T> List<T> undominated(List<T> all, Function<T, double[]> point) {
    List<Map.Entry<T, double[]>> front = new ArrayList<>();
    all.stream()
        .map(one -> Map.entry(one, point.apply(one)))
        .sorted(Map.Entry.<T, double[]>comparingByValue(Arrays::compare).reversed())
        .forEachOrdered(
            next -> {
              double[] own = next.getValue();
              if (front.stream()
                  .noneMatch(
                      held ->
                          IntStream.range(0, own.length)
                              .allMatch(i -> held.getValue()[i] >= own[i]))) {
                front.add(next);
              }
            });
    return front.stream().map(Map.Entry::getKey).toList();
  }

  @Override
  public long niche(Result result) {
    // Switches part basins, and one that is behind now may lead farther.
    long niche = 0;
    for (Parameter parameter : Parameter.declared()) {
      if (parameter.kind() == Parameter.Kind.SWITCH) {
        niche = 2 * niche + (long) result.parameters().get(parameter);
      }
    }
    for (Aim aim : aims) {
      niche = niche * SCATTER + bin(aim, result);
    }
    return niche;
  }

  /** The two lowest bits tell undefined values and whole ones from those of either sign. */
  private static long bin(Aim aim, Result result) {
    double value = aim.of(result);
    if (Double.isNaN(value)) {
      return 0;
    }
    if (value == 0 || (aim.measure().isEmpty() && value == Math.rint(value))) {
      return 4 * (long) value + 1;
    }
    return 4 * Math.round(StrictMath.log(Math.abs(value)) / RESOLUTION) + (value < 0 ? 2 : 3);
  }

  @Override
  public void accept(Candidate set, Result result, double work) {
    set.accept(
        result,
        Candidate.Evidence.of(
            result.summary(),
            result.summary().score(),
            aims.stream().mapToDouble(aim -> aim.gain(result)).toArray()));
  }

  @Override
  public Grounds grounds(Candidate set) {
    return new Grounds(point(set, true)[0], set.known.gains(), "");
  }

  @Override
  double merit(Candidate set) {
    return reliability(set);
  }

  @Override
  int mostNiches() {
    return 2000;
  }

  @Override
  public List<Candidate> founders() {
    return undominated(contenders(Candidate::isRetested), set -> point(set, true));
  }

  private List<Candidate> contenders(Predicate<Candidate> stage) {
    return kept().stream()
        .filter(stage)
        .filter(set -> reliability(set) >= LEAST_RELIABILITY && isDefined(set))
        .toList();
  }

  /**
   * Newcomers, retested sets and confirmed ones each have seeds of their own, or the stream of
   * lucky newcomers would take them all. Until there is a front, sets race by their scores.
   */
  @Override
  public List<Candidate> due(int breadth) {
    List<Candidate> retested = contenders(Candidate::isRetested);
    if (retested.isEmpty()) {
      return Race.due(kept(), MOST_BLOCKS, SEEDS * breadth);
    }
    Set<Candidate> field = new LinkedHashSet<>(founders());
    field.addAll(undominated(retested, set -> point(set, false)));
    field.addAll(undominated(contenders(set -> true), set -> point(set, set.isRetested())));
    kept().stream().filter(Front::isOwedAScore).forEach(field::add);
    List<Candidate> due = new ArrayList<>();
    int[] left = {SEEDS * breadth, SEEDS * breadth, SEEDS * breadth};
    // Among those that are yet to be confirmed, the user's own and then the nearest to it go first.
    for (Candidate set :
        field.stream()
            .filter(one -> !one.busy && one.blocks < MOST_BLOCKS)
            .sorted(
                Comparator.<Candidate, Boolean>comparing(one -> !isOwedAScore(one))
                    .thenComparingInt(one -> one.reports > 0 ? one.blocks : -one.blocks))
            .toList()) {
      int stage = set.reports > 0 ? 2 : set.isRetested() ? 1 : 0;
      if (left[stage] > 0) {
        left[stage] -= next(set, 1).seeds();
        due.add(set);
      }
    }
    return due;
  }

  private static boolean isOwedAScore(Candidate set) {
    return set.given && !set.isConfirmed();
  }

  @Override
  public double shareOfWork() {
    return !hasFind() ? 0.05 : steady ? 0.2 : 0.4;
  }
}
