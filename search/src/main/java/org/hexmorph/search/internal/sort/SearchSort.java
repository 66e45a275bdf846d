package org.hexmorph.search.internal.sort;

import java.util.List;
import java.util.OptionalDouble;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Sort;
import org.hexmorph.search.internal.emitter.CmaesEmitter;
import org.hexmorph.search.internal.emitter.Emitter;
import org.hexmorph.search.internal.emitter.Population;
import org.hexmorph.search.internal.emitter.Sampler;
import org.hexmorph.search.internal.emitter.Selection;
import org.hexmorph.search.internal.race.ParameterNiches;
import org.hexmorph.search.internal.store.Rows;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;

/** Looks for the sets of the highest score, and ranks the best of each niche. */
public class SearchSort implements Sort {
  @Override
  public Strategy strategy(Plan plan) {
    return new Scheduler(plan, new ParameterNiches(plan.isSteady()), () -> emitters(plan));
  }

  /** Those of one unit of breadth. */
  private static List<Emitter> emitters(Plan plan) {
    boolean steady = plan.isSteady();
    return switch (plan.method()) {
      case GA -> geneticAlgorithm(plan, Selection.ofHighestScore(Population.Task.of(plan)));
      case CMAES ->
          plan.sets().isEmpty()
              ? List.of(new Sampler(), new CmaesEmitter(steady), new CmaesEmitter(steady))
              : List.of(new CmaesEmitter(steady), new CmaesEmitter(steady));
      default -> List.of(new Sampler(), new Sampler());
    };
  }

  public static List<Emitter> geneticAlgorithm(Plan plan, Selection selection) {
    // One population breeds for both lanes.
    Emitter population = new Population(Population.Task.of(plan), selection);
    // Where scores are mostly luck, CMA-ES follows the luck.
    return plan.isSteady()
        ? List.of(population, population, new CmaesEmitter(true))
        : List.of(population, population);
  }

  /** Until a best set is confirmed, unconfirmed ones stand in. */
  @Override
  public List<Long> ranked(Rows rows, int limit) {
    return rows.any("confirmed = 1")
        ? rows.bestOfEachNiche("confirmed = 1", rows.standing(), limit)
        : rows.bestOfEachNiche("1", "score", limit);
  }

  @Override
  public OptionalDouble headway(Rows rows, Progress progress) {
    return rows.bestConfirmedScore();
  }
}
