package org.hexmorph.search.internal.strategy;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.objective.KindTarget;
import org.hexmorph.search.internal.race.Block;
import org.hexmorph.search.internal.race.Grounds;

/**
 * A block of fresh seeds for one parameter set. Its result replaces the set's earlier one.
 *
 * @param firstSeed the first that is run, which may only serve to choose the worst condition
 */
public record Job(
    long id,
    Parameters parameters,
    int earlierRuns,
    long firstSeed,
    Block block,
    long niche,
    Grounds grounds) {
  static Job of(
      Plan plan,
      long id,
      Parameters parameters,
      int earlierRuns,
      Block block,
      long niche,
      Grounds grounds) {
    return new Job(
        id,
        parameters,
        earlierRuns,
        plan.firstSeed(id) + earlierRuns / plan.runsPerSeed(),
        block,
        niche,
        grounds);
  }

  /** The runs of this block alone. */
  public int cost(Plan plan) {
    return allSeeds(plan) * plan.runsPerSeed();
  }

  /** All the runs spent on the set once this block is done. */
  public int runs(Plan plan) {
    return earlierRuns + cost(plan);
  }

  /** Condition after condition. */
  public List<Trial> trials(Plan plan) {
    Experiment experiment = plan.stages().get(block.stage());
    return plan.underConditions(parameters).values().stream()
        .flatMap(
            under ->
                LongStream.range(0, allSeeds(plan))
                    .mapToObj(i -> new Trial(under, experiment, firstSeed + i)))
        .toList();
  }

  /** From the outcomes of its trials, in their order. */
  public Result result(Plan plan, List<Outcome> outcomes, Objective scoring) {
    Optional<KindTarget> kind =
        !grounds.kind().isEmpty()
            ? Optional.of(KindTarget.exactly(grounds.kind()))
            : plan.judgesOwnKind() ? KindTarget.keptBy(outcomes) : Optional.empty();
    Objective objective = kind.map(own -> own.narrow(scoring)).orElse(scoring);
    int choosing = allSeeds(plan) - block.seeds();
    List<List<Outcome>> conditions = Lists.partition(outcomes, allSeeds(plan));
    int place =
        worst(
            Lists.transform(conditions, runs -> runs.subList(0, block.seeds())),
            objective,
            kind.isPresent());
    List<Outcome> worst = conditions.get(place);
    Summary summary = Summary.of(worst.subList(choosing, worst.size()), objective);
    return new Result(
        id,
        parameters,
        runs(plan),
        firstSeed + choosing,
        block.confirms(),
        block.stage(),
        niche,
        List.copyOf(plan.underConditions(parameters).keySet()).get(place),
        block.confirms() && !grounds.kind().isEmpty() ? summary.named(grounds.kind()) : summary);
  }

  /**
   * The place of the first of the conditions with the lowest score, or the lowest success if a kind
   * is to be kept.
   */
  public static int worst(List<List<Outcome>> conditions, Objective objective, boolean bySuccess) {
    if (conditions.size() == 1) {
      return 0;
    }
    List<Double> worths =
        conditions.stream()
            .map(runs -> Summary.of(runs, objective))
            .map(all -> bySuccess ? all.success() : all.score())
            .toList();
    return worths.indexOf(Collections.min(worths));
  }

  private int allSeeds(Plan plan) {
    return block.seeds() + (block.confirms() ? plan.choosingSeeds(block.seeds()) : 0);
  }
}
