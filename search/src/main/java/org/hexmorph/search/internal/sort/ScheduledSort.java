package org.hexmorph.search.internal.sort;

import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.Comparators;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.emitter.CmaesEmitter;
import org.hexmorph.search.internal.emitter.Emitter;
import org.hexmorph.search.internal.emitter.Population;
import org.hexmorph.search.internal.emitter.Selection;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.table.Rows;

/** What the sorts have in common that the {@link Scheduler} carries out, and that have no end. */
public abstract class ScheduledSort implements Sort {
  private static final long MAX_PATIENCE = 1_000_000_000_000L;
  private static final Set<Fate> FORMLESS =
      EnumSet.of(Fate.BOILING, Fate.FROZEN, Fate.FULL, Fate.OVERGROWN);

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
        new StudyKey("vary", "Z"),
        " is pointless in a search: any Z from Y up gives the same run.");
    require(plan.axes().size() == axes(), "axes takes two measures, and only with the method map.");
    require(plan.get(Quantity.POINTS) == 0, "A Sobol sample is for sweeps only.");
    require(
        plan.method() != Method.RANDOM || plan.starts().isEmpty(),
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
  public List<String> indexes() {
    return List.of("ranking ON packed (standing DESC) WHERE confirmed = 1");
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
  public List<String> warnings(Rows rows, List<Result> leaders) {
    return Stream.concat(
            unguarded(rows.plan(), leaders).stream(),
            Stream.of(
                    "The best set passed the objective's test on none of its seeds, so nothing has been found yet.")
                .filter(any -> leaders.get(0).summary().success() == 0))
        .toList();
  }

  /** Targets alone let formless bodies pass, which the objective that they speak of would not. */
  private static Optional<String> unguarded(Plan plan, List<Result> leaders) {
    if (plan.scoringGoal().orElse(null) != Goal.CUSTOM
        || plan.targets().stream().anyMatch(target -> target.subject().isEmpty())) {
      return Optional.empty();
    }
    Goal meant =
        Arrays.stream(Goal.values())
            .filter(
                goal ->
                    !Collections.disjoint(Objectives.of(goal).subjects(), plan.neededMeasures()))
            .findFirst()
            .orElse(Goal.LIMBS);
    String targets =
        plan.targets().stream()
            .map(target -> "--target " + target.name() + "=" + target.wanted())
            .collect(Collectors.joining(" "));
    return leaders.stream()
        .limit(3)
        .map(leader -> leader.summary().fate())
        .filter(FORMLESS::contains)
        .findFirst()
        .map(
            fate ->
                "Some of the best sets are %s, which targets alone do not rule out; you may have meant: hexmorph search --objective %s %s"
                    .formatted(fate.label(), meant.label(), targets));
  }

  @Override
  public String assurance() {
    return "Those seeds played no part in choosing or ranking it.";
  }

  @Override
  public SortedMap<Long, Double> climb(SortedMap<Long, Double> history) {
    return history;
  }

  @Override
  public Optional<String> confounding(Plan plan) {
    return Optional.of("A search moves its parameters together");
  }

  @Override
  public Optional<Space> bequest(Plan plan) {
    return Optional.of(plan.space());
  }
}
