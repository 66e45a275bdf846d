package org.hexmorph.search.internal.plan;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Sort;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.objective.BorrowedTrial;
import org.hexmorph.search.internal.objective.BuiltInObjective;
import org.hexmorph.search.internal.objective.KindTarget;
import org.hexmorph.search.internal.objective.Target;
import org.hexmorph.search.internal.space.NaturalUnits;

/**
 * Fills in a draft's defaults. What the user fixes wins over what a given set states, that over a
 * preset, and that over the objective's experiment.
 */
public final class Resolver {
  private final Draft draft;
  private final Statements said;
  private final List<Aim> aims;
  private final Sort sort;

  /**
   * The built-in objective that gives the experiment and the space, if one was named or must be.
   */
  private final Optional<Goal> named;

  private final BuiltInObjective goal;
  private final List<Target> targets;
  private final Objective objective;
  private final List<String> notices;

  private Resolver(Draft draft) {
    this.draft = draft;
    said = draft.statements();
    aims = draft.boundAims();
    notices = new ArrayList<>(said.notices);
    sort = draft.method.sort(!aims.isEmpty());
    Objective own = draft.javaObjective;
    Checks.require(
        own != null || draft.basis == null, "basis is for a search that your own code scores.");
    named =
        own != null
            ? Optional.ofNullable(draft.basis)
            : Optional.of(draft.goal != null ? draft.goal : usualGoal());
    goal = named.orElse(Goal.LIMBS).objective();
    targets = own != null ? List.of() : weightedTargets();
    objective =
        own == null
            ? goal.aimedAt(targets)
            : named.isEmpty() ? own : new BorrowedTrial(own, goal.experiment());
  }

  /**
   * Resolves and checks a new plan.
   *
   * @throws org.hexmorph.engine.InputException if the settings cannot go together
   */
  public static Plan resolve(Draft draft) {
    Plan plan = unchecked(draft);
    Checks.apply(draft, plan);
    return plan;
  }

  /** A stored plan is not checked again, so that a new check cannot lock a study away. */
  public static Plan restore(Map<String, String> settings, List<ListedSet> sets) {
    Draft draft = new Draft();
    draft.stored = true;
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

  public static Plan unchecked(Draft draft) {
    return new Resolver(draft).plan();
  }

  private Goal usualGoal() {
    return sort.ownGoal()
        .orElse(
            draft.targets.isEmpty()
                ? Goal.LIMBS
                : draft.targets.containsKey("kind") ? Goal.CENSUS : Goal.CUSTOM);
  }

  private Plan plan() {
    Settings first = draft.sets.isEmpty() ? Settings.NONE : draft.sets.get(0).stated();
    Map<Parameter, Domain> domains = new TreeMap<>(said.varied);
    List<ListedSet> sets = List.copyOf(draft.sets);
    Settings values =
        sort.isExhaustive() && !sets.isEmpty() ? said.fixed : said.fixed.over(beneath(first));
    if (sort.isExhaustive()) {
      sets = sets.stream().map(set -> set.over(beneath(set.stated()))).toList();
    } else {
      values = said.fixed.over(StartingSets.formulaOf(sets, said).over(beneath(first)));
      Map<Parameter, Domain> usual = usualSpace(values);
      domains.putAll(usual);
      StartingSets starts = new StartingSets(sets, values, domains, notices);
      starts.admit(
          Sets.union(
              said.fixed.stated(),
              Maps.filterValues(said.conditions, condition -> !condition.relative()).keySet()),
          usual.keySet());
      values = starts.values;
      sets = starts.points();
    }
    Space space = new Space(values, domains);
    if (draft.javaObjective == null) {
      notices.addAll(goal.notices(space));
    }
    if (named.equals(Optional.of(Goal.CENSUS))
        && draft.javaObjective == null
        && targets.isEmpty()
        && aims.isEmpty()
        && sort.ownGoal().isEmpty()
        && sort.givesUp()) {
      notices.add(
          "Without a target, any body that keeps its kind meets this objective; 'census' collects every kind.");
    }
    Map<Quantity, Long> quantities = quantities();
    Experiment experiment = experiment(quantities);
    return new Plan(
        draft.method,
        draft.javaObjective != null ? draft.javaName : named.orElseThrow().label(),
        named,
        objective,
        revision(experiment),
        targets,
        experiment,
        space,
        draft.method == Method.MAP && draft.axes.isEmpty()
            ? List.of(Axis.parse("activeCellCount"), Axis.parse("thickness"))
            : draft.axes,
        aims,
        quantities,
        List.copyOf(said.conditions.values()),
        sets,
        notices.stream().distinct().toList());
  }

  /** What the preset and the objective give a set. */
  private Settings beneath(Settings set) {
    Settings ofObjective =
        named.isEmpty()
            ? objective.experiment().settings()
            : goal.settingsFor(new Space(said.fixed.over(set), said.varied));
    Settings base = draft.preset == null ? ofObjective : draft.preset.settings().over(ofObjective);
    return said.varied.containsKey(Parameter.FORMULA)
        ? base.only(
            parameter -> !parameter.equals(Parameter.FORMULA) && !base.own().contains(parameter))
        : base;
  }

  private Experiment experiment(Map<Quantity, Long> quantities) {
    ToIntFunction<Quantity> number =
        quantity -> quantities.getOrDefault(quantity, quantity.standard).intValue();
    Experiment asked = objective.experiment();
    Map<Drawn, Body> drawings = new TreeMap<>(asked.drawings());
    drawings.putAll(draft.drawings);
    return new Experiment(
        Settings.NONE,
        number.applyAsInt(Quantity.STEPS),
        new Limits(
            number.applyAsInt(Quantity.MAX_AREA),
            number.applyAsInt(Quantity.MAX_COMPONENT),
            asked.limits().failure()),
        drawings,
        asked.recording());
  }

  private int revision(Experiment experiment) {
    int scoring =
        Math.max(
            draft.javaObjective == null ? goal.revision() : 1,
            targets.stream().anyMatch(Target::wasCorrected) ? 2 : 1);
    // Earlier revisions chose the worst condition on the very seeds that they reported.
    return scoring
        + (said.conditions.isEmpty() ? 0 : 1)
        + Correction.of(experiment, named, targets, aims, draft.axes).size();
  }

  /**
   * The objective's own ranges, for all that is still open and has a part in the formula. A preset
   * fixes those instead.
   */
  private Map<Parameter, Domain> usualSpace(Settings values) {
    Map<Parameter, Domain> usual = goal.space();
    if (values.get(Parameter.LAYERS) == 2 && !said.varied.containsKey(Parameter.LAYERS)) {
      usual.put(Parameter.FADE, NaturalUnits.FADES);
    }
    usual
        .keySet()
        .removeIf(
            parameter ->
                draft.preset != null
                    || said.varied.containsKey(parameter)
                    || (parameter.group() == Parameter.Group.OWN
                        ? said.fixed.has(parameter) || !values.own().contains(parameter)
                        : values.has(parameter)));
    Stream.of(Parameter.X, Parameter.W)
        .filter(parameter -> !values.formula().uses(parameter))
        .forEach(usual::remove);
    said.conditions.values().stream()
        .filter(condition -> !condition.relative())
        .forEach(condition -> usual.remove(condition.parameter()));
    return usual;
  }

  private List<Target> weightedTargets() {
    Map<String, Target> all = new TreeMap<>(Target.ORDER);
    goal.targets().forEach(target -> all.put(target.name(), target));
    all.putAll(draft.targets);
    draft
        .weights
        .keySet()
        .forEach(
            name -> Checks.require(all.containsKey(name), name + " has a weight but no target."));
    return all.values().stream()
        .map(
            target ->
                Target.parse(
                    target.name(), target.wanted(), draft.weights.getOrDefault(target.name(), 1.0)))
        .toList();
  }

  private Map<Quantity, Long> quantities() {
    Map<Quantity, Long> numbers = new EnumMap<>(Quantity.class);
    Limits limits = objective.experiment().limits();
    List.of(Quantity.SEED, Quantity.REPEAT, Quantity.BREADTH)
        .forEach(q -> numbers.put(q, q.standard));
    numbers.put(Quantity.STEPS, (long) objective.experiment().steps());
    if (KindTarget.isRoomOfKind(limits, targets)
        ? !draft.stored
        : sort.givesUp() || limits.failure() != null) {
      numbers.put(Quantity.MAX_AREA, (long) limits.area());
      numbers.put(Quantity.MAX_COMPONENT, (long) limits.componentArea());
      numbers.values().removeIf(value -> value == Integer.MAX_VALUE);
    }
    numbers.putAll(draft.quantities);
    return numbers;
  }
}
