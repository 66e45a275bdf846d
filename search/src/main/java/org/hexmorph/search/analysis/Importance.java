package org.hexmorph.search.analysis;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.sort.Sorts;
import org.hexmorph.search.internal.statistics.Effect;
import org.hexmorph.search.internal.statistics.GridEffects;
import org.hexmorph.search.internal.statistics.Responses;
import org.hexmorph.search.internal.statistics.SampledEffects;
import org.jspecify.annotations.Nullable;

/**
 * How much of the variance of a sweep's runs one parameter explains, as Sobol's indices with 95%
 * intervals. Whatever the parameters leave is the luck of the seeds.
 *
 * @param share what it explains alone
 * @param total what it explains alone and together with others; NaN if only the interval is known
 */
public record Importance(
    Parameter parameter,
    double share,
    double low,
    double high,
    double total,
    double totalLow,
    double totalHigh) {
  private static final int MOST_IN_GRID = 20_000;
  private static final int MOST_IN_SAMPLE = 4096;
  private static final int FEWEST_IN_GRID = 8;
  private static final int FEWEST_IN_SAMPLE = 64;
  private static final int QUANTILES = 4096;
  private static final String DESIGNS =
      "a sweep of a grid, or of a Sobol sample (sweep --sample sobol --points 256 --vary NAME=LO:HI ...)";

  /** For the score, most important first. Empty if the study cannot tell. */
  public static List<Importance> of(Study study) {
    return of(study, null, reason -> {});
  }

  /**
   * For a measure, or for the score if that is null, most important first.
   *
   * @param whyNone hears a sentence if the study cannot tell, and the list is empty
   */
  public static List<Importance> of(
      Study study, @Nullable Measure measure, Consumer<String> whyNone) {
    Map<Parameter, Domain> varied =
        Maps.filterValues(study.plan().space().varied(), domain -> domain.at(0) != domain.at(1));
    Optional<String> flaw = flawOfDesign(study);
    if (flaw.isPresent()) {
      whyNone.accept(flaw.get());
      return List.of();
    }
    double gridPoints =
        study.plan().get(Quantity.POINTS) > 0
            ? Double.POSITIVE_INFINITY
            : varied.values().stream()
                .mapToDouble(domain -> marginal(domain).length)
                .reduce(1, (a, b) -> a * b);
    boolean wholeGrid = gridPoints <= MOST_IN_GRID && study.progress().finished();
    List<Result> points = study.sample(wholeGrid ? MOST_IN_GRID : MOST_IN_SAMPLE);
    Responses responses = responses(points, study.plan().space(), varied.keySet(), measure);
    flaw =
        flawOfSample(points, responses, wholeGrid, measure == null ? "the score" : measure.label());
    if (flaw.isPresent()) {
      whyNone.accept(flaw.get());
      return List.of();
    }
    List<Effect> effects =
        wholeGrid
            ? GridEffects.of(responses)
            : SampledEffects.of(
                responses,
                varied.values().stream().map(Importance::marginal).toArray(double[][]::new));
    return Streams.zip(varied.keySet().stream(), effects.stream(), Importance::of)
        .sorted(Comparator.comparingDouble(Importance::share).reversed())
        .toList();
  }

  private static Importance of(Parameter parameter, Effect effect) {
    Effect.Share alone = effect.alone();
    Effect.Share total = effect.total();
    return new Importance(
        parameter,
        alone.value(),
        alone.low(),
        alone.high(),
        total.value(),
        total.low(),
        total.high());
  }

  /** Shares mean something only where the parameters vary independently of each other. */
  private static Optional<String> flawOfDesign(Study study) {
    return Sorts.of(study.plan())
        .confounding(study.plan())
        .map(
            cause -> cause + ", so their effects cannot be told apart; that takes " + DESIGNS + ".")
        .or(
            () ->
                Optional.of(
                        "This sweep skipped points, so its parameters do not vary independently; sweep ranges in which every combination is valid.")
                    .filter(any -> study.progress().skipped() > 0));
  }

  private static Optional<String> flawOfSample(
      List<Result> points, Responses responses, boolean wholeGrid, String output) {
    if (points.size() < (wholeGrid ? FEWEST_IN_GRID : FEWEST_IN_SAMPLE)) {
      return Optional.of(
          "The sweep has too few points to tell; it takes a finished grid of %s, or a Sobol sample of %s."
              .formatted(FEWEST_IN_GRID, FEWEST_IN_SAMPLE));
    }
    if (points.stream().anyMatch(point -> point.summary().seeds() != responses.seeds())) {
      return Optional.of("The sweep is being extended to more seeds; let it finish first.");
    }
    if (Arrays.stream(responses.means()).anyMatch(Double::isNaN)) {
      return Optional.of(
          "At some points %s is undefined, so it has no variance to share out; sweep ranges in which it is defined."
              .formatted(output));
    }
    return Doubles.max(responses.means()) == Doubles.min(responses.means())
        ? Optional.of(
            "At every point %s is the same, so it has no variance to share out.".formatted(output))
        : Optional.empty();
  }

  private static Responses responses(
      List<Result> points, Space space, Set<Parameter> varied, @Nullable Measure measure) {
    List<Summary> summaries = Lists.transform(points, Result::summary);
    return new Responses(
        varied.stream()
            .map(
                parameter ->
                    points.stream()
                        .mapToDouble(point -> space.coordinate(point.parameters(), parameter))
                        .toArray())
            .toArray(double[][]::new),
        summaries.stream()
            .mapToDouble(one -> measure == null ? one.score() : one.mean(measure))
            .toArray(),
        summaries.stream()
            .mapToDouble(one -> measure == null ? one.scoreDeviation() : one.deviation(measure))
            .map(deviation -> Double.isNaN(deviation) ? 0 : deviation * deviation)
            .toArray(),
        summaries.isEmpty() ? 1 : summaries.get(0).seeds());
  }

  private static double[] marginal(Domain domain) {
    return domain instanceof Domain.Levels levels
        ? Doubles.toArray(levels.values())
        : IntStream.range(0, QUANTILES)
            .mapToDouble(i -> domain.at((i + 0.5) / QUANTILES))
            .toArray();
  }
}
