package org.hexmorph.search.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.strategy.Evaluation;
import org.hexmorph.search.internal.strategy.Job;

/** Runs sets as a plan would, and scores them. Runs are pure, so this also replays stored ones. */
public final class Judge {
  private static final int CHUNK = 4096;
  private static final long POLL_MILLIS = 100;

  static final Summary NOT_RUN = Summary.ofColumns(name -> name.equals("seeds") ? 0 : Double.NaN);

  /** One run behind a stored result. The condition is empty in a study without any. */
  public record Run(Result result, String condition, Trial trial, Outcome outcome) {}

  final Plan plan;
  private final Evaluator evaluator;
  private final LongConsumer listener;
  private final AtomicLong runs = new AtomicLong();

  /** The listener hears the count of runs several times a second, and may throw to cancel. */
  public Judge(Plan plan, Evaluator evaluator, LongConsumer listener) {
    this.plan = plan;
    this.evaluator = evaluator;
    this.listener = listener;
  }

  public Judge(Plan plan, Evaluator evaluator) {
    this(plan, evaluator, runs -> {});
  }

  /** A set's runs on consecutive seeds under each possible condition, by their names. */
  public Map<String, List<Outcome>> outcomes(Parameters set, long firstSeed, int seeds) {
    Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();
    plan.underConditions(set)
        .forEach((name, under) -> outcomes.put(name, run(under, firstSeed, seeds)));
    return outcomes;
  }

  /**
   * The statistics under the worst condition, which is chosen on as many seeds just before these.
   * They are undefined, and of no seeds, if a condition is impossible for the set.
   */
  public Summary summary(Parameters set, long firstSeed, int seeds) {
    return worstCondition(set, firstSeed - seeds, seeds)
        .map(worst -> summary(set, worst, firstSeed, seeds))
        .orElse(NOT_RUN);
  }

  /** A stored result's statistics, made again. */
  public Summary replay(Study study, Result result) {
    int seeds = result.summary().seeds();
    if (result.confirmed() && !study.isOutdated(result)) {
      return summary(result.parameters(), result.firstSeed(), seeds);
    }
    List<List<Outcome>> conditions =
        plan.underConditions(result.parameters()).values().stream()
            .map(
                under ->
                    run(
                        LongStream.range(0, seeds)
                            .mapToObj(i -> plan.trial(result, under, result.firstSeed() + i))
                            .toList()))
            .toList();
    return conditions.isEmpty()
        ? NOT_RUN
        : Summary.of(conditions.get(Job.worst(conditions, plan.objective())), plan.objective());
  }

  private Summary summary(Parameters set, String condition, long firstSeed, int seeds) {
    return Summary.of(
        run(requireNonNull(plan.underConditions(set).get(condition)), firstSeed, seeds),
        plan.objective());
  }

  /** Hands over every run behind a study's statistics, in order, without holding them. */
  public void forEachRun(Study study, Consumer<Run> action) {
    List<Trial> trials = new ArrayList<>();
    List<Function<Outcome, Run>> waiting = new ArrayList<>();
    Runnable flush =
        () -> {
          Streams.zip(waiting.stream(), run(trials).stream(), Function::apply)
              .forEachOrdered(action);
          trials.clear();
          waiting.clear();
        };
    study.forEach(
        result ->
            plan.underConditions(result.parameters())
                .forEach(
                    (name, under) -> {
                      for (int i = 0; i < result.summary().seeds(); i++) {
                        Trial trial = plan.trial(result, under, result.firstSeed() + i);
                        trials.add(trial);
                        waiting.add(outcome -> new Run(result, name, trial, outcome));
                        if (trials.size() == CHUNK) {
                          flush.run();
                        }
                      }
                    }));
    flush.run();
  }

  /** The name of the worst condition on these seeds, unless one is impossible. */
  Optional<String> worstCondition(Parameters set, long firstSeed, int seeds) {
    if (!plan.impossibleConditions(set).isEmpty()) {
      return Optional.empty();
    }
    List<String> names = List.copyOf(plan.underConditions(set).keySet());
    return Optional.of(
        names.get(
            names.size() == 1
                ? 0
                : Job.worst(
                    List.copyOf(outcomes(set, firstSeed, seeds).values()), plan.objective())));
  }

  private List<Outcome> run(Parameters set, long firstSeed, int seeds) {
    return run(LongStream.range(0, seeds).mapToObj(i -> plan.trial(set, firstSeed + i)).toList());
  }

  private List<Outcome> run(List<Trial> trials) {
    Outcome[] outcomes = new Outcome[trials.size()];
    Future<?> running =
        evaluator.submit(
            List.copyOf(trials),
            (index, outcome) -> {
              outcomes[index] = outcome;
              runs.incrementAndGet();
            });
    try {
      do {
        listener.accept(runs.get());
      } while (!Evaluation.await(running, POLL_MILLIS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      running.cancel(true);
    }
    return List.of(outcomes);
  }
}
