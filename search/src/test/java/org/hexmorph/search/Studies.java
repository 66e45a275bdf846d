package org.hexmorph.search;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.table.Database;

/** Short ways to make and read studies. */
final class Studies {
  static final String SMALL = "set.size=32 set.radius=6 steps=40 ";

  private Studies() {}

  static Plan plan(String settings) {
    return builder(settings).build();
  }

  static PlanBuilder builder(String settings) {
    PlanBuilder builder = Plan.builder();
    Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(settings)
        .map(Assignment::parse)
        .forEach(setting -> builder.put(setting.name(), setting.value()));
    return builder;
  }

  static Progress run(Plan plan, Path folder, long runs, Evaluator evaluator) {
    try (evaluator;
        Search search = new Search(plan, folder)) {
      return search.run(evaluator, runs, progress -> {});
    }
  }

  /** A plan whose score is the height of a {@link #landscape}. */
  static Plan byHeight(String settings) {
    return builder(settings).objective("height", outcome -> outcome.get(Measure.COVERAGE)).build();
  }

  /** Uniform from 0 to 1, by a trial's seed alone. */
  static double luck(Trial trial) {
    return new SplittableRandom(trial.seed()).nextDouble();
  }

  static Database database(Path folder) {
    return new Database(folder.resolve("study.db"), "mode=rw", folder);
  }

  static List<Result> results(Path folder) {
    List<Result> results = new ArrayList<>();
    try (Study study = Study.open(folder)) {
      study.forEach(results::add);
    }
    return results;
  }

  static List<String> dump(Path folder) {
    return results(folder).stream()
        .map(
            r ->
                List.of(
                        r.id(),
                        r.parameters(),
                        r.runs(),
                        r.firstSeed(),
                        r.confirmed(),
                        r.niche(),
                        r.summary().columns())
                    .toString())
        .toList();
  }

  static SortedMap<Long, Double> history(Path folder) {
    try (Study study = Study.open(folder)) {
      return study.history();
    }
  }

  static List<Result> top(Path folder, Ranking ranking) {
    try (Study study = Study.open(folder)) {
      return study.top(ranking);
    }
  }

  /** Makes only the first runs of what it is given, and then stops the search. */
  static Evaluator partial(Evaluator whole, int runs, Runnable stop) {
    return new Evaluator() {
      @Override
      public Future<?> submit(List<Trial> trials, Sink sink) {
        stop.run();
        return whole.submit(trials.subList(0, Math.min(runs, trials.size())), sink);
      }

      @Override
      public void close() {}
    };
  }

  /** Simulates nothing: every measure of a trial is the number that the landscape gives it. */
  static Evaluator landscape(ToDoubleFunction<Trial> height) {
    return answering(
        trial -> {
          double value = height.applyAsDouble(trial);
          return new Outcome(Fate.SPOT, measure -> value);
        });
  }

  /** Simulates nothing, and answers each trial at once. */
  static Evaluator answering(Function<Trial, Outcome> outcome) {
    return new Evaluator() {
      @Override
      public Future<?> submit(List<Trial> trials, Sink sink) {
        for (int i = 0; i < trials.size(); i++) {
          sink.accept(i, outcome.apply(trials.get(i)));
        }
        return CompletableFuture.completedFuture(true);
      }

      @Override
      public void close() {}
    };
  }
}
