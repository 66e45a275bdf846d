package org.hexmorph.search.internal.plan;

import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Goal;
import org.hexmorph.search.ListedSet;
import org.hexmorph.search.Method;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Space;
import org.hexmorph.search.Target;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.Draft.Purpose;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.draft.Statements;
import org.hexmorph.search.internal.objective.BorrowedTrial;
import org.hexmorph.search.internal.objective.BuiltInObjective;
import org.hexmorph.search.internal.objective.KindTarget;
import org.hexmorph.search.internal.objective.MeasureTarget;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.objective.Targets;
import org.hexmorph.search.internal.sort.Sort;
import org.hexmorph.search.internal.sort.Sorts;

/**
 * The one way to a plan, for every command and for the library. What the user says wins over what a
 * source states, that over a preset, and that over the objective's experiment.
 */
public final class Resolver {
  private final Draft user;
  private final Origin origin;
  private final Sort sort;

  /** The user's layers, over the sources'. */
  private final Draft all;

  private final Statements said;

  /** The built-in objective that gives the experiment and the space. A scorer may have none. */
  private final Optional<Goal> goal;

  private final BuiltInObjective lender;
  private final List<Target> targets;
  private final Objective objective;

  /** Whether the objective's experiment applies, and not only its judging. */
  private final boolean fillsIn;

  public Resolver(Draft stated, Origin origin) {
    this.origin = origin;
    sort =
        Sorts.of(
            new Sort.Choice(
                method(stated),
                stated.aims.values().stream().anyMatch(aims -> !aims.isEmpty()),
                !stated.offer().isEmpty()));
    user = stated.over(sort.usual());
    all = user.over(origin.beneath(user));
    require(
        all.scorer != null || all.basis == null,
        "basis is for a search that your own code scores.");
    said =
        all.statements(
            all.own(
                Stream.concat(
                    origin.sets().stream().map(GivenSet::stated),
                    all.sets.stream().map(ListedSet::stated)),
                all.lender()));
    Draft.Scorer scorer = all.scorer;
    goal =
        all.lender()
            .or(() -> origin.lender(all, said.fixed))
            .filter(found -> scorer == null || all.basis != null || found != Goal.CUSTOM);
    lender = Objectives.of(goal.orElse(Goal.LIMBS));
    targets = scorer != null ? List.of() : weightedTargets();
    objective =
        scorer == null
            ? lender.aimedAt(targets)
            : goal.isEmpty()
                ? scorer.scores()
                : new BorrowedTrial(scorer.scores(), lender.experiment());
    fillsIn =
        !all.purpose.isRun()
            || user.asksForJudging()
            || (all.purpose == Purpose.SCORED_RUN && !all.quantities.containsKey(Quantity.STEPS));
  }

  /**
   * The plan, checked for its purpose.
   *
   * @throws InputException if what was said cannot go together
   */
  public static Plan resolve(Draft stated, Origin origin) {
    Plan plan = new Resolver(stated, origin).plan();
    Checks.apply(stated, plan);
    return plan;
  }

  /** The parameters that are to be varied, but were given no range. */
  public List<Parameter> open() {
    return List.copyOf(said.open);
  }

  /** The plan, whether or not a study could learn anything by it. */
  public Plan plan() {
    Sort.Layout layout =
        sort.lay(
            new Sort.Asked(
                said,
                all.offer(),
                sets(),
                origin.soleStudy().flatMap(study -> Sorts.of(study).bequest(study)),
                lender,
                all.preset != null,
                this::beneath));
    Map<Drawn, Body> drawings = new TreeMap<>(objective.experiment().drawings());
    if (all.purpose != Purpose.STORED) {
      refuseUnknownNames(plan(layout, drawings));
    }
    if (!all.drawings.isEmpty()) {
      Parameters grid = Checks.smallestGrid(plan(layout, drawings));
      all.drawings.forEach((drawn, drawing) -> drawings.put(drawn, drawing.apply(grid)));
      Sets.difference(all.drawings.keySet(), user.drawings.keySet())
          .forEach(
              drawn ->
                  Departures.ofDrawing(origin.sets(), drawn, grid).ifPresent(said.notices::add));
    }
    Plan plan = plan(layout, drawings);
    said.notices.addAll(sort.notices(plan));
    said.notices.addAll(all.scorer == null ? lender.notices(plan.space()) : List.of());
    boolean run = all.purpose.isRun();
    if (!run
        || ((all.purpose == Purpose.SCORED_RUN || user.asksForJudging())
            && origin.sets().get(0).judged().isKnown())) {
      Departures.ofJudging(origin.sets(), plan, run)
          .or(() -> Departures.ofHorizon(plan).filter(any -> all.purpose == Purpose.COMPARISON))
          .ifPresent(said.notices::add);
    }
    Departures.ofDefaults(origin.sets(), said, plan).ifPresent(said.notices::add);
    said.notices.addAll(Departures.ofValues(origin.sets(), said, plan));
    return plan(layout, drawings);
  }

  private Plan plan(Sort.Layout layout, Map<Drawn, Body> drawings) {
    Map<Quantity, Long> quantities = quantities();
    ToIntFunction<Quantity> number =
        quantity -> quantities.getOrDefault(quantity, quantity.standard).intValue();
    Experiment asked = objective.experiment();
    Limits limits =
        all.purpose.isRun()
            ? (all.uncutAt == number.applyAsInt(Quantity.STEPS)
                ? Limits.endingUncut(all.uncutAt)
                : Limits.NONE)
            : new Limits(
                number.applyAsInt(Quantity.MAX_AREA),
                number.applyAsInt(Quantity.MAX_COMPONENT),
                asked.limits().failure());
    Experiment experiment =
        new Experiment(
            Settings.NONE, number.applyAsInt(Quantity.STEPS), limits, drawings, asked.recording());
    List<Axis> axes = Objects.requireNonNullElse(all.axes, List.of());
    List<Aim> aims =
        all.aims.values().stream()
            .flatMap(List::stream)
            .map(
                aim ->
                    aim.ofParameter() || Parameter.find(aim.name(), said.own).isPresent()
                        ? new Aim(
                            Parameter.named(aim.name(), said.own).label(), aim.maximize(), true)
                        : aim)
            .toList();
    return new Plan(
        method(all),
        all.scorer != null ? PlanKeys.JAVA + all.scorer.name() : goal.orElseThrow().label(),
        all.scorer != null,
        goal,
        objective,
        revision() + Correction.of(experiment, goal, targets, aims, axes).size(),
        targets,
        sort.stages(experiment),
        layout.space(),
        axes,
        aims,
        quantities,
        List.copyOf(said.conditions.values()),
        layout.listed(),
        layout.starts(),
        said.notices.stream().distinct().toList());
  }

  /** A set ignores the parameters of other formulas, so some formula of the plan must have each. */
  private void refuseUnknownNames(Plan plan) {
    List<Parameter> own = plan.spaces().flatMap(space -> space.own().stream()).distinct().toList();
    Stream.concat(
            Stream.of(
                    said.fixed.stated(), said.varied.keySet(), said.conditions.keySet(), said.open)
                .flatMap(Set::stream),
            sets().stream()
                .map(ListedSet::stated)
                .flatMap(set -> set.stated().stream().filter(set::isForeign)))
        .filter(parameter -> parameter.group() == Parameter.Group.OWN && !own.contains(parameter))
        .findFirst()
        .ifPresent(
            parameter -> {
              throw Parameter.unknown(parameter.label(), own);
            });
  }

  private static Method method(Draft draft) {
    return Objects.requireNonNullElse(
        draft.method, draft.purpose == Purpose.STUDY ? Method.GA : Method.SWEEP);
  }

  private List<ListedSet> sets() {
    return Stream.concat(
            origin.sets().stream()
                .map(
                    set ->
                        new ListedSet(
                            fillsIn ? set.statedTo(goal, user.namesObjective) : set.stated(),
                            set.labels())),
            all.sets.stream())
        .toList();
  }

  /** What the preset and the objective give a set. */
  private Settings beneath(Settings set) {
    Settings ofObjective =
        !fillsIn
            ? Settings.NONE
            : goal.isEmpty()
                ? objective.experiment().settings()
                : lender.settingsFor(new Space(said.fixed.over(set), said.varied));
    Settings usual = ofObjective.over(firstConditions(said.fixed.over(set).over(ofObjective)));
    Settings base = all.preset == null ? usual : all.preset.over(usual);
    return said.varied.containsKey(Parameter.FORMULA)
        ? base.only(
            parameter ->
                !parameter.equals(Parameter.FORMULA)
                    && (!base.own().contains(parameter) || said.own.contains(parameter)))
        : base;
  }

  /**
   * A formula's own parameter has no default, so one whose values a condition lists has the first.
   */
  private Settings firstConditions(Settings set) {
    if (said.conditions.isEmpty()) {
      return Settings.NONE;
    }
    List<Parameter> own = new Space(set, said.varied, all.offer().own()).own();
    return Settings.of(
        Maps.transformValues(
            Maps.filterKeys(
                said.conditions,
                parameter -> own.contains(parameter) && said.replacesInEveryRun(parameter)),
            one -> one.values().get(0)));
  }

  private int revision() {
    boolean corrected =
        targets.stream()
            .anyMatch(
                target -> target instanceof MeasureTarget measured && measured.wasCorrected());
    // Earlier revisions chose the worst condition on the very seeds that they reported.
    return Math.max(all.scorer == null ? lender.revision() : 1, corrected ? 2 : 1)
        + (said.conditions.isEmpty() ? 0 : 1);
  }

  private List<Target> weightedTargets() {
    Map<String, Target> byName = new TreeMap<>(Targets.ORDER);
    lender.targets().forEach(target -> byName.put(target.name(), target));
    byName.putAll(all.targets);
    all.weights
        .keySet()
        .forEach(
            name -> {
              if (!byName.containsKey(name)) {
                throw new InputException(name + " has a weight but no target.")
                    .about(new StudyKey("weight", name));
              }
            });
    return byName.values().stream()
        .map(target -> target.weighted(all.weights.getOrDefault(target.name(), 1.0)))
        .toList();
  }

  private Map<Quantity, Long> quantities() {
    Limits limits = objective.experiment().limits();
    // A stored plan that does not spell out the room of its kind was run without it.
    Map<Quantity, Long> numbers =
        Quantity.of(
            KindTarget.isRoomOfKind(limits, targets)
                ? (all.purpose == Purpose.STORED ? Limits.NONE : limits)
                : all.purpose == Purpose.COMPARISON ? limits : sort.limits(limits));
    numbers.values().removeIf(limit -> limit == Integer.MAX_VALUE);
    List.of(Quantity.SEED, Quantity.REPEAT, Quantity.BREADTH)
        .forEach(quantity -> numbers.put(quantity, quantity.standard));
    numbers.put(Quantity.STEPS, fillsIn ? objective.experiment().steps() : Quantity.STEPS.standard);
    numbers.putAll(all.quantities);
    if (!user.quantities.containsKey(Quantity.STEPS)) {
      numbers.merge(Quantity.STEPS, (long) user.lastFrame, Math::max);
    }
    return numbers;
  }
}
