package org.hexmorph.search.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Target;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.objective.Objectives;
import org.jspecify.annotations.Nullable;

/** The layer that sources give: their sets, and how those were judged. */
public final class Origin {
  public static final int MAX_SETS = 200_000;

  private final List<GivenSet> sets = new ArrayList<>();

  /** The first study among the sources, which may be known before any set is read. */
  public @Nullable Plan study;

  /** One set, as the runs of its row were made. */
  public static Origin ofRun(GivenSet set) {
    Origin origin = new Origin();
    origin.study = set.study();
    origin.add(set.underCondition());
    return origin;
  }

  /**
   * A request's preset, or its inline settings, count as its own words, and so win over the
   * options.
   */
  public static void stateAsAsked(GivenSet set, Draft request) {
    if (set.study() == null && set.steps() == null) {
      request.state(said -> said.fixed = said.fixed.over(set.stated()));
    }
  }

  public void add(GivenSet set) {

    sets.add(set);
  }

  public List<GivenSet> sets() {
    return Collections.unmodifiableList(sets);
  }

  /**
   * The objective that the user names, or else the study's, or else that of the first set's row,
   * which targets displace.
   */
  private Optional<Goal> goal(Draft said) {
    if (said.namesObjective) {
      return said.lender();
    }
    return Optional.ofNullable(study)
        .flatMap(Plan::goal)
        .or(
            () ->
                sets.stream()
                    .findFirst()
                    .flatMap(GivenSet::goal)
                    .filter(goal -> goal != Goal.CUSTOM && said.targets.isEmpty()));
  }

  /**
   * What lies beneath the user's words: the first drawings that any set brings and, unless the user
   * names an objective, the source's judging.
   */
  Draft beneath(Draft said) {
    Draft layer = new Draft();
    sets.forEach(set -> set.drawn().forEach(layer.drawings::putIfAbsent));
    if (said.namesObjective) {
      return layer;
    }
    layer.goal = goal(said).orElse(null);
    Plan judge = study;
    if (judge != null) {
      layer.quantities.put(Quantity.STEPS, (long) judge.steps());
      for (Target target : judge.targets()) {
        layer.targets.put(target.name(), target);
        layer.weights.put(target.name(), target.weight());
      }
      // The limits that it took from its objective follow the targets. A sweep's lack of any binds
      // only a comparison.
      Map<Quantity, Long> limits = Quantity.of(judge.experiment().limits());
      limits.entrySet().removeAll(Quantity.of(judge.objective().experiment().limits()).entrySet());
      limits
          .values()
          .removeIf(
              limit -> limit == Integer.MAX_VALUE && said.purpose != Draft.Purpose.COMPARISON);
      layer.quantities.putAll(limits);
    }
    if (said.purpose.isRun()) {
      sets.stream()
          .findFirst()
          .filter(GivenSet::endedUncut)
          .map(GivenSet::steps)
          .ifPresent(step -> layer.uncutAt = step);
      sets.stream()
          .findFirst()
          .map(GivenSet::steps)
          .ifPresent(steps -> layer.quantities.put(Quantity.STEPS, (long) steps));
    } else if (judge != null) {
      layer.stateLater(
          source ->
              judge.conditions().stream()
                  .filter(
                      one ->
                          one.parameter().group() != Parameter.Group.OWN
                              || source.own.contains(one.parameter()))
                  .forEach(one -> source.conditions.put(one.parameter(), one)));
    }
    return layer;
  }

  /** The study, if the first set is from it, and no set from another. */
  Optional<Plan> soleStudy() {
    return sets.stream()
        .findFirst()
        .map(GivenSet::study)
        .filter(
            first ->
                sets.stream()
                    .map(GivenSet::study)
                    .filter(other -> other != null && !other.equals(first))
                    .distinct()
                    .allMatch(other -> PlanKeys.of(other).equals(PlanKeys.of(first))));
  }

  /**
   * The built-in objective that gives the experiment. Unless one is named or inherited, it is the
   * one that the targets call for, or else the first set with these values.
   */
  public Optional<Goal> lender(Draft said, Settings fixed) {
    return said.namesObjective
        ? said.lender()
        : goal(said).or(() -> Optional.of(usualGoal(said, fixed)));
  }

  private Goal usualGoal(Draft said, Settings fixed) {
    if (!said.targets.isEmpty()) {
      return said.targets.containsKey("kind") ? Goal.CENSUS : Goal.CUSTOM;
    }
    return sets.stream()
        .findFirst()
        .map(set -> Objectives.suggestedBy(fixed.over(set.stated())))
        .orElse(Goal.LIMBS);
  }
}
