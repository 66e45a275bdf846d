package org.hexmorph.app.picture;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;

/** Lays out a sweep of one or two parameters along its axes. */
final class PhaseDiagram {
  private static final int MAX_LEVELS = 13;
  private static final int RANGE_LEVELS = 9;

  /** Of a larger sweep an even sample is read, which has about a hundred points for each place. */
  private static final int MAX_READ = 10_000;

  private PhaseDiagram() {}

  /**
   * Each place shows the result nearest to its labels, which on a small grid is that very point.
   */
  static SheetLayouts.Layout of(Study study, Replays replays) {
    Map<Parameter, Domain> varied = study.plan().space().varied();
    List<Parameter> names = List.copyOf(varied.keySet());
    int most =
        Math.max(
            2,
            Math.min(
                MAX_LEVELS, (int) Math.sqrt(replays.affordableTiles(MAX_LEVELS * MAX_LEVELS))));
    Parameter across = names.get(0);
    Parameter down = names.get(names.size() - 1);
    List<Double> columns = levels(requireNonNull(varied.get(across)), most);
    List<Double> rows = across == down ? List.of() : levels(requireNonNull(varied.get(down)), most);
    ToDoubleFunction<Result> miss =
        result ->
            miss(columns, result.parameters().get(across))
                + miss(rows, result.parameters().get(down));
    Map<SheetLayouts.Place, Result> nearest = new LinkedHashMap<>();
    study
        .sample(MAX_READ)
        .forEach(
            result ->
                nearest.merge(
                    new SheetLayouts.Place(
                        nearest(columns, result.parameters().get(across)),
                        nearest(rows, result.parameters().get(down))),
                    result,
                    (held, rival) ->
                        miss.applyAsDouble(rival) < miss.applyAsDouble(held) ? rival : held));
    String sign =
        nearest.values().stream().allMatch(result -> miss.applyAsDouble(result) == 0)
            ? " = "
            : " \u2248 ";
    return new SheetLayouts.Layout(
        labels(across, sign, columns),
        rows.isEmpty() ? List.of("") : labels(down, sign, rows),
        nearest);
  }

  private static List<Double> levels(Domain domain, int most) {
    if (domain instanceof Domain.Levels levels && levels.values().size() <= most) {
      return levels.values();
    }
    int count = Math.min(most, RANGE_LEVELS);
    return IntStream.range(0, count)
        .mapToObj(i -> domain.at(i / (count - 1.0)))
        .distinct()
        .toList();
  }

  private static int nearest(List<Double> levels, double value) {
    int best = 0;
    for (int i = 1; i < levels.size(); i++) {
      best = Math.abs(levels.get(i) - value) < Math.abs(levels.get(best) - value) ? i : best;
    }
    return best;
  }

  private static double miss(List<Double> levels, double value) {
    return levels.size() < 2
        ? 0
        : Math.abs(levels.get(nearest(levels, value)) - value)
            / (levels.get(levels.size() - 1) - levels.get(0));
  }

  private static List<String> labels(Parameter parameter, String sign, List<Double> levels) {
    return levels.stream()
        .map(level -> parameter.label() + sign + parameter.format(level))
        .toList();
  }
}
