package org.hexmorph.search.internal.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.race.Grounds;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one generation on their way through an evaluator. They go in slices, so that memory
 * does not grow with the batch.
 */
public final class Batch {
  private static final int SLICE_RUNS = 16_384;

  /**
   * One run of a job, by its place in its trials. Its score is kept, as a scorer is asked only
   * once.
   */
  public record Run(long id, int place, Outcome outcome, double score, boolean success) {}

  /** A job's result, and what it ranks by. */
  public record Scored(Result result, Grounds grounds) {}

  /** Some trials, and where their outcomes go. */
  public record Slice(List<Trial> trials, Evaluator.Sink sink) {}

  /** A job that is under way. */
  private record Running(int job, AtomicReferenceArray<Outcome> outcomes, AtomicInteger arrived) {}

  private record Slot(Running block, int place) {}

  private final Plan plan;
  private final List<Job> jobs;
  private final @Nullable Result[] results;
  private final Map<Long, List<Run>> earlier;
  private final IdentityHashMap<Outcome, Run> judged = new IdentityHashMap<>();
  private final List<Running> blocks = new ArrayList<>();

  private int affordable;
  private int nextJob;

  /** Runs in the jobs that have their result. */
  public long runsDone;

  /**
   * Takes over the results and the single runs that an interrupted sitting has stored, and will run
   * as many jobs as the budget holds.
   */
  public Batch(
      Plan plan,
      List<Job> jobs,
      Function<Job, Optional<Result>> stored,
      List<Run> begun,
      long budget) {
    this.plan = plan;
    this.jobs = jobs;
    begun.stream()
        .filter(run -> !Double.isNaN(run.score))
        .forEach(run -> judged.put(run.outcome, run));
    earlier = begun.stream().collect(Collectors.groupingBy(Run::id));
    results = new Result[jobs.size()];
    long planned = 0;
    for (int i = 0; i < jobs.size(); i++) {
      int runs = jobs.get(i).cost(plan);
      results[i] = stored.apply(jobs.get(i)).orElse(null);
      runsDone += results[i] == null ? 0 : runs;
      planned += runs;
      affordable += planned <= budget ? 1 : 0;
    }
  }

  public boolean hasMore() {
    return nextJob < affordable;
  }

  public Slice slice() {
    List<Trial> trials = new ArrayList<>();
    List<Slot> places = new ArrayList<>();
    for (; hasMore() && trials.size() < SLICE_RUNS; nextJob++) {
      if (results[nextJob] != null) {
        continue;
      }
      Job job = jobs.get(nextJob);
      List<Trial> all = job.trials(plan);
      Running block =
          new Running(nextJob, new AtomicReferenceArray<>(all.size()), new AtomicInteger());
      blocks.add(block);
      earlier
          .getOrDefault(job.id(), List.of())
          .forEach(run -> arrive(new Slot(block, run.place()), run.outcome()));
      for (int place = 0; place < all.size(); place++) {
        if (block.outcomes.get(place) == null) {
          trials.add(all.get(place));
          places.add(new Slot(block, place));
        }
      }
    }
    return new Slice(trials, (index, outcome) -> arrive(places.get(index), outcome));
  }

  /** The runs of all its jobs. */
  public long cost() {
    return jobs.stream().mapToLong(job -> job.cost(plan)).sum();
  }

  public boolean isEmpty() {
    return jobs.isEmpty();
  }

  /** Whether every job has its result. */
  public boolean isDone() {
    return Arrays.stream(results).allMatch(Objects::nonNull);
  }

  private static void arrive(Slot slot, Outcome outcome) {
    if (slot.block.outcomes.getAndSet(slot.place, outcome) == null) {
      slot.block.arrived.incrementAndGet();
    }
  }

  public int runsPending() {
    return blocks.stream().mapToInt(block -> block.arrived.get()).sum();
  }

  /** The runs that have ended in jobs that have not. */
  public List<Run> pending() {
    return blocks.stream()
        .flatMap(
            block ->
                IntStream.range(0, block.outcomes.length())
                    .filter(place -> block.outcomes.get(place) != null)
                    .mapToObj(
                        place -> run(jobs.get(block.job).id(), place, block.outcomes.get(place))))
        .toList();
  }

  private Run run(long id, int place, Outcome outcome) {
    Run known = judged.get(outcome);
    return known != null
        ? known
        : new Run(
            id,
            place,
            outcome,
            plan.objective().score(outcome),
            plan.objective().succeeds(outcome));
  }

  /**
   * Scores the jobs that have been completed since the last call, and returns those that deserve a
   * row.
   */
  public List<Scored> collect(Strategy strategy) {
    List<Scored> fresh = new ArrayList<>();
    for (Running block : blocks) {
      if (block.arrived.get() == block.outcomes.length()) {
        Job job = jobs.get(block.job);
        Result result = strategy.file(score(job, block));
        results[block.job] = result;
        if (strategy.keeps(result)) {
          fresh.add(new Scored(result, job.grounds()));
        }
        runsDone += block.outcomes.length();
      }
    }
    blocks.removeIf(block -> results[block.job] != null);
    return fresh;
  }

  private Result score(Job job, Running block) {
    List<Outcome> outcomes =
        IntStream.range(0, block.outcomes.length()).mapToObj(block.outcomes::get).toList();
    Objective checked =
        new Objective() {
          @Override
          public double score(Outcome outcome) {
            Run known = judged.get(outcome);
            double score = known != null ? known.score : plan.objective().score(outcome);
            if (!(score >= 0 && score <= 1)) {
              throw new InputException(
                  "The objective %s gave %s for the set '%s', but its Java code must give scores from 0 to 1."
                      .formatted(plan.objectiveName(), score, job.parameters()));
            }
            return score;
          }

          @Override
          public boolean succeeds(Outcome outcome) {
            Run known = judged.get(outcome);
            return known != null ? known.success : plan.objective().succeeds(outcome);
          }
        };
    return job.result(plan, outcomes, checked);
  }

  /** The results so far, in the order of the jobs. */
  public List<Result> results() {
    return Arrays.stream(results).filter(Objects::nonNull).toList();
  }
}
