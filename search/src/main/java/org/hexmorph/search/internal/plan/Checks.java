package org.hexmorph.search.internal.plan;

import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.draft.BodyText;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.objective.BuiltInObjective;
import org.hexmorph.search.internal.objective.KindTarget;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.sort.Sorts;

/** Refuses plans that cannot work, before they spend anything. */
public final class Checks {

  private static final int MAX_CONDITIONS = 64;

  /** It must fit in a study file. */
  private static final int LONGEST_DRAWING = 500_000;

  /** A block's outcomes are held in memory until it is whole. */
  private static final int MAX_RUNS_IN_BLOCK = 30_000;

  private Checks() {}

  public static void apply(Draft draft, Plan plan) {
    if (draft.purpose == Draft.Purpose.STORED) {
      return;
    }
    plan.experiment().drawings().forEach((drawn, cells) -> checkGridOf(drawn, cells, plan));
    if (draft.purpose.isRun()) {
      plan.experiment().requireOpenStart(plan.givenSets().get(0));
      return;
    }
    require(
        Boolean.TRUE.equals(draft.sobol) == draft.quantities.containsKey(Quantity.POINTS),
        "A Sobol sample and a number of ",
        new StudyKey("points"),
        " go together.");
    require(
        plan.givenSets().size() <= Origin.MAX_SETS,
        "A study takes at most " + Origin.MAX_SETS + " listed sets; split the list.");
    require(
        !plan.listed().isEmpty() || !plan.space().varied().isEmpty(),
        plan.space().terms().isEmpty()
            ? "Nothing is varied; add a range, such as "
            : "Nothing but the terms is varied, so the rule without them could not be tuned as a control; start from the set instead, or add a range, such as ",
        new StudyKey("vary", "w"),
        "=0.44:0.48:0.01.");
    checkLayers(plan);
    evidence(plan).forEach(measure -> checkOccasion(measure, plan));
    plan.largest(); // It refuses a space without a valid point.
    checkColumns(plan);
    for (Body cells : plan.experiment().drawings().values()) {
      require(
          BodyText.of(cells).length() <= LONGEST_DRAWING,
          "The drawing is too ragged for a study to keep: it may have about 40,000 stretches of cells.");
      plan.experiment()
          .requireOpenStart(
              smallestGrid(plan)
                  .with(Parameter.RADIUS, Math.max(0, lowest(plan, Parameter.RADIUS))));
    }
    checkConditions(plan);
    Sorts.of(plan).check(plan);
  }

  /** A drawing must fit this, and have a core if any run may. */
  static Parameters smallestGrid(Plan plan) {
    return Settings.NONE
        .with(Parameter.SIZE, lowest(plan, Parameter.SIZE))
        .with(Parameter.LAYERS, plan.hasCore() ? 2 : 1)
        .complete();
  }

  private static void checkOccasion(Measure measure, Plan plan) {
    Occasion occasion = measure.occasion();
    require(
        plan.steps() >= occasion.fewestSteps,
        (occasion == Occasion.TRAVEL
                ? "Travel takes at least %d steps to measure, but steps is %d."
                : "Kinds and the measures of the long run take at least %d steps, but steps is %d.")
            .formatted(occasion.fewestSteps, plan.steps()));
    for (Parameter step : Occasion.causes()) {
      require(
          occasion != Occasion.LONG_RUN
              || plan.spaces().anyMatch(space -> space.extreme(step, false) == 0),
          "Kinds and the measures of the long run are for bodies that are left alone; add ",
          new StudyKey("set", step.label()),
          "=0.");
    }
    String undefined = measure.label() + " would never be defined: it needs ";
    require(
        occasion != Occasion.TWO_LAYERS || plan.hasCore(),
        undefined,
        new StudyKey("set", "layers"),
        "=2.");
    occasion
        .cause()
        .filter(step -> lowest(plan, step) > plan.steps())
        .ifPresent(
            step -> {
              throw new InputException(
                      "%s is %d, after the last step, so there would be nothing to judge; lower it, or raise the steps from %d."
                          .formatted(step, lowest(plan, step), plan.steps()))
                  .about(
                      plan.steps() < plan.objective().experiment().steps()
                          ? new StudyKey(Quantity.STEPS.key)
                          : new StudyKey("set", step.label()));
            });
    occasion
        .cause()
        .ifPresent(
            step ->
                require(
                    plan.spaces().anyMatch(region -> canHappen(step, region, plan)),
                    undefined,
                    new StudyKey("set", step.label()),
                    "=N, with N within the %d steps%s."
                        .formatted(
                            plan.steps(),
                            occasion == Occasion.CUT ? ", and cutRows that reach the body" : "")));
  }

  /** The measures that a plan's objective, targets, aims and axes go by. */
  private static List<Measure> evidence(Plan plan) {
    return Streams.concat(
            Objectives.of(plan).flatMap(BuiltInObjective::evidence).stream(),
            plan.neededMeasures().stream(),
            plan.targets().stream().filter(KindTarget.class::isInstance).map(kind -> Kind.EVIDENCE))
        .toList();
  }

  private static void checkGridOf(Drawn drawn, Body body, Plan plan) {
    String what = "The drawing of the " + drawn.word + " is";
    List<Integer> sizes = values(plan, Parameter.SIZE).boxed().toList();
    require(
        sizes.equals(List.of(body.size())),
        sizes.size() == 1
            ? "%s for a grid of size %d, so size cannot be %d."
                .formatted(what, body.size(), sizes.get(0))
            : "%s for one size of grid, but size goes from %d to %d; make a study for each."
                .formatted(what, sizes.get(0), sizes.get(sizes.size() - 1)));
  }

  /** The lowest value that a whole parameter takes anywhere in a plan. */
  private static int lowest(Plan plan, Parameter parameter) {
    return values(plan, parameter).min().orElseThrow();
  }

  /** The ends of a whole parameter's range in each space and under each condition, ascending. */
  private static IntStream values(Plan plan, Parameter parameter) {
    Optional<Condition> condition =
        plan.conditions().stream().filter(one -> one.parameter().equals(parameter)).findFirst();
    return plan.spaces()
        .flatMap(
            space -> Stream.of(space.extreme(parameter, false), space.extreme(parameter, true)))
        .flatMap(
            end ->
                condition
                    .map(
                        one ->
                            one.values().stream()
                                .map(value -> one.relative() ? end + value : value))
                    .orElse(Stream.of(end)))
        .mapToInt(Double::intValue)
        .distinct()
        .sorted();
  }

  /** SQL ignores the case of a column's name. */
  private static void checkColumns(Plan plan) {
    Map<String, Parameter> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Parameter parameter : plan.space().varied().keySet()) {
      Parameter twin = columns.put(parameter.label(), parameter);
      require(
          twin == null,
          "A study cannot vary both %s and %s, as its database could not tell their columns apart; give %s another name in the formula, or fix one of them."
              .formatted(twin, parameter, parameter));
    }
  }

  /** Whether a run is long enough, and has the intervention, that a plan's objective goes by. */
  public static boolean showsEvidence(Plan plan, Trial trial) {
    return evidence(plan).stream()
        .allMatch(measure -> measure.occasion().arises(trial.parameters(), trial.steps()));
  }

  private static void checkLayers(Plan plan) {
    Stream.concat(
            plan.space().varied().keySet().stream(),
            plan.conditions().stream().map(Condition::parameter))
        .filter(parameter -> parameter.group() == Parameter.Group.CORE)
        .findFirst()
        .ifPresent(
            parameter ->
                require(
                    plan.hasCore(),
                    parameter.label() + " cannot vary, as only a body with a core has it; add ",
                    new StudyKey("set", "layers"),
                    "=2."));
  }

  private static void checkConditions(Plan plan) {
    require(
        plan.runsPerSeed() <= MAX_CONDITIONS,
        "The conditions make more than " + MAX_CONDITIONS + " combinations; list fewer.");
    require(
        plan.runsPerSeed() * plan.get(Quantity.REPEAT) <= MAX_RUNS_IN_BLOCK,
        "repeat times the conditions must be at most " + MAX_RUNS_IN_BLOCK + ".");
    for (Condition condition : plan.conditions()) {
      String name = condition.parameter().label();
      require(
          !condition.parameter().equals(Parameter.FORMULA) || plan.space().terms().isEmpty(),
          "",
          new StudyKey("across", "formula"),
          " would replace each set's formula, terms and all; make a study for each formula.");
      require(
          condition.relative() || !plan.space().varied().containsKey(condition.parameter()),
          name + " is both varied and a condition; for a sloppy value, write ",
          new StudyKey("across", name),
          "=+-D.");
    }
    if (plan.listed().isEmpty()) {
      checkFixedConditions(plan);
    }
  }

  /** What is impossible for the most accommodating point is so for all. */
  private static void checkFixedConditions(Plan plan) {
    List<Condition> fixed = plan.conditions().stream().filter(one -> !one.relative()).toList();
    for (List<Double> values : Lists.cartesianProduct(Lists.transform(fixed, Condition::values))) {
      Map<Parameter, Double> point = new TreeMap<>();
      for (int i = 0; i < values.size(); i++) {
        point.put(fixed.get(i).parameter(), values.get(i));
      }
      new Space(plan.space().largest().changes(), Map.of()).at(point);
    }
  }

  private static boolean canHappen(Parameter step, Space region, Plan plan) {
    if (plan.conditions().stream().anyMatch(condition -> condition.parameter().equals(step))) {
      return true;
    }
    double last = Math.min(region.extreme(step, true), (double) plan.get(Quantity.STEPS));
    // A body grows by at most one row in a step.
    double top =
        region.extreme(Parameter.SIZE, false) / 2
            - region.extreme(Parameter.RADIUS, true)
            - (last - 1);
    return last > 0
        && region.extreme(step, false) <= last
        && (!step.equals(Parameter.CUT_STEP)
            || !plan.experiment().startsFromDisc()
            || top < region.extreme(Parameter.CUT_ROWS, true));
  }
}
