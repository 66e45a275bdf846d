package org.hexmorph.app.cli;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.app.results.RowFormat;
import org.hexmorph.app.results.Tables;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.app.terminal.TextTable;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.Comparison;
import org.hexmorph.search.analysis.Judge;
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
    Sources reader = new Sources(terminal::remark);
    List<GivenSet> sets = reader.all(sources, MAX_SETS);
    sets.stream()
        .filter(set -> set.start() != null && set.study() == null)
        .forEach(
            set ->
                terminal.remark(
                    set.name() + " starts from the disc here, and not from its own body."));
    Plan plan =
        scoring.listing(
            sets,
            builder -> {
              StudyOptions.given("steps", steps).forEach(builder::put);
              Scoring.putAll(builder.repeat(seeds), "across", conditions);
            });
    plan.notices().forEach(notice -> terminal.remark(Scoring.inFlags(notice)));
    reader.noteReplaced(scoring.fixedValues(), Set.of());
    Judging.differences(sets, plan.settings()).ifPresent(terminal::remark);
    List<Comparison> rows;
    try (PoolEvaluator pool = new PoolEvaluator(threads.count());
        ProgressMeter meter = new ProgressMeter(terminal)) {
      pool.requireRoomFor(plan.space().largest());
      rows =
          Comparison.of(
              new Judge(plan, pool, meter.counting("Comparing", plan.totalRuns().orElseThrow())),
              List.copyOf(plan.givenSets()),
              firstSeed,
              seeds);
    }
    if (form == RowFormat.TABLE) {
      printTable(sets, rows, plan);
    } else {
      List<Map<String, String>> all =
          Streams.zip(
                  sets.stream(), rows.stream(), (set, row) -> columns(set, row, plan, firstSeed))
              .toList();
      // A set with a core has every column that one without has, and more.
      form.print(
          Collections.max(all, Comparator.comparingInt(Map::size)).keySet(),
          all::forEach,
          terminal);
    }
  }

  private static Map<String, String> columns(
      GivenSet set, Comparison row, Plan plan, long firstSeed) {
    Map<String, String> columns = new LinkedHashMap<>(Map.of("source", set.name()));
    Summary summary = row.summary();
    columns.putAll(ResultColumns.of(row.parameters()));
    columns.put("score", Decimals.rounded(summary.score()));
    columns.put("scoreLow", Decimals.rounded(summary.scoreLow()));
    columns.put("scoreHigh", Decimals.rounded(summary.scoreHigh()));
    columns.put("success", Decimals.rounded(summary.success()));
    columns.put("difference", Double.isNaN(row.p()) ? "" : Decimals.rounded(row.difference()));
    columns.put("p", pValue(row));
    columns.put("verdict", row.verdict());
    columns.put("condition", row.condition());
    columns.put("fate", summary.seeds() == 0 ? "" : summary.fate().label());
    columns.put("seed", Long.toString(firstSeed));
    summary.columns().forEach((name, value) -> columns.put(name, Decimals.rounded(value)));
    columns.putAll(ResultColumns.successInterval(summary));
    columns.put("kind", summary.kind().orElse(""));
    columns.put("steps", Integer.toString(plan.steps()));
    return columns;
  }

  private void printTable(List<GivenSet> sets, List<Comparison> rows, Plan plan) {
    TextTable table = new TextTable();
    for (int i = 0; i < rows.size(); i++) {
      Comparison row = rows.get(i);
      table.add("source", sets.get(i).name());
      table.add("score", Tables.decimal(row.summary().score()));
      table.add("95% interval", Tables.interval(row.summary()));
      table.add("success", Tables.success(row.summary()));
      Tables.headline(plan)
          .forEach(
              measure -> table.add(measure.label(), Decimals.rounded(row.summary().mean(measure))));
      Tables.addKind(table, row.summary(), plan);
      table.add("p", pValue(row));
      table.add("verdict", row.verdict());
      Maps.filterKeys(row.conditions(), name -> !name.isEmpty())
          .forEach(
              (name, under) ->
                  table.add(
                      name, under.seeds() == 0 ? "impossible" : Tables.percent(under.success())));
    }
    terminal.print(table);
    long tested = rows.stream().filter(row -> !Double.isNaN(row.p())).count();
    terminal.print("");
    terminal.explain(
        "Objective %s, on the same %s seeds.%s"
            .formatted(
                plan.settings().get("objective"),
                plan.settings().get("repeat"),
                tested == 0
                    ? ""
                    : " Each p is from a paired test against the first set, with Holm's correction for "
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
      String by = Tables.decimal(Math.abs(row.difference()));
      terminal.explain(
          (row.isReal()
                  ? "%s is really " + row.verdict() + " than %s, by " + by + "."
                  : "%s differs from %s by " + by + ", which could be chance.")
              .formatted(sets.get(i).name(), sets.get(0).name())
              .replaceAll("\\p{Cc}", " "));
    }
  }

  private static String pValue(Comparison row) {
    return Double.isNaN(row.p())
        ? ""
        : String.format(Locale.ROOT, row.p() < 1e-4 ? "%.0e" : "%.4f", row.p());
  }
}
