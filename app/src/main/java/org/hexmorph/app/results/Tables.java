package org.hexmorph.app.results;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.report.Specimen;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.app.terminal.TextTable;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.Tolerance;

/** Results as tables for a terminal. */
public final class Tables {
  private Tables() {}

  /**
   * Prints sets as a table for people.
   *
   * @param ranks 0 for a set that has none
   * @param extras further columns, unless they are shown anyway
   */
  public static void printLeaders(
      List<Result> leaders,
      List<Integer> ranks,
      Plan plan,
      Map<String, Function<Result, String>> extras,
      Terminal terminal) {
    boolean kinds =
        plan.sort().ownGoal().isPresent() && leaders.stream().allMatch(Result::confirmed);
    Set<Parameter> shown = differing(Lists.transform(leaders, Result::parameters), plan);
    TextTable table = new TextTable();
    for (int i = 0; i < leaders.size(); i++) {
      Result result = leaders.get(i);
      Summary summary = result.summary();
      Map<String, String> row = new LinkedHashMap<>();
      row.put("rank", ranks.get(i) == 0 ? "" : ranks.get(i).toString());
      row.put("id", Long.toString(result.id()));
      if (kinds) {
        row.put("kind", summary.kind().orElse("none"));
        row.put(
            "seeds",
            Math.round(Specimen.share(summary) * summary.seeds()) + " of " + summary.seeds());
      } else {
        describe(result, plan, row);
      }
      plan.shownMeasures()
          .forEach(measure -> row.put(measure.label(), Decimals.rounded(summary.mean(measure))));
      extras.forEach((name, value) -> row.putIfAbsent(name, value.apply(result)));
      shown.stream()
          .filter(any -> !kinds)
          .forEach(p -> row.put(p.label(), result.parameters().text(p)));
      plan.labels(result.id())
          .forEach((label, value) -> row.put(Columns.freeLabel(label, List.of()), value));
      row.forEach(table::add);
    }
    terminal.print(table);
    if (leaders.isEmpty()) {
      terminal.remark(
          kinds
              ? "No confirmed kinds to list; a census needs a minute or two for its first."
              : "No parameter sets to list.");
    } else if (!leaders.stream().allMatch(Result::confirmed)) {
      terminal.remark("A score with ? is not confirmed on fresh seeds, and may be luck.");
    } else if (plan.sort().isExhaustive() && leaders.size() > 1) {
      terminal.remark(
          "The first of a sweep's points is also among its luckiest; 'compare' scores it on fresh seeds.");
    } else if (!plan.aims().isEmpty()) {
      terminal.remark(
          "Sets joined the front on other seeds than these, so the figures are unbiased, and one set may seem to beat another.");
    } else if (!kinds
        && extras.isEmpty()
        && !Comparators.isInOrder(
            leaders, Comparator.comparingDouble(leader -> -leader.summary().score()))) {
      terminal.remark(
          "Ranks were decided on other seeds than these, so the scores are unbiased, and need not descend.");
    }
  }

  private static void describe(Result result, Plan plan, Map<String, String> row) {
    Summary summary = result.summary();
    row.put("score", decimal(summary.score()) + (result.confirmed() ? "" : "?"));
    row.put("95% interval", interval(summary));
    row.put("seeds", Integer.toString(summary.seeds()));
    row.put("success", success(summary));
    if (!plan.conditions().isEmpty()) {
      row.put("condition", result.condition());
    }
    if (plan.namesKinds()) {
      row.put("kind", summary.kind().orElse("none"));
    } else {
      row.put("fate", summary.fate().label() + " " + percent(summary.share(summary.fate())));
    }
    plan.aims().stream()
        .filter(aim -> aim.measure().isEmpty())
        .forEach(aim -> row.put(aim.name(), Decimals.exact(aim.of(result))));
  }

  /** Adds a set's kind, and on how many seeds, where that is what a plan asks. */
  public static void addKind(TextTable table, Summary summary, Plan plan) {
    if (plan.namesKinds()) {
      table.add("kind", summary.kind().orElse("none"));
      table.add("agreeing", agreement(summary));
    }
  }

  private static String agreement(Summary summary) {
    return Math.round(summary.kindShare() * summary.seeds()) + " of " + summary.seeds();
  }

  public static TextTable tolerances(List<Tolerance> tolerances) {
    TextTable table = new TextTable();
    for (Tolerance t : tolerances) {
      DoubleFunction<String> lost =
          at ->
              Double.isNaN(at)
                  ? "not found"
                  : (at > t.value() ? "+" : "")
                      + Decimals.exact(Decimals.significant(at - t.value()));
      table.add("parameter", t.parameter().label());
      table.add("fails at", lost.apply(t.lostBelow()));
      table.add("holds from", Decimals.exact(t.low()));
      table.add("value", Decimals.exact(t.value()));
      table.add("holds to", Decimals.exact(t.high()));
      table.add("fails at ", lost.apply(t.lostAbove()));
    }
    return table;
  }

  public static String interval(Summary summary) {
    return summary.seeds() < 2
        ? ""
        : decimal(summary.scoreLow()) + "-" + decimal(summary.scoreHigh());
  }

  /** The share of seeds that pass, with its 95% interval. */
  public static String success(Summary summary) {
    return Double.isNaN(summary.success())
        ? ""
        : "%s (%s-%s)"
            .formatted(
                percent(summary.success()),
                Math.round(100 * summary.successLow()),
                Math.round(100 * summary.successHigh()));
  }

  public static String decimal(double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.3f", value);
  }

  public static String percent(double share) {
    return Double.isNaN(share) ? "" : Math.round(100 * share) + "%";
  }

  private static Set<Parameter> differing(List<Parameters> sets, Plan plan) {
    return Stream.concat(
            plan.space().varied().keySet().stream(),
            sets.stream()
                .flatMap(set -> set.all().stream())
                .distinct()
                .filter(
                    p ->
                        !p.equals(Parameter.Z)
                            && sets.stream()
                                .anyMatch(set -> !set.text(p).equals(sets.get(0).text(p)))))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
