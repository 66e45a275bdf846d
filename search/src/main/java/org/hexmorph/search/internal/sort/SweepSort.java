package org.hexmorph.search.internal.sort;

import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Domain;
import org.hexmorph.search.ListedSet;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.strategy.Strategy;
import org.hexmorph.search.internal.strategy.Sweep;
import org.hexmorph.search.internal.table.Rows;

/** Runs every point of a grid, a sample or a list, and ranks them all by their scores. */
public final class SweepSort implements Sort {
  private static final long MAX_POINTS = 1_000_000_000;
  private static final int POINTS_TRIED = 5000;
  private static final String ENDS_BY_ITSELF =
      "--stop-at and --patience are for searches; a sweep ends with its last point.";

  @Override
  public boolean carriesOut(Choice choice) {
    return choice.isPlain(Method.SWEEP);
  }

  @Override
  public String command() {
    return "sweep";
  }

  @Override
  public Layout lay(Asked asked) {
    Settings fixed = asked.said().fixed;
    return new Layout(
        new Space(
            asked.sets().isEmpty() ? fixed.over(asked.beneath().apply(Settings.NONE)) : fixed,
            asked.said().varied),
        asked.sets().stream()
            .map(set -> filledIn(set, asked.beneath().apply(set.stated())))
            .toList(),
        List.of());
  }

  /**
   * So that it no longer depends on its objective. Defaults that override nothing are left out, so
   * that equal sets are stored alike.
   */
  private static ListedSet filledIn(ListedSet set, Settings base) {
    Settings all = set.stated().over(base);
    return new ListedSet(
        all.only(parameter -> base.has(parameter) || !all.isDefault(parameter)), set.labels());
  }

  /** It shows every body, unless its objective knows early which are failures. */
  @Override
  public Limits limits(Limits ofObjective) {
    return ofObjective.failure() != null ? ofObjective : Limits.NONE;
  }

  @Override
  public void check(Plan plan) {
    boolean sobol = plan.get(Quantity.POINTS) > 0;
    require(plan.axes().isEmpty(), "axes takes two measures, and only with the method map.");
    require(!sobol || !plan.space().varied().isEmpty(), "A Sobol sample needs something to vary.");
    plan.space()
        .varied()
        .forEach(
            (parameter, domain) ->
                require(
                    sobol || domain instanceof Domain.Levels,
                    "",
                    new StudyKey("vary", parameter.label()),
                    "=" + domain + " needs a step (LO:HI:STEP), or a Sobol sample."));
    require(
        (sobol ? plan.pointsPerSet() : plan.space().combinations())
                * Math.max(1, plan.listed().size())
            <= MAX_POINTS,
        "The sweep has more than " + MAX_POINTS + " points; use larger steps, or a Sobol sample.");
  }

  /** It skips a point for which a condition is impossible. */
  @Override
  public void requireWork(Plan plan) {
    Random random = new Random(1);
    List<Condition.Case> impossible = List.of();
    int varied = plan.space().varied().size();
    for (int draw = 0;
        !plan.conditions().isEmpty() && draw < Math.max(POINTS_TRIED, plan.listed().size());
        draw++) {
      try {
        long id = 1 + draw % Math.max(1, plan.listed().size()) * plan.pointsPerSet();
        impossible =
            plan.impossibleConditions(
                plan.parameters(id, plan.space().sampled(random.doubles(varied).toArray())));
        if (impossible.isEmpty()) {
          return;
        }
      } catch (InputException invalidPoint) {
        // The sweep skips it too.
      }
    }
    if (!impossible.isEmpty()) {
      throw new InputException(
          "The condition "
              + impossible.get(0)
              + " is impossible for every set, as its values cannot go with theirs.");
    }
  }

  /** The keys by which a sweep has more seeds, more points of its sample, or more rows. */
  @Override
  public Set<StudyKey> grown(Plan stored, Plan asked) {
    int rows = stored.listed().size();
    Map<StudyKey, Boolean> grown =
        Map.of(
            new StudyKey(Quantity.REPEAT.key),
            asked.get(Quantity.REPEAT) > stored.get(Quantity.REPEAT),
            new StudyKey(Quantity.POINTS.key),
            stored.get(Quantity.POINTS) > 0
                && asked.listed().size() <= 1
                && asked.get(Quantity.POINTS) > stored.get(Quantity.POINTS),
            PlanKeys.LISTED,
            rows > 0
                && asked.listed().size() > rows
                && asked.listed().subList(0, rows).equals(stored.listed()));
    return Maps.filterValues(grown, Boolean::booleanValue).keySet();
  }

  @Override
  public Strategy strategy(Plan plan) {
    return new Sweep(plan);
  }

  @Override
  public List<Long> ranked(Rows rows, int limit) {
    return rows.inOrder("score", limit);
  }

  @Override
  public OptionalLong totalRuns(Plan plan) {
    int seeds = (int) plan.get(Quantity.REPEAT);
    return OptionalLong.of(
        plan.points() * (seeds + plan.choosingSeeds(seeds)) * plan.runsPerSeed());
  }

  @Override
  public OptionalDouble headway(Rows rows, double seen) {
    return OptionalDouble.of(seen);
  }

  @Override
  public double stopAt(String typed) {
    throw new InputException(ENDS_BY_ITSELF);
  }

  @Override
  public long patience(String typed) {
    throw new InputException(ENDS_BY_ITSELF);
  }

  @Override
  public String standing(Progress progress) {
    return (progress.skipped() > 0
            ? "; " + progress.skipped() + " invalid or repeated point(s) skipped"
            : "")
        + (progress.finished() ? "" : "; the sweep is not finished");
  }

  @Override
  public Table table(Plan plan, List<Result> listed, boolean byRank) {
    return Cells.ofScores(
        plan,
        listed,
        listed.size() > 1
            ? "The first of a sweep's points is also among its luckiest; 'compare' scores it on fresh seeds."
            : "");
  }

  @Override
  public Pictures pictures(Plan plan) {
    Space space = plan.space();
    boolean plane =
        (!space.variesExpression() || (space.isCrossed() && plan.listed().isEmpty()))
            && plan.listed().size() <= 1
            && List.of(1, 2).contains(space.varied().size());
    return new Pictures(Cards.LEADERS, Optional.of(Diagram.PHASE).filter(any -> plane), true);
  }

  @Override
  public String assurance() {
    return "The first of a sweep is also among its luckiest; the comparison is on fresh seeds.";
  }

  /** The order of its points means nothing. */
  @Override
  public SortedMap<Long, Double> climb(SortedMap<Long, Double> history) {
    return Collections.emptySortedMap();
  }

  @Override
  public Optional<String> confounding(Plan plan) {
    Space space = plan.space();
    return Optional.of(
            "The parameters of a list, and those that only some formulas have, do not vary independently")
        .filter(
            any ->
                plan.listed().size() > 1
                    || space.varied().values().stream()
                        .allMatch(domain -> domain.at(0) == domain.at(1))
                    || (space.variesExpression() && !space.isCrossed()));
  }

  /** Its ranges were a window to look through, and no space to search. */
  @Override
  public Optional<Space> bequest(Plan plan) {
    return Optional.empty();
  }
}
