package org.hexmorph.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.strategy.Job;
import org.hexmorph.search.internal.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** The jobs of one generation on their way through an evaluator. */
final class Batch implements Evaluator.Sink {
  private final Plan plan;
  private final List<Job> jobs;
  private final @Nullable Result[] results;

  /** The trials still to be run, job after job. */
  final List<Trial> trials = new ArrayList<>();

  /** For each job, the position of its first trial, or -1 if it is not to be run. */
  private final int[] firstTrial;

  private final AtomicReferenceArray<Outcome> outcomes;
  private final AtomicInteger arrived = new AtomicInteger();
  private int collected;

  /** Runs in the jobs that have their result. */
  int runsDone;

  /** Takes over the results that are already stored, and runs as many jobs as the budget holds. */
  Batch(Plan plan, List<Job> jobs, Function<Job, Optional<Result>> stored, long budget) {
    this.plan = plan;
    this.jobs = jobs;
    results = new Result[jobs.size()];
    firstTrial = new int[jobs.size()];
    long planned = 0;
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      results[i] = stored.apply(job).orElse(null);
      runsDone += results[i] == null ? 0 : job.seeds();
      planned += job.seeds();
      firstTrial[i] = results[i] == null && planned <= budget ? trials.size() : -1;
      long firstSeed = job.firstSeed(plan);
      for (int seed = 0; firstTrial[i] >= 0 && seed < job.seeds(); seed++) {
        trials.add(plan.trial(job.parameters(), firstSeed + seed));
      }
    }
    outcomes = new AtomicReferenceArray<>(trials.size());
  }

  @Override
  public void accept(int index, Outcome outcome) {
    if (outcomes.getAndSet(index, outcome) == null) {
      arrived.incrementAndGet();
    }
  }

  /** Runs that have ended in jobs that have not. */
  int runsPending() {
    return arrived.get() - collected;
  }

  /** Scores the jobs that have been completed since the last call. */
  List<Result> collect(Strategy strategy) {
    List<Result> fresh = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      if (results[i] != null || firstTrial[i] < 0) {
        continue;
      }
      Job job = jobs.get(i);
      List<Outcome> block = new ArrayList<>();
      while (block.size() < job.seeds() && outcomes.get(firstTrial[i] + block.size()) != null) {
        block.add(outcomes.get(firstTrial[i] + block.size()));
      }
      if (block.size() == job.seeds()) {
        Result result = strategy.file(job.result(plan, summarise(block)));
        results[i] = result;
        fresh.add(result);
        runsDone += job.seeds();
        collected += job.seeds();
      }
    }
    return fresh;
  }

  private Summary summarise(List<Outcome> block) {
    Summary summary = Summary.of(block, plan.objective());
    if (!(summary.score() >= 0 && summary.score() <= 1)) {
      throw new InputException(
          "The objective "
              + plan.settings().get("objective")
              + " gave "
              + summary.score()
              + ", but its Java code must give scores from 0 to 1.");
    }
    return summary;
  }

  /** All results in the order of the jobs, once there is one for each. */
  Optional<List<Result>> whole() {
    List<Result> all = Arrays.stream(results).filter(Objects::nonNull).toList();
    return all.size() == jobs.size() ? Optional.of(all) : Optional.empty();
  }
}
