package org.hexmorph.app.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.app.terminal.TextTable;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.Tolerance;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.sort.Sort;
import org.hexmorph.search.internal.sort.Sorts;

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
      Study study,
      Map<String, Function<Result, String>> extras,
      Terminal terminal) {
    Plan plan = study.plan();
    Function<Result, Map<String, Object>> verdicts = study.verdicts();
    Sort.Table layout = Sorts.of(plan).table(plan, leaders, extras.isEmpty());
    TextTable table = new TextTable();
    for (int i = 0; i < leaders.size(); i++) {
      Result result = leaders.get(i);
      Summary summary = result.summary();
      Map<String, String> row = new LinkedHashMap<>();
      row.put("rank", ranks.get(i) == 0 ? "" : ranks.get(i).toString());
      row.put("id", Long.toString(result.id()));
      Columns counted = new Columns().terms(plan, result.parameters());
      counted.names().forEach(name -> row.put(name, counted.cell(name)));
      verdicts
          .apply(result)
          .forEach(
              (name, value) ->
                  row.put(name, value instanceof Double p ? Columns.pValue(p) : value.toString()));
      row.putAll(layout.figures().apply(result));
      Objectives.shownMeasures(plan)
          .forEach(measure -> row.put(measure.label(), Decimals.rounded(summary.mean(measure))));
      extras.forEach((name, value) -> row.putIfAbsent(name, value.apply(result)));
      Parameters shown = result.condition().shown(result.parameters());
      layout.parameters().forEach(p -> row.put(p.label(), shown.text(p)));
      plan.labels(result.id())
          .forEach((label, value) -> row.put(Columns.freeLabel(label, List.of()), value));
      row.forEach(table::add);
    }
    terminal.print(table);
    if (!layout.remark().isEmpty()) {
      terminal.remark(layout.remark());
    }
    study.finding().ifPresent(terminal::remark);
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
}
