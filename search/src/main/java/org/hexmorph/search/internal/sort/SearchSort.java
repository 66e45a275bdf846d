package org.hexmorph.search.internal.sort;

import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.Comparators;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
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

/** Looks for the sets of the highest score, and ranks the best of each niche. */
public class SearchSort implements Sort {
  private static final long MAX_PATIENCE = 1_000_000_000_000L;

  @Override
  public boolean carriesOut(Choice choice) {
    return choice.isPlain(Method.GA, Method.CMAES, Method.RANDOM);
  }

  @Override
  public String command() {
    return "search";
  }

  @Override
  public Layout lay(Asked asked) {
    return new StartingSets(asked).layout();
  }

  @Override
  public Limits limits(Limits ofObjective) {
    return ofObjective;
  }

  @Override
  public void check(Plan plan) {
    require(
        !plan.space().varied().containsKey(Parameter.Z),
        "",
        "vary.Z",
        " is pointless in a search: any Z from Y up gives the same run.");
    require(plan.axes().size() == axes(), "axes takes two measures, and only with the method map.");
    require(plan.get(Quantity.POINTS) == 0, "A Sobol sample is for sweeps only.");
    require(
        plan.method() != Method.RANDOM || plan.sets().isEmpty(),
        "The method random starts from nothing; use ga to start from known sets.");
    for (Parameters set : plan.givenSets()) {
      require(
          plan.canJudge(set),
          "A condition is impossible for the starting set '%s', so it cannot be scored; 'compare' shows which."
              .formatted(set));
    }
  }

  int axes() {
    return 0;
  }

  @Override
  public List<String> notices(Plan plan) {
    return plan.judgesOwnKind() && favoursStart()
        ? List.of(
            "Without a target, any body that keeps its kind meets this objective; 'census' collects every kind.")
        : List.of();
  }

  @Override
  public List<String> indexes() {
    return List.of("ranking ON packed (standing DESC) WHERE confirmed = 1");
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
          plan.sets().isEmpty()
              ? List.of(new Sampler(), new CmaesEmitter(steady), new CmaesEmitter(steady))
              : List.of(new CmaesEmitter(steady), new CmaesEmitter(steady));
      default -> List.of(new Sampler(), new Sampler());
    };
  }

  public static List<Emitter> geneticAlgorithm(Plan plan, Selection selection) {
    // One population breeds for both lanes.
    Emitter population = new Population(Population.Task.of(plan), selection);
    // Where scores are mostly luck, CMA-ES follows the luck. A run of it fills only one lane.
    return Objectives.isSteady(plan)
        ? List.of(population, population, new CmaesEmitter(true), new CmaesEmitter(true))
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
  public OptionalDouble headway(Rows rows, double seen) {
    return rows.bestConfirmedScore();
  }

  @Override
  public double stopAt(String typed) {
    return Decimals.parse(typed)
        .map(BigDecimal::doubleValue)
        .filter(score -> score > 0 && score <= 1)
        .orElseThrow(
            () ->
                new InputException(
                    "--stop-at is "
                        + InputException.quote(typed)
                        + ", but must be a score above 0 and up to 1."));
  }

  @Override
  public long patience(String typed) {
    return Decimals.whole("--patience", typed, 1, MAX_PATIENCE);
  }

  @Override
  public Table table(Plan plan, List<Result> listed, boolean byRank) {
    boolean descend =
        Comparators.isInOrder(
            listed, Comparator.comparingDouble(result -> -result.summary().score()));
    return Cells.ofScores(
        plan,
        listed,
        byRank && !descend
            ? "Ranks were decided on other seeds than these, so the scores are unbiased, and need not descend."
            : "");
  }

  @Override
  public Pictures pictures() {
    return new Pictures(Cards.LEADERS, Optional.empty(), true);
  }

  @Override
  public List<String> warnings(Rows rows, Result first) {
    return Stream.concat(
            Stream.of(
                    "The best set passed the objective's test on none of its seeds, so nothing has been found yet.")
                .filter(any -> first.summary().success() == 0),
            unbeatenStart(rows, first).stream())
        .toList();
  }

  /** Whether a given set stays first until it is beaten. */
  boolean favoursStart() {
    return true;
  }

  private Optional<String> unbeatenStart(Rows rows, Result first) {
    if (!favoursStart() || !rows.plan().givenSets().contains(first.parameters())) {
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
