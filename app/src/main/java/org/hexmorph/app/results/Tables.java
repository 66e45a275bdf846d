package org.hexmorph.app.results;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.app.terminal.TextTable;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.Tolerance;
import org.hexmorph.search.internal.objective.Definition;

/** Results as tables for a terminal. */
public final class Tables {
  private Tables() {}

  public static void printLeaders(
      List<Result> leaders, Plan plan, List<Measure> extras, Terminal terminal) {
    if (plan.method() == Method.CENSUS && leaders.stream().allMatch(Result::confirmed)) {
      printKinds(leaders, extras, terminal);
      return;
    }
    List<Measure> measures =
        Stream.of(plan.axes().stream().map(Axis::measure), headline(plan), extras.stream())
            .flatMap(all -> all)
            .distinct()
            .toList();
    Set<Parameter> shown = differing(Lists.transform(leaders, Result::parameters));
    shown.addAll(plan.space().varied().keySet());
    TextTable table = new TextTable();
    for (int i = 0; i < leaders.size(); i++) {
      Result result = leaders.get(i);
      Summary summary = result.summary();
      table.add("rank", Integer.toString(i + 1));
      table.add("id", Long.toString(result.id()));
      table.add("score", decimal(summary.score()) + (result.confirmed() ? "" : "?"));
      table.add("95% interval", interval(summary));
      table.add("seeds", Integer.toString(summary.seeds()));
      table.add("success", success(summary));
      table.add("fate", summary.fate().label() + " " + percent(summary.share(summary.fate())));
      addKind(table, summary, plan);
      shown.forEach(p -> table.add(p.label(), result.parameters().text(p)));
      measures.forEach(
          measure -> table.add(measure.label(), Decimals.rounded(summary.mean(measure))));
      ResultColumns.labelled(new LinkedHashMap<>(), plan, result.id()).forEach(table::add);
    }
    terminal.print(table);
    if (leaders.isEmpty()) {
      terminal.remark("No parameter sets to list.");
    } else if (!leaders.stream().allMatch(Result::confirmed)) {
      terminal.remark("A score with ? is not confirmed on fresh seeds, and may be luck.");
    } else if (plan.method() == Method.SWEEP && leaders.size() > 1) {
      terminal.remark(
          "The first of a sweep's points is also among its luckiest; 'compare' scores it on fresh seeds.");
    } else if (extras.isEmpty()
        && !Comparators.isInOrder(
            leaders, Comparator.comparingDouble(leader -> -leader.summary().score()))) {
      terminal.remark(
          "Ranks were decided on other seeds than these, so the scores are unbiased, and need not descend.");
    }
  }

  private static void printKinds(List<Result> kinds, List<Measure> extras, Terminal terminal) {
    TextTable table = new TextTable();
    for (int i = 0; i < kinds.size(); i++) {
      Summary summary = kinds.get(i).summary();
      table.add("rank", Integer.toString(i + 1));
      table.add("id", Long.toString(kinds.get(i).id()));
      table.add("kind", summary.kind().orElse("none"));
      table.add("seeds", agreement(summary));
      extras.forEach(
          measure -> table.add(measure.label(), Decimals.rounded(summary.mean(measure))));
    }
    terminal.print(table);
    if (kinds.isEmpty()) {
      terminal.remark("No confirmed kinds to list; a census needs a minute or two for its first.");
    }
  }

  /** Adds a set's kind, and on how many seeds, where that is what a plan asks. */
  public static void addKind(TextTable table, Summary summary, Plan plan) {
    if (Definition.namesKinds(plan.settings().get("objective"))) {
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
                  ? "never"
                  : (at > t.value() ? "+" : "") + Decimals.rounded(at - t.value());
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

  /** The figure that an objective is about, if that is the result of an intervention. */
  public static Stream<Measure> headline(Plan plan) {
    return Definition.named(plan.settings().get("objective"))
        .filter(known -> known.evidence().isPresent())
        .flatMap(Definition::headline)
        .map(Definition.Headline::measure)
        .stream();
  }

  private static Set<Parameter> differing(List<Parameters> sets) {
    return Arrays.stream(Parameter.values())
        .filter(
            p ->
                p != Parameter.Z && sets.stream().anyMatch(set -> set.get(p) != sets.get(0).get(p)))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Parameter.class)));
  }
}
