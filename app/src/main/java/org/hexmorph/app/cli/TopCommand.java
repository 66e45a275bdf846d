package org.hexmorph.app.cli;

import com.google.common.collect.Lists;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.report.Diagnosis;
import org.hexmorph.app.report.Report;
import org.hexmorph.app.results.RowFormat;
import org.hexmorph.app.results.Tables;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.sort.Sorts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "top",
    description =
        "Lists a study's best distinct sets, its front, its ladder, or the kinds of a census.")
public final class TopCommand implements Runnable {
  @CommandLine.Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "How many (default: 10, or all of a front or a census).")
  private @Nullable String count;

  @Option(names = "--format", paramLabel = "NAME", description = "table (default), csv or json.")
  private String format = "table";

  @Option(
      names = "--fate",
      paramLabel = "FATE",
      description = "Only sets with this commonest fate.")
  private @Nullable String fate;

  @Option(
      names = "--sort",
      paramLabel = "COLUMN",
      description = "Sort by any column, highest first. Every set keeps its rank.")
  private String sort = "rank";

  @Option(names = "--ascending", description = "Lowest first.")
  private boolean ascending;

  @Option(names = "--all", description = "Include near-copies and unconfirmed sets.")
  private boolean all;

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    RowFormat form = RowFormat.named(format, RowFormat.TABLE, RowFormat.CSV, RowFormat.JSON);

    int asked = count == null ? 0 : (int) Decimals.whole("-n", count, 1, 10_000);
    Fate only = fate == null ? null : Fate.named(fate);
    try (Study study = Study.open(folder)) {
      Plan plan = study.plan();
      List<Parameter> parameters = plan.parameters();
      Function<Result, Map<String, Object>> verdicts = study.verdicts();
      Function<Result, Columns> columns =
          result ->
              new Columns()
                  .stored(result, study, parameters, true)
                  .verdicts(verdicts.apply(result));
      List<String> header =
          Lists.asList("rank", columns.apply(Columns.blank()).names().toArray(new String[0]));
      String column = InputException.choose("column", sort, header, name -> name);
      boolean byRank = column.equals("rank");
      int limit = asked > 0 ? asked : all ? Report.REGIMES : Sorts.of(plan).usualRanks();
      List<Result> listed =
          byRank || (study.stores(column) && !plan.labels(1).containsKey(column))
              ? study.top(new Ranking(limit, only, byRank ? null : column, ascending, all))
              : sorted(study, only, column, columns, limit);
      List<Integer> ranks = ranks(study, listed, byRank && only == null && !ascending && !all);
      if (form == RowFormat.TABLE) {
        Tables.printLeaders(
            listed,
            ranks,
            study,
            byRank ? Map.of() : Map.of(column, result -> columns.apply(result).cell(column)),
            terminal);
      } else {
        form.print(
            header,
            rows ->
                IntStream.range(0, listed.size())
                    .forEach(
                        i ->
                            rows.accept(
                                new Columns()
                                    .ranked(ranks.get(i))
                                    .stored(listed.get(i), study, parameters, true)
                                    .verdicts(verdicts.apply(listed.get(i))))),
            terminal);
      }
      Diagnosis.ofOutdated(study, listed).ifPresent(terminal::remark);
    }
  }

  /** By a column that is worked out, or is text, so that every row must be read. */
  private List<Result> sorted(
      Study study,
      @Nullable Fate only,
      String column,
      Function<Result, Columns> columns,
      int limit) {
    record Keyed(Result result, JsonPrimitive key) {}
    Comparator<JsonPrimitive> rising =
        (one, other) ->
            one.isNumber() && other.isNumber()
                ? one.getAsBigDecimal().compareTo(other.getAsBigDecimal())
                : one.getAsString().compareTo(other.getAsString());
    List<Keyed> kept = new ArrayList<>();
    Comparator<Keyed> order =
        Comparator.comparing(Keyed::key, ascending ? rising : rising.reversed());
    Consumer<Result> offer =
        result -> {
          if ((only == null || result.summary().fate() == only)
              && columns.apply(result).row.get(column) instanceof JsonPrimitive key) {
            kept.add(new Keyed(result, key));
            if (kept.size() > 2 * limit) {
              kept.sort(order);
              kept.subList(limit, kept.size()).clear();
            }
          }
        };
    if (all) {
      study.forEach(offer);
    } else {
      study.rankedIds(Integer.MAX_VALUE).forEach(id -> study.find(id).ifPresent(offer));
    }
    return kept.stream().sorted(order).limit(limit).map(Keyed::result).toList();
  }

  /** 0 for a set that has none. */
  private static List<Integer> ranks(Study study, List<Result> listed, boolean areTheFirst) {
    Map<Long, Integer> ranks = new HashMap<>();
    listed.forEach(result -> ranks.put(result.id(), 0));
    List<Long> ids =
        areTheFirst ? Lists.transform(listed, Result::id) : study.rankedIds(Integer.MAX_VALUE);
    IntStream.range(0, ids.size()).forEach(i -> ranks.replace(ids.get(i), i + 1));
    return listed.stream().map(result -> ranks.getOrDefault(result.id(), 0)).toList();
  }
}
