package org.hexmorph.app.cli;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.TimeSeries;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.PoolEvaluator;

/** One trial on many seeds, as {@code runs.csv}. */
final class Ensemble {
  private static final int CHUNK = 4096;

  private Ensemble() {}

  /** Returns how often each fate came up. */
  static String write(Trial first, int seeds, PoolEvaluator pool, OutputFolder folder) {
    Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
    folder.write(
        "runs.csv",
        out -> {
          OutputFolder.line(
              out,
              Arrays.stream(Measure.values())
                  .map(Measure::label)
                  .collect(joining(",", "seed,fate,", "")));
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
            List<Outcome> outcomes = pool.run(trials);
            for (int i = 0; i < trials.size(); i++) {
              Outcome outcome = outcomes.get(i);
              fates.merge(outcome.fate(), 1, Integer::sum);
              OutputFolder.line(
                  out,
                  trials.get(i).seed()
                      + ","
                      + outcome.fate().label()
                      + ","
                      + TimeSeries.row(
                          Arrays.stream(Measure.values()).mapToDouble(outcome::get).toArray()));
            }
          }
        });
    return fates.entrySet().stream()
        .map(fate -> fate.getKey().label() + ": " + fate.getValue() + " of " + seeds)
        .collect(joining("\n"));
  }
}
