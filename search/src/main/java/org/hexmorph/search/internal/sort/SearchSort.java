package org.hexmorph.search.internal.sort;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.emitter.CmaesEmitter;
import org.hexmorph.search.internal.emitter.Emitter;
import org.hexmorph.search.internal.emitter.Population;
import org.hexmorph.search.internal.emitter.Sampler;
import org.hexmorph.search.internal.emitter.Selection;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.race.ParameterNiches;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;
import org.hexmorph.search.internal.table.Rows;

/**
 * Looks for the sets of the highest score, and ranks the best of each niche. A given set stays
 * first until it is beaten.
 */
public final class SearchSort extends ScheduledSort {
  @Override
  public boolean carriesOut(Choice choice) {
    return choice.isPlain(Method.GA, Method.CMAES, Method.RANDOM);
  }

  @Override
  public List<String> notices(Plan plan) {
    return plan.judgesOwnKind()
        ? List.of(
            "Without a target, any body that keeps its kind meets this objective; 'census' collects every kind.")
        : List.of();
  }

  @Override
  public Strategy strategy(Plan plan) {
    return new Scheduler(
        plan, new ParameterNiches(Objectives.isSteady(plan)), () -> emitters(plan));
  }

  /** Those of one unit of breadth. */
  private static List<Emitter> emitters(Plan plan) {
    boolean steady = Objectives.isSteady(plan);
    return switch (plan.method()) {
      case GA -> geneticAlgorithm(plan, Selection.ofHighestScore(Population.Task.of(plan)));
      case CMAES ->
          plan.starts().isEmpty()
              ? List.of(new Sampler(), new CmaesEmitter(steady), new CmaesEmitter(steady))
              : List.of(new CmaesEmitter(steady), new CmaesEmitter(steady));
      default -> List.of(new Sampler(), new Sampler());
    };
  }

  @Override
  public Pictures pictures(Plan plan) {
    return new Pictures(Cards.LEADERS, Optional.empty(), true);
  }

  @Override
  public List<String> warnings(Rows rows, List<Result> leaders) {
    return Stream.concat(
            super.warnings(rows, leaders).stream(), unbeatenStart(rows, leaders.get(0)).stream())
        .toList();
  }

  private static Optional<String> unbeatenStart(Rows rows, Result first) {
    if (!rows.plan().givenSets().contains(first.parameters())) {
      return Optional.empty();
    }
    return Optional.of(
        "No set has beaten the one that you gave in a test, so it stays first."
            + rows.challenger()
                .map(
                    rival ->
                        " The best challenger, id %s, scores %s on %s seeds, against %s; 'compare' can test it on the same seeds: '%s'"
                            .formatted(
                                rival.id(),
                                Decimals.rounded(rival.summary().score()),
                                rival.summary().seeds(),
                                Decimals.rounded(first.summary().score()),
                                rival.parameters()))
                .orElse(""));
  }
}
