package org.hexmorph.search.internal.plan;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.objective.BuiltInObjective;
import org.hexmorph.search.internal.objective.KindTarget;
import org.hexmorph.search.internal.space.Condition;

/** Refuses plans that cannot work, before they spend anything. */
public final class Checks {
  private static final long MAX_POINTS = 1_000_000_000;
  private static final int MAX_CONDITIONS = 64;
  private static final int POINTS_TRIED = 5000;

  /** A block's outcomes are held in memory until it is whole. */
  private static final int MAX_RUNS_IN_BLOCK = 30_000;

  private Checks() {}

  static void apply(Draft draft, Plan plan) {
    boolean sweep = plan.sort().isExhaustive();
    require(
        sweep || !draft.statements().varied.containsKey(Parameter.Z),
        "",
        "vary.Z",
        " is pointless in a search: any Z from Y up gives the same run.");
    require(
        plan.sweepsList() || !plan.space().varied().isEmpty(),
        "Nothing is varied; add a range, such as ",
        "vary.w",
        "=0.44:0.48:0.01.");
    require(
        plan.axes().size() == (plan.method() == Method.MAP ? 2 : 0),
        "axes takes two measures, and only with the method map.");
    require(
        draft.sobol == draft.quantities.containsKey(Quantity.POINTS),
        "A Sobol sample and a number of ",
        "points",
        " go together.");
    require(!draft.sobol || sweep, "A Sobol sample is for sweeps only.");
    require(
        !draft.sobol || !plan.space().varied().isEmpty(),
        "A Sobol sample needs something to vary.");
    require(
        plan.method() != Method.RANDOM || plan.sets().isEmpty(),
        "The method random starts from nothing; use ga to start from known sets.");
    checkLayers(plan);
    plan.experiment().drawings().forEach((drawn, cells) -> checkGridOf(drawn, cells, plan));
    require(
        plan.sort().ownGoal().isEmpty() || plan.namesKinds(),
        "A census has its own objective; to look for " + plan.objectiveName() + ", use a search.");
    evidence(plan).forEach(measure -> checkOccasion(measure, plan));
    plan.largest(); // It refuses a space without a valid point.
    checkColumns(plan);
    if (!plan.experiment().drawings().isEmpty()) {
      requireOpenStart(plan);
    }
    if (sweep) {
      checkGrid(draft, plan);
    }
    checkAims(plan);
    checkConditions(plan);
  }

  private static void require(boolean holds, String before, String key, String after) {
    if (!holds) {
      throw InputException.naming(before, key, after);
    }
  }

  private static void checkAims(Plan plan) {
    require(
        plan.aims().isEmpty() || plan.method() == Method.GA,
        "A front is searched for by the method ga alone.");
    require(
        plan.aims().size() <= Aim.MOST,
        "A front takes at most " + Aim.MOST + " aims beside success.");
    require(
        plan.aims().stream().map(Aim::name).distinct().count() == plan.aims().size(),
        "An aim is given twice.");
    for (Aim aim : plan.aims()) {
      if (aim.measure().isEmpty()
          && !plan.space().varied().containsKey(Parameter.inFormula(aim.name()))) {
        throw plan.parameters().contains(Parameter.inFormula(aim.name()))
            ? new InputException(aim.name() + " is an aim, so it must be varied.")
            : InputException.unknown(
                "aim",
                aim.name(),
                Stream.concat(
                        plan.space().varied().keySet().stream().map(Parameter::label),
                        Arrays.stream(Measure.values()).map(Measure::label))
                    .toList());
      }
    }
  }

  static void require(boolean holds, String sentence) {
    if (!holds) {
      throw new InputException(sentence);
    }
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
          "set." + step,
          "=0.");
    }
    String undefined = measure.label() + " would never be defined: it needs ";
    require(occasion != Occasion.TWO_LAYERS || plan.hasCore(), undefined, "set.layers", "=2.");
    occasion
        .cause()
        .ifPresent(
            step ->
                require(
                    plan.spaces().anyMatch(region -> canHappen(step, region, plan)),
                    undefined,
                    "set." + step,
                    "=N, with N within the %d steps%s."
                        .formatted(
                            plan.steps(),
                            occasion == Occasion.CUT ? ", and cutRows that reach the body" : "")));
  }

  /** The measures that a plan's objective, targets, aims and axes go by. */
  private static List<Measure> evidence(Plan plan) {
    return Streams.concat(
            plan.builtIn().flatMap(BuiltInObjective::evidence).stream(),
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
  public static int lowest(Plan plan, Parameter parameter) {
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

  private static void requireOpenStart(Plan plan) {
    plan.experiment()
        .requireOpenStart(
            Settings.NONE
                .with(Parameter.SIZE, lowest(plan, Parameter.SIZE))
                .with(Parameter.RADIUS, Math.max(0, lowest(plan, Parameter.RADIUS)))
                .complete());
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
                    "set.layers",
                    "=2."));
  }

  private static void checkGrid(Draft draft, Plan plan) {
    plan.space()
        .varied()
        .forEach(
            (parameter, domain) ->
                require(
                    draft.sobol || domain instanceof Domain.Levels,
                    "",
                    "vary." + parameter,
                    "=" + domain + " needs a step (LO:HI:STEP), or a Sobol sample."));
    require(
        (draft.sobol ? plan.pointsPerSet() : plan.space().combinations())
                * Math.max(1, plan.sets().size())
            <= MAX_POINTS,
        "The sweep has more than " + MAX_POINTS + " points; use larger steps, or a Sobol sample.");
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
      if (condition.parameter().group() == Parameter.Group.OWN
          && !plan.parameters().contains(condition.parameter())) {
        throw Parameter.unknown(name, plan.space().fixed().own());
      }
      require(
          condition.relative() || !plan.space().varied().containsKey(condition.parameter()),
          name + " is both varied and a condition; for a sloppy value, write ",
          "across." + name,
          "=+-D.");
    }
    if (!plan.sweepsList()) {
      checkFixedConditions(plan);
    }
    if (!plan.sort().isExhaustive()) {
      for (Parameters set : plan.givenSets()) {
        require(
            plan.canJudge(set),
            "A condition is impossible for the starting set '%s', so it cannot be scored; 'compare' shows which."
                .formatted(set));
      }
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
      plan.space().largest().changes().with(point).complete();
    }
  }

  /** A sweep would skip every point, and leave an empty study. */
  public static void requireAnyPoint(Plan plan) {
    Random random = new Random(1);
    List<String> impossible = List.of();
    int varied = plan.space().varied().size();
    for (int draw = 0;
        !plan.conditions().isEmpty() && draw < Math.max(POINTS_TRIED, plan.sets().size());
        draw++) {
      try {
        long id = 1 + draw % Math.max(1, plan.sets().size()) * plan.pointsPerSet();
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
            || plan.experiment().drawings().containsKey(Drawn.START)
            || top < region.extreme(Parameter.CUT_ROWS, true));
  }
}
