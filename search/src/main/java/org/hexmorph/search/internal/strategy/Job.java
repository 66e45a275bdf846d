package org.hexmorph.search.internal.strategy;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.plan.Blueprint;

/**
 * A block of fresh seeds for one parameter set. Its result replaces the set's earlier one.
 *
 * @param standing what the set ranks by once this block confirms it. It is settled before the block
 *     is run, which is why the block's score is unbiased even for the first in rank.
 */
public record Job(
    long id,
    Parameters parameters,
    int earlierRuns,
    int seeds,
    boolean confirms,
    long niche,
    double standing) {
  /** The runs of this block alone. */
  public int cost(Blueprint plan) {
    return allSeeds(plan) * plan.runsPerSeed();
  }

  /** All the runs spent on the set once this block is done. */
  public int runs(Blueprint plan) {
    return earlierRuns + cost(plan);
  }

  List<Trial> trials(Blueprint plan) {
    return plan.trials(parameters, firstSeed(plan), allSeeds(plan), earlierRuns);
  }

  /** From the outcomes of its trials, in their order. */
  Result result(Blueprint plan, List<Outcome> outcomes, Objective objective) {
    int choosing = allSeeds(plan) - seeds;
    List<List<Outcome>> conditions = Lists.partition(outcomes, allSeeds(plan));
    List<Outcome> worst =
        conditions.get(
            worst(Lists.transform(conditions, runs -> runs.subList(0, seeds)), objective));
    return new Result(
        id,
        parameters,
        runs(plan),
        firstSeed(plan) + choosing,
        confirms,
        niche,
        Summary.of(worst.subList(choosing, worst.size()), objective));
  }

  /** The place of the first of the conditions with the lowest score. */
  public static int worst(List<List<Outcome>> conditions, Objective objective) {
    if (conditions.size() == 1) {
      return 0;
    }
    List<Double> scores =
        conditions.stream().map(runs -> Summary.of(runs, objective).score()).toList();
    return scores.indexOf(Collections.min(scores));
  }

  private long firstSeed(Blueprint plan) {
    return plan.firstSeed(id) + earlierRuns / plan.runsPerSeed();
  }

  private int allSeeds(Blueprint plan) {
    return seeds + (confirms ? plan.choosingSeeds(seeds) : 0);
  }
}
