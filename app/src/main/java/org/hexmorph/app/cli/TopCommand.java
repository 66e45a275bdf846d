package org.hexmorph.app.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.app.terminal.TextTable;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "top",
    description = "Lists a study's best distinct regimes, as confirmed on fresh seeds.")
public final class TopCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Option(names = "-n", paramLabel = "N", description = "How many (default: 10).")
  private String count = "10";

  @Option(names = "--format", paramLabel = "NAME", description = "table (default), csv or json.")
  private String format = "table";

  @Option(
      names = "--fate",
      paramLabel = "FATE",
      description = "Only sets with this commonest fate.")
  private @Nullable String fate;

  @Option(
      names = "--sort",
      paramLabel = "MEASURE",
      description = "Sort by a measure, highest first (default: score).")
  private String sort = "score";

  @Option(names = "--ascending", description = "Lowest first.")
  private boolean ascending;

  @Option(names = "--all", description = "Include near-copies and unconfirmed sets.")
  private boolean all;

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    String form =
        InputException.choose("format", format, List.of("table", "csv", "json"), name -> name);
    Measure measure = sort.equalsIgnoreCase("score") ? null : Measure.named(sort);
    Ranking ranking =
        new Ranking(
            (int) Decimals.whole("-n", count, 1, 10_000),
            fate == null ? null : Fate.named(fate),
            measure,
            ascending,
            all);
    try (Study study = Study.open(folder)) {
      List<Result> leaders = study.top(ranking);
      Stream<Map<String, String>> rows =
          IntStream.range(0, leaders.size())
              .mapToObj(i -> ResultColumns.ranked(i + 1, leaders.get(i)));
      switch (form) {
        case "csv" -> {
          terminal.print(String.join(",", ResultColumns.ranked(0, ResultColumns.blank()).keySet()));
          rows.forEach(row -> terminal.print(String.join(",", row.values())));
        }
        case "json" ->
            terminal.print(rows.map(ResultColumns::json).collect(joining(",\n", "[", "]")));
        default ->
            printTable(
                leaders, study.plan(), measure == null ? List.of() : List.of(measure), terminal);
      }
    }
  }

  static void printTable(List<Result> leaders, Plan plan, List<Measure> extras, Terminal terminal) {
    List<Measure> measures =
        Stream.concat(plan.axes().stream().map(Axis::measure), extras.stream()).distinct().toList();
    TextTable table = new TextTable();
    for (int i = 0; i < leaders.size(); i++) {
      Result result = leaders.get(i);
      Summary summary = result.summary();
      table.add("rank", Integer.toString(i + 1));
      table.add("id", Long.toString(result.id()));
      table.add(
          "score",
          String.format(Locale.ROOT, "%.3f%s", summary.score(), result.confirmed() ? "" : "?"));
      table.add(
          "95% interval",
          summary.seeds() < 2
              ? ""
              : String.format(Locale.ROOT, "%.3f-%.3f", summary.scoreLow(), summary.scoreHigh()));
      table.add("seeds", Integer.toString(summary.seeds()));
      table.add("success", Math.round(100 * summary.success()) + "%");
      table.add(
          "fate",
          summary.fate().label() + " " + Math.round(100 * summary.share(summary.fate())) + "%");
      plan.space()
          .varied()
          .keySet()
          .forEach(p -> table.add(p.label(), result.parameters().text(p)));
      measures.forEach(
          measure -> table.add(measure.label(), Decimals.rounded(summary.mean(measure))));
    }
    table.lines().forEach(terminal::print);
    if (leaders.isEmpty()) {
      terminal.notice("No parameter sets to list.");
    } else if (!leaders.stream().allMatch(Result::confirmed)) {
      terminal.notice("A score with ? is not confirmed on fresh seeds, and may be luck.");
    }
  }
}
