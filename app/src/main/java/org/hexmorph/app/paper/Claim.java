package org.hexmorph.app.paper;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Interval;
import org.hexmorph.search.Result;

/**
 * What the paper says of one setting: a figure, or a description with the test that stands for it.
 *
 * @param setting picks one point of the experiment
 * @param test empty for a figure; else conditions such as {@code fate=spot,frozen holes=3:}
 */
public record Claim(String setting, String statement, String test) {
  private static final double USUAL = 0.5;

  public record Verdict(String setting, String published, String ours, String verdict) {}

  /** Reads {@code SETTING | MEASURE=VALUE} or {@code SETTING | WORDS | TEST}. */
  public static Claim parse(String text) {
    List<String> parts = Splitter.on('|').trimResults().splitToList(text);
    return new Claim(parts.get(0), parts.get(1), parts.size() > 2 ? parts.get(2) : "");
  }

  public Verdict judge(List<Result> points, Replays replays) {
    Result point =
        points.stream()
            .filter(result -> result.parameters().equals(result.parameters().with(setting)))
            .findFirst()
            .orElseThrow();
    return judge(
        requireNonNull(
            replays
                .judge
                .outcomes(point.parameters(), point.firstSeed(), point.summary().seeds())
                .get(Condition.Case.NONE)));
  }

  public Verdict judge(List<Outcome> runs) {
    return test.isEmpty() ? judgeFigure(runs) : judgeDescription(runs);
  }

  /** A figure comes from one run, so it stands if our runs span it, to its printed digits. */
  private Verdict judgeFigure(List<Outcome> runs) {
    Assignment figure = Assignment.parse(statement);
    Measure measure = Measure.named(figure.name());
    BigDecimal printed = new BigDecimal(figure.value());
    double[] values =
        runs.stream()
            .mapToDouble(run -> run.get(measure))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    String published = figure.name() + " " + figure.value();
    if (values.length == 0) {
      return new Verdict(setting, published, "undefined", "not reproduced");
    }
    IntFunction<BigDecimal> ours =
        rank -> new BigDecimal(values[rank]).setScale(printed.scale(), RoundingMode.HALF_UP);
    BigDecimal low = ours.apply(0);
    BigDecimal high = ours.apply(values.length - 1);
    boolean spanned = low.compareTo(printed) <= 0 && printed.compareTo(high) <= 0;
    return new Verdict(
        setting,
        published,
        low
            + " to "
            + high
            + ", median "
            + ours.apply(values.length / 2)
            + " ("
            + values.length
            + " seeds)",
        spanned ? "reproduced" : "not reproduced");
  }

  private Verdict judgeDescription(List<Outcome> runs) {
    long passed =
        runs.stream()
            .filter(
                run ->
                    Splitter.on(' ')
                        .splitToStream(test)
                        .allMatch(condition -> holds(Assignment.parse(condition), run)))
            .count();
    String fates =
        runs.stream()
            .collect(Collectors.groupingBy(Outcome::fate, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(fate -> fate.getKey().label() + " " + fate.getValue())
            .collect(joining(", "));
    String verdict =
        passed >= USUAL * runs.size()
            ? "reproduced"
            : passed > 0 ? "on lucky seeds only" : "not reproduced";
    return new Verdict(
        setting,
        statement + " (" + test + ")",
        passed + " of " + runs.size() + " seeds (" + fates + ")",
        verdict);
  }

  private static boolean holds(Assignment condition, Outcome run) {
    if (condition.name().equals("fate")) {
      return Splitter.on(',')
          .splitToStream(condition.value())
          .anyMatch(fate -> Fate.named(fate) == run.fate());
    }
    return Interval.parse(condition.value())
        .orElseThrow()
        .contains(run.get(Measure.named(condition.name())));
  }
}
