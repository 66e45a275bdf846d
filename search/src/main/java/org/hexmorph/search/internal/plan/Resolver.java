package org.hexmorph.search.internal.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Objective;
import org.hexmorph.search.internal.objective.BorrowedTrial;
import org.hexmorph.search.internal.objective.Definition;
import org.hexmorph.search.internal.objective.Target;
import org.hexmorph.search.internal.space.NaturalUnits;
import org.hexmorph.search.internal.space.Region;

/** Fills in a draft's defaults. */
public final class Resolver {
  private final Draft draft;
  private final Definition goal;
  private final List<Target> targets;
  private final Objective objective;
  private final List<String> notices;

  /** What the objective and the preset give every set. */
  private final EnumMap<Parameter, Double> standard = new EnumMap<>(Parameter.class);

  private Resolver(Draft draft, List<String> notices) {
    this.draft = draft;
    this.notices = notices;
    Objective own = draft.javaObjective;
    Goal named = own == null ? draft.goal : draft.basis;
    Checks.require(
        own != null || draft.basis == null, "basis is for a search that your own code scores.");
    goal = (named != null ? named : usualGoal()).definition();
    targets = own != null ? List.of() : weightedTargets();
    objective =
        own == null
            ? goal.objective(targets)
            : named == null ? own : new BorrowedTrial(own, goal.objective(goal.targets()));
    standard.putAll(Parameters.parse(objective.settings()).changes());
    if (draft.preset != null) {
      standard.putAll(draft.preset.parameters().changes());
    }
  }

  /**
   * Resolves and checks a new plan, and adds what its user should know to the notices.
   *
   * @throws InputException if the settings cannot go together
   */
  public static Blueprint resolve(Draft draft, List<String> notices) {
    notices.addAll(draft.notices);
    Blueprint plan = new Resolver(draft, notices).blueprint();
    Checks.apply(draft, plan, notices);
    return plan;
  }

  /** A stored plan is not checked again, so that a new check cannot lock a study away. */
  public static Blueprint restore(Map<String, String> settings, List<ListedSet> sets) {
    Draft draft = new Draft();
    if (sets.isEmpty()) {
      draft.put("set.cutRows", "65"); // Format 1 left defaults out, and this one has since moved.
    }
    settings.forEach(
        (key, value) -> {
          if (!key.equals(Draft.LISTED)) {
            draft.put(key, value);
          }
        });
    sets.forEach(draft::add);
    return unchecked(draft);
  }

  public static Blueprint unchecked(Draft draft) {
    return new Resolver(draft, new ArrayList<>()).blueprint();
  }

  private Goal usualGoal() {
    return draft.method == Method.CENSUS
        ? Goal.CENSUS
        : draft.targets.isEmpty() ? Goal.LIMBS : Goal.CUSTOM;
  }

  private Blueprint blueprint() {
    boolean sweep = draft.method == Method.SWEEP;
    Map<Parameter, Double> base =
        baseValues(draft.sets.isEmpty() ? Map.of() : draft.sets.get(0).changes());
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    if (!sweep || draft.sets.isEmpty()) {
      values.putAll(base);
    }
    values.putAll(draft.fixed);
    Map<Parameter, Domain> domains = new EnumMap<>(draft.varied);
    List<ListedSet> sets = List.copyOf(draft.sets);
    if (sweep) {
      sets = sets.stream().map(set -> set.over(baseValues(set.changes()))).toList();
    } else {
      Map<Parameter, Domain> usual = usualSpace(values);
      domains.putAll(usual);
      sets =
          StartingSets.admit(sets, draft.fixed.keySet(), usual.keySet(), values, domains, notices);
    }
    List<Axis> axes =
        draft.method == Method.MAP && draft.axes.isEmpty()
            ? List.of(Axis.parse("activeCellCount"), Axis.parse("thickness"))
            : draft.axes;
    return new Blueprint(
        draft.method,
        draft.javaObjective != null ? draft.javaName : goal.name(),
        Optional.ofNullable(draft.basis),
        objective,
        revision(),
        targets,
        new Region(values, domains),
        goal.units(),
        axes,
        quantities(),
        List.copyOf(draft.conditions.values()),
        sets,
        Optional.ofNullable(draft.body));
  }

  private Map<Parameter, Double> baseValues(Map<Parameter, Double> set) {
    Map<Parameter, Double> given = new EnumMap<>(Parameter.class);
    given.putAll(set);
    given.putAll(draft.fixed);
    Map<Parameter, Double> values = new EnumMap<>(standard);
    values.putAll(goal.settingsFor(new Region(given, draft.varied)));
    return values;
  }

  private int revision() {
    int scoring =
        Math.max(
            draft.javaObjective == null ? goal.revision() : 1,
            targets.stream().anyMatch(Target::wasCorrected) ? 2 : 1);
    // Earlier revisions chose the worst condition on the very seeds that they reported.
    return scoring + (draft.conditions.isEmpty() ? 0 : 1);
  }

  /** The objective's own ranges, for all that is still open. A preset fixes those instead. */
  private Map<Parameter, Domain> usualSpace(Map<Parameter, Double> values) {
    Map<Parameter, Domain> usual = goal.space();
    if (values.getOrDefault(Parameter.LAYERS, 1.0) == 2
        && !draft.varied.containsKey(Parameter.LAYERS)) {
      usual.put(Parameter.FADE, NaturalUnits.FADES);
    }
    usual
        .keySet()
        .removeIf(
            parameter ->
                draft.preset != null
                    || values.containsKey(parameter)
                    || draft.varied.containsKey(parameter));
    draft.conditions.values().stream()
        .filter(condition -> !condition.relative())
        .forEach(condition -> usual.remove(condition.parameter()));
    return usual;
  }

  private List<Target> weightedTargets() {
    Map<Measure, Target> all = new EnumMap<>(Measure.class);
    goal.targets().forEach(target -> all.put(target.measure(), target));
    all.putAll(draft.targets);
    draft
        .weights
        .keySet()
        .forEach(
            measure ->
                Checks.require(
                    all.containsKey(measure), measure.label() + " has a weight but no target."));
    return all.values().stream()
        .map(t -> new Target(t.measure(), t.aim(), draft.weights.getOrDefault(t.measure(), 1.0)))
        .toList();
  }

  private Map<Quantity, Long> quantities() {
    Map<Quantity, Long> numbers = new EnumMap<>(Quantity.class);
    List.of(Quantity.SEED, Quantity.REPEAT, Quantity.BREADTH)
        .forEach(q -> numbers.put(q, q.standard));

    numbers.put(Quantity.STEPS, (long) objective.steps());
    // A map or a sweep is there to show what overgrown bodies become.
    if ((draft.method != Method.MAP && draft.method != Method.SWEEP)
        || objective.limits().impatient()) {
      numbers.put(Quantity.MAX_AREA, (long) objective.limits().area());
      numbers.put(Quantity.MAX_COMPONENT, (long) objective.limits().componentArea());
      numbers.values().removeIf(value -> value == Integer.MAX_VALUE);
    }
    numbers.putAll(draft.quantities);
    return numbers;
  }
}
