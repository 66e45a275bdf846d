package org.hexmorph.bench.search;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.hexmorph.engine.InputException;

/**
 * Sums up the rows of contests, from the CSV files that are its arguments. Each entrant is tested
 * against the one of the first row, by shuffling the two's scores within each task and budget.
 */
public final class Standings {
  private static final int SHUFFLES = 20_000;

  private record Row(String entrant, String task, int seconds, double score) {}

  private Standings() {}

  public static void main(String[] args) {
    try {
      print(Stream.of(args).flatMap(file -> read(file).stream()).toList());
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static List<Row> read(String file) {
    try {
      return Files.readAllLines(Path.of(file)).stream()
          .map(Splitter.on(',')::splitToList)
          .map(
              cells ->
                  new Row(
                      cells.get(0),
                      cells.get(1),
                      Integer.parseInt(cells.get(2)),
                      Double.parseDouble(cells.get(4))))
          .toList();
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      throw new InputException(file + " cannot be read as rows that bench/run search printed.");
    }
  }

  private static void print(List<Row> rows) {
    if (rows.isEmpty()) {
      throw new InputException("There are no rows; name files that bench/run search wrote.");
    }
    List<String> entrants = rows.stream().map(Row::entrant).distinct().toList();
    List<List<Row>> heats =
        List.copyOf(
            rows.stream()
                .collect(
                    Collectors.groupingBy(
                        row -> row.task + row.seconds, LinkedHashMap::new, Collectors.toList()))
                .values());
    String first = entrants.get(0);
    System.out.println(
        "| Task | Seconds | "
            + String.join(" | ", entrants)
            + " |\n"
            + "| --- ".repeat(2 + entrants.size())
            + "|");
    for (List<Row> heat : heats) {
      System.out.println(
          "| "
              + heat.get(0).task
              + " | "
              + heat.get(0).seconds
              + " | "
              + entrants.stream().map(entrant -> cell(heat, first, entrant)).collect(joining(" | "))
              + " |");
    }
    // A seed's shorter budgets are part of its longest, so only that enters the overall test.
    List<List<Row>> longest =
        heats.stream()
            .filter(
                heat ->
                    rows.stream()
                        .noneMatch(
                            row ->
                                row.task.equals(heat.get(0).task)
                                    && row.seconds > heat.get(0).seconds))
            .toList();
    for (String other : Iterables.skip(entrants, 1)) {
      System.out.printf(
          Locale.ROOT,
          "%s against %s, over the longest budgets: p = %.4f%n",
          first,
          other,
          p(longest, first, other));
    }
  }

  /** The mean, the worst, and for a rival the p of its difference. */
  private static String cell(List<Row> heat, String first, String entrant) {
    DoubleSummaryStatistics scores =
        heat.stream()
            .filter(row -> row.entrant.equals(entrant))
            .mapToDouble(Row::score)
            .summaryStatistics();
    return scores.getCount() == 0
        ? ""
        : String.format(Locale.ROOT, "%.2f (%.2f)", scores.getAverage(), scores.getMin())
            + (entrant.equals(first)
                ? ""
                : String.format(Locale.ROOT, ", p = %.2f", p(List.of(heat), first, entrant)));
  }

  /** Two-sided, on the sum of the ranks within each heat. */
  private static double p(List<List<Row>> heats, String one, String other) {
    Random random = new Random(1);
    double observed = 0;
    double[] shuffled = new double[SHUFFLES];
    for (List<Row> heat : heats) {
      List<Row> both =
          Stream.of(one, other)
              .flatMap(entrant -> heat.stream().filter(row -> row.entrant.equals(entrant)))
              .toList();
      int count = (int) both.stream().filter(row -> row.entrant.equals(one)).count();
      List<Double> ranks =
          Doubles.asList(
              new NaturalRanking().rank(both.stream().mapToDouble(Row::score).toArray()));
      DoubleSupplier lead =
          () ->
              ranks.stream()
                  .limit(count)
                  .mapToDouble(rank -> rank / (ranks.size() + 1) - 0.5)
                  .sum();
      observed += lead.getAsDouble();
      for (int i = 0; i < SHUFFLES; i++) {
        Collections.shuffle(ranks, random);
        shuffled[i] += lead.getAsDouble();
      }
    }
    double least = Math.abs(observed) - 1e-9;
    return (1.0 + Arrays.stream(shuffled).filter(lead -> Math.abs(lead) >= least).count())
        / (1 + SHUFFLES);
  }
}
