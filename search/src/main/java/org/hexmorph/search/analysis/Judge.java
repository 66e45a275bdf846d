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
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.Target;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.objective.KindTarget;
import org.hexmorph.search.internal.race.Block;
import org.hexmorph.search.internal.race.Grounds;
import org.hexmorph.search.internal.sort.Sorts;
import org.hexmorph.search.internal.strategy.Evaluation;
import org.hexmorph.search.internal.strategy.Job;

/** Runs sets as a plan would, and scores them. Runs are pure, so this also replays stored ones. */
public final class Judge {
  private static final int CHUNK = 4096;

  /**
   * The seeds on which a set's own kind is found, and how far they lie from those that judge it.
   */
  private static final int NAMING_SEEDS = 10;

  private static final long FAR = 1L << 41;
  private static final long POLL_MILLIS = 100;

  static final Summary NOT_RUN = Summary.ofColumns(name -> name.equals("seeds") ? 0 : Double.NaN);

  /** One run behind a stored result. The condition is empty in a study without any. */
  public record Run(Result result, Condition.Case condition, Trial trial, Outcome outcome) {}

  final Plan plan;
  private final Evaluator evaluator;
  private final LongConsumer listener;
  private final AtomicLong runs;

  /** The plan's own, unless this judge is {@link #around} a set. */
  final Objective objective;

  private final Experiment experiment;

  /** The listener hears the count of runs several times a second, and may throw to cancel. */
  public Judge(Plan plan, Evaluator evaluator, LongConsumer listener) {
    this.plan = plan;
    this.evaluator = evaluator;
    this.listener = listener;
    runs = new AtomicLong();
    objective = plan.objective();
    experiment = plan.experiment();
  }

  private Judge(Judge whole, KindTarget kind) {
    plan = whole.plan;
    evaluator = whole.evaluator;
    listener = whole.listener;
    runs = whole.runs;
    objective = kind.narrow(plan.objective());
    Limits limits = plan.experiment().limits();
    experiment =
        limits.area() < Integer.MAX_VALUE
            ? plan.experiment()
            : plan.experiment()
                .withLimits(
                    new Limits(
                        kind.room().orElse(Integer.MAX_VALUE),
                        limits.componentArea(),
                        limits.failure()));
  }

  public Judge(Plan plan, Evaluator evaluator) {
    this(plan, evaluator, runs -> {});
  }

  /** A set's runs on consecutive seeds under each possible condition. */
  public Map<Condition.Case, List<Outcome>> outcomes(Parameters set, long firstSeed, int seeds) {
    Map<Condition.Case, List<Outcome>> outcomes = new LinkedHashMap<>();
    plan.underConditions(set)
        .forEach((name, under) -> outcomes.put(name, run(under, firstSeed, seeds)));
    return outcomes;
  }

  /**
   * The kind that a set must keep in order to succeed, if the plan asks that and it has one. It is
   * found on other seeds than these, under no condition.
   */
  public Optional<Target> ownKind(Trial first) {
    return keptKind(first).map(kind -> kind);
  }

  private Optional<KindTarget> keptKind(Trial first) {
    return plan.judgesOwnKind()
        ? KindTarget.keptBy(
            run(
                LongStream.range(0, NAMING_SEEDS)
                    .mapToObj(i -> first.withSeed(first.seed() + FAR + i))
                    .toList()))
        : Optional.empty();
  }

  /**
   * The judge of this set and its variants, which holds them to its own kind if the plan asks that.
   */
  Judge around(Parameters set, long firstSeed) {
    return keptKind(plan.trial(set, firstSeed)).map(kind -> new Judge(this, kind)).orElse(this);
  }

  /**
   * The statistics under the worst condition, which is chosen on as many seeds just before these.
   * They are undefined, and of no seeds, if a condition is impossible for the set.
   */
  public Summary summary(Parameters set, long firstSeed, int seeds) {
    return around(set, firstSeed).underWorst(set, firstSeed, seeds);
  }

  Summary underWorst(Parameters set, long firstSeed, int seeds) {
    return worstCondition(set, firstSeed - seeds, seeds)
        .map(
            worst ->
                Summary.of(
                    run(requireNonNull(plan.underConditions(set).get(worst)), firstSeed, seeds),
                    objective))
        .orElse(NOT_RUN);
  }

  /**
   * A stored result, made again.
   *
   * @param outdated whether it was scored before a correction, when no seeds chose the worst
   *     condition
   */
  public Result replay(Result result, boolean outdated) {
    Result notRun =
        new Result(
            result.id(),
            result.parameters(),
            0,
            result.firstSeed(),
            false,
            result.stage(),
            result.niche(),
            Condition.Case.NONE,
            NOT_RUN);
    if (!plan.canJudge(result.parameters()) && !outdated) {
      return notRun;
    }
    Block block =
        new Block(result.summary().seeds(), result.stage(), result.confirmed() && !outdated);
    Job job =
        new Job(
            result.id(),
            result.parameters(),
            0,
            result.firstSeed() - (block.confirms() ? plan.choosingSeeds(block.seeds()) : 0),
            block,
            result.niche(),
            new Grounds(
                Double.NaN,
                new double[0],
                Sorts.of(plan).listedKind(result).filter(any -> !outdated).orElse("")));
    List<Outcome> outcomes = run(job.trials(plan));
    return outcomes.isEmpty() ? notRun : job.result(plan, outcomes, plan.objective());
  }

  /** The objective that a stored result's runs were judged by. */
  public Objective objectiveOf(Result result) {
    Summary summary = result.summary();
    return Sorts.of(plan)
        .listedKind(result)
        .map(KindTarget::exactly)
        .or(
            () ->
                summary
                    .kind()
                    .filter(any -> plan.judgesOwnKind())
                    .map(
                        kind ->
                            new KindTarget(
                                Kind.words(kind), summary.kindShare() >= Kind.AGREEMENT, 1)))
        .map(kind -> kind.narrow(plan.objective()))
        .orElse(plan.objective());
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

  /** The worst condition on these seeds, unless one is impossible. */
  Optional<Condition.Case> worstCondition(Parameters set, long firstSeed, int seeds) {
    if (!plan.impossibleConditions(set).isEmpty()) {
      return Optional.empty();
    }
    List<Condition.Case> cases = List.copyOf(plan.underConditions(set).keySet());
    return Optional.of(
        cases.get(
            cases.size() == 1
                ? 0
                : Job.worst(
                    List.copyOf(outcomes(set, firstSeed, seeds).values()),
                    objective,
                    plan.judgesOwnKind())));
  }

  private List<Outcome> run(Parameters set, long firstSeed, int seeds) {
    return run(
        LongStream.range(0, seeds)
            .mapToObj(i -> new Trial(set, experiment, firstSeed + i))
            .toList());
  }

  /** The outcomes of any trials, in their order. */
  public List<Outcome> run(List<Trial> trials) {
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
