package org.hexmorph.app.results;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Objective;
import org.hexmorph.search.PoolEvaluator;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.kind.Kind;

/** One trial on many seeds, as {@code runs.csv}. */
public final class Ensemble {
  private static final int CHUNK = 512;

  private final Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
  private final Map<String, Integer> kinds = new TreeMap<>();
  private final SummaryStatistics scores = new SummaryStatistics();
  private final Objective objective;
  private int successes;
  private List<String> header = List.of();

  public Ensemble(Objective objective) {
    this.objective = objective;
  }

  public void write(
      Trial first, int seeds, PoolEvaluator pool, OutputFolder folder, LongConsumer progress) {
    folder.write(
        "runs.csv",
        out -> {
          for (int done = 0; done < seeds; done += CHUNK) {
            List<Trial> trials =
                IntStream.range(done, Math.min(seeds, done + CHUNK))
                    .mapToObj(
                        i ->
                            new Trial(
                                first.parameters(),
                                first.seed() + i,
                                first.steps(),
                                first.limits(),
                                first.start()))
                    .toList();
            Outcome[] outcomes = new Outcome[trials.size()];
            AtomicLong ended = new AtomicLong(done);
            pool.submit(
                    trials,
                    (index, outcome) -> {
                      outcomes[index] = outcome;
                      progress.accept(ended.incrementAndGet());
                    })
                .join();
            for (int i = 0; i < outcomes.length; i++) {
              add(trials.get(i).seed(), outcomes[i], out);
            }
          }
        });
  }

  private void add(long seed, Outcome outcome, OutputStream out) {
    Map<String, String> columns = ResultColumns.of(outcome, objective);
    if (header.isEmpty()) {
      header = ResultColumns.ordered(columns.keySet());
      OutputFolder.line(out, "seed," + ResultColumns.csv(header));
    }
    OutputFolder.line(
        out,
        seed
            + ","
            + ResultColumns.csv(Lists.transform(header, name -> columns.getOrDefault(name, ""))));
    fates.merge(outcome.fate(), 1, Integer::sum);
    Kind.of(outcome).ifPresent(kind -> kinds.merge(kind.name(), 1, Integer::sum));
    scores.addValue(objective.score(outcome));
    successes += objective.succeeds(outcome) ? 1 : 0;
  }

  private String describeKinds() {
    String agreed =
        Maps.filterValues(kinds, count -> (double) count / scores.getN() >= Kind.AGREEMENT)
            .keySet()
            .stream()
            .findFirst()
            .orElse("none");
    return kinds.isEmpty()
        ? ""
        : kinds.entrySet().stream()
            .map(kind -> kind.getKey() + ": " + kind.getValue() + " of " + scores.getN() + "\n")
            .collect(joining("", "", "kind: " + agreed + "\n"));
  }

  /** How often each fate came up, and how the objective judged the runs. */
  public String describe(String objectiveName) {
    Map<String, Double> statistics =
        Map.of(
            "seeds",
            (double) scores.getN(),
            "score",
            scores.getMean(),
            "scoreSd",
            scores.getStandardDeviation(),
            "success",
            (double) successes / scores.getN());
    Summary summary = Summary.ofColumns(name -> statistics.getOrDefault(name, Double.NaN));
    return fates.entrySet().stream()
            .map(
                fate ->
                    fate.getKey().label() + ": " + fate.getValue() + " of " + scores.getN() + "\n")
            .collect(joining())
        + describeKinds()
        + "objective: "
        + objectiveName
        + "\nscore: "
        + Decimals.rounded(summary.score())
        + (scores.getN() < 2 ? "" : " (95% interval " + Tables.interval(summary) + ")")
        + "\nsuccess: "
        + Decimals.rounded(summary.success())
        + " (95% interval "
        + Tables.decimal(summary.successLow())
        + "-"
        + Tables.decimal(summary.successHigh())
        + ")";
  }
}
