package org.hexmorph.app.cli;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.results.RowFormat;
import org.hexmorph.app.results.Tables;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.app.terminal.TextTable;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.analysis.Comparison;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.plan.Resolver;
import org.hexmorph.search.internal.sort.Cells;
import org.hexmorph.search.internal.sort.Sorts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Scores sets on the same fresh seeds, and tests each against the first.")
public final class CompareCommand implements Runnable {
  private static final int MAX_SETS = 200;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "The sets; the first is the baseline.")
  private List<String> sources;

  @Mixin private Scoring scoring;

  @Option(
      names = "--across",
      paramLabel = "NAME=VALUES",
      order = 12,
      description = StudyOptions.ACROSS)
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--repeat",
      paramLabel = "N",
      order = 20,
      description = "Seeds for each set (default: 100).")
  private String repeat = "100";

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 21,
      description = "The first seed (default: 1, which no study uses).")
  private String seed = "1";

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 22,
      description = "Steps of each run (default: the objective's).")
  private @Nullable String steps;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 30,
      description = "table (default), csv or json.")
  private String format = "table";

  @Mixin private Threads threads;
  @Mixin private Terminal terminal;

  @Override
  public void run() {
    RowFormat form = RowFormat.named(format, RowFormat.TABLE, RowFormat.CSV, RowFormat.JSON);
    int seeds = (int) Decimals.whole("--repeat", repeat, 2, 10_000);
    long firstSeed = Decimals.seed(seed);
    Draft said =
        scoring
            .keys(Draft.Purpose.COMPARISON)
            .put("steps", steps)
            .putAll("across", conditions)
            .draft();
    said.quantities.put(Quantity.REPEAT, (long) seeds);
    Origin origin = new Sources(said, terminal::remark).together(sources, MAX_SETS);
    List<GivenSet> sets = origin.sets();
    Plan plan = Resolver.resolve(said, origin);
    plan.notices().forEach(terminal::remark);
    List<Comparison> rows;
    try (PoolEvaluator pool = new PoolEvaluator(threads.count());
        ProgressMeter meter = new ProgressMeter(terminal)) {
      pool.requireRoomFor(plan.largest());
      rows =
          Comparison.of(
              new Judge(
                  plan,
                  pool,
                  meter.counting("Comparing", Sorts.of(plan).totalRuns(plan).orElseThrow())),
              List.copyOf(plan.givenSets()),
              firstSeed,
              seeds);
    }
    if (form == RowFormat.TABLE) {
      printTable(sets, rows, plan);
    } else {
      List<Columns> all =
          Streams.zip(
                  sets.stream(), rows.stream(), (set, row) -> columns(set, row, plan, firstSeed))
              .toList();
      form.print(all.get(0).names(), all::forEach, terminal);
    }
  }

  private static Columns columns(GivenSet set, Comparison row, Plan plan, long firstSeed) {
    boolean tested = !Double.isNaN(row.p());
    return new Columns()
        .text("source", set.name())
        .experiment(plan, plan.trial(row.parameters(), firstSeed))
        .text("condition", row.condition().toString())
        .whole("seed", firstSeed)
        .scores(row.summary(), true)
        .number("difference", tested ? row.difference() : Double.NaN)
        .decimal("p", Columns.pValue(row.p()))
        .text("verdict", row.verdict())
        .number("successDifference", tested ? row.successDifference() : Double.NaN)
        .decimal("pSuccess", Columns.pValue(row.pSuccess()))
        .text("successVerdict", row.successVerdict())
        .parameters(
            plan.parameters(),
            row.summary().seeds() == 0 ? row.parameters() : row.condition().shown(row.parameters()))
        .statistics(row.summary());
  }

  private void printTable(List<GivenSet> sets, List<Comparison> rows, Plan plan) {
    TextTable table = new TextTable();
    for (int i = 0; i < rows.size(); i++) {
      Comparison row = rows.get(i);
      table.add("source", sets.get(i).name());
      table.add("score", Cells.decimal(row.summary().score()));
      table.add("95% interval", Cells.interval(row.summary()));
      table.add("p", Columns.pValue(row.p()));
      table.add("verdict", row.verdict());
      table.add("success", Cells.success(row.summary()));
      table.add("pSuccess", Columns.pValue(row.pSuccess()));
      table.add("successVerdict", row.successVerdict());
      Objectives.shownMeasures(plan)
          .forEach(
              measure -> table.add(measure.label(), Decimals.rounded(row.summary().mean(measure))));
      Tables.addKind(table, row.summary(), plan);
      Maps.filterKeys(row.conditions(), name -> !name.isEmpty())
          .forEach(
              (name, under) ->
                  table.add(
                      name.toString(),
                      under.seeds() == 0 ? "impossible" : Cells.percent(under.success())));
    }
    terminal.print(table);
    long tested = rows.stream().filter(row -> !Double.isNaN(row.p())).count();
    terminal.print("");
    terminal.explain(
        "Objective %s, on the same %s seeds.%s%s"
            .formatted(
                plan.objectiveName(),
                plan.get(Quantity.REPEAT),
                plan.judgesOwnKind()
                    ? " A set succeeds where it keeps its own kind, which was found on other seeds."
                    : "",
                tested == 0
                    ? ""
                    : " p tests the score, and pSuccess the success, against the first set's; each is paired, with Holm's correction for "
                        + tested
                        + " comparison(s)."));
    if (rows.get(0).conditions().size() > 1) {
      terminal.explain(
          "A set goes by its worst condition, which is chosen on as many other seeds.");
    }
    for (int i = 0; i < rows.size(); i++) {
      Comparison row = rows.get(i);
      if (row.summary().seeds() == 0) {
        terminal.explain(
            "%s has no score, as the condition %s is impossible for it."
                .formatted(sets.get(i).name().replaceAll("\\p{Cc}", " "), row.condition()));
      }
      if (Double.isNaN(row.p())) {
        continue;
      }
      terminal.explain(
          (sets.get(i).name()
                  + " against "
                  + sets.get(0).name()
                  + ": its score "
                  + finding(row.verdict(), Cells.decimal(Math.abs(row.difference())))
                  + "; its success "
                  + finding(
                      row.successVerdict(),
                      Math.round(100 * Math.abs(row.successDifference())) + " points")
                  + ".")
              .replaceAll("\\p{Cc}", " "));
    }
  }

  private static String finding(String verdict, String by) {
    return verdict.contains(" ")
        ? "differs by " + by + ", which could be chance"
        : "is really " + verdict + ", by " + by;
  }
}
