package org.hexmorph.search.internal.plan;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Method;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.objective.Definition;
import org.hexmorph.search.internal.space.Condition;
import org.hexmorph.search.internal.space.Region;

/** Refuses plans that cannot work, before they spend anything. */
final class Checks {
  private static final long MAX_POINTS = 1_000_000_000;
  private static final int MAX_CONDITIONS = 64;

  /** A block's outcomes are held in memory until it is whole. */
  private static final int MAX_RUNS_IN_BLOCK = 30_000;

  private Checks() {}

  static void apply(Draft draft, Blueprint plan, List<String> notices) {
    boolean sweep = plan.method() == Method.SWEEP;
    require(
        sweep || !draft.varied.containsKey(Parameter.Z),
        "vary.Z is pointless in a search: any Z from Y up gives the same run.");
    require(
        plan.sweepsList() || !plan.region().varied().isEmpty(),
        "Nothing is varied; add a range, such as vary.w=0.44:0.48:0.01.");
    require(
        plan.axes().size() == (plan.method() == Method.MAP ? 2 : 0),
        "axes takes two measures, and only with the method map.");
    require(
        draft.sobol == draft.quantities.containsKey(Quantity.POINTS),
        "The sample sobol and a number of points go together.");
    require(!draft.sobol || sweep, "The sample sobol is for sweeps only.");
    require(
        !draft.sobol || !plan.region().varied().isEmpty(),
        "The sample sobol needs something to vary.");
    require(
        plan.method() != Method.RANDOM || plan.sets().isEmpty(),
        "The method random starts from nothing; use ga to start from known sets.");
    checkLayers(plan);
    plan.body().ifPresent(body -> checkStart(body, plan));
    checkCensus(plan, notices);
    plan.largest(); // It refuses a space without a valid point.
    if (sweep) {
      checkGrid(draft, plan);
    }
    checkConditions(plan);
    checkInterventions(plan, notices);
  }

  static void require(boolean holds, String sentence) {
    if (!holds) {
      throw new InputException(sentence);
    }
  }

  private static void checkCensus(Blueprint plan, List<String> notices) {
    boolean naming = Definition.namesKinds(plan.objectiveName());
    require(
        naming || plan.method() != Method.CENSUS,
        "A census has its own objective; to look for " + plan.objectiveName() + ", use a search.");
    if (naming || plan.neededMeasures().stream().anyMatch(Kind.LONG_RUN::contains)) {
      require(
          plan.get(Quantity.STEPS) >= Kind.FEWEST_STEPS,
          "Kinds and the measures of the long run take at least %d steps, but steps is %d."
              .formatted(Kind.FEWEST_STEPS, plan.get(Quantity.STEPS)));
      for (Parameter step :
          List.of(Parameter.CUT_STEP, Parameter.ISOLATE_STEP, Parameter.HALVE_STEP)) {
        require(
            plan.regions().anyMatch(region -> region.extreme(step, false) == 0),
            "Kinds and the measures of the long run are for bodies that are left alone; add set.%s=0."
                .formatted(step.label()));
      }
    }
    if (naming
        && plan.targets().isEmpty()
        && plan.method() != Method.CENSUS
        && plan.method() != Method.SWEEP
        && plan.method() != Method.MAP) {
      notices.add(
          "Without a target, any body that lasts meets this objective; 'census' collects every kind.");
    }
  }

  private static void checkStart(Body body, Blueprint plan) {
    require(
        plan.conditions().stream().noneMatch(one -> one.parameter() == Parameter.SIZE)
            && plan.regions()
                .allMatch(
                    region ->
                        region.extreme(Parameter.SIZE, false) == body.size()
                            && region.extreme(Parameter.SIZE, true) == body.size()),
        "The start is for a grid of size " + body.size() + ", so size cannot be another.");
  }

  private static void checkLayers(Blueprint plan) {
    Stream.concat(
            plan.region().varied().keySet().stream(),
            plan.conditions().stream().map(Condition::parameter))
        .filter(Parameter::needsCore)
        .findFirst()
        .ifPresent(
            parameter ->
                require(
                    plan.hasCore(),
                    parameter.label()
                        + " cannot vary, as only a body with a core has it; add set.layers=2."));
    require(
        !plan.neededMeasures().contains(Measure.CORE_CELLS) || plan.hasCore(),
        Measure.CORE_CELLS.label() + " would never be defined: it needs set.layers=2.");
  }

  private static void checkGrid(Draft draft, Blueprint plan) {
    plan.region()
        .varied()
        .forEach(
            (parameter, domain) ->
                require(
                    draft.sobol || domain instanceof Domain.Levels,
                    "vary.%s=%s needs a step (LO:HI:STEP), or the sample sobol."
                        .formatted(parameter.label(), domain)));
    require(
        (draft.sobol ? plan.pointsPerSet() : plan.region().combinations())
                * Math.max(1, plan.sets().size())
            <= MAX_POINTS,
        "The sweep has more than "
            + MAX_POINTS
            + " points; use larger steps, or the sample sobol.");
  }

  private static void checkConditions(Blueprint plan) {
    require(
        plan.runsPerSeed() <= MAX_CONDITIONS,
        "The conditions make more than " + MAX_CONDITIONS + " combinations; list fewer.");
    require(
        plan.runsPerSeed() * plan.get(Quantity.REPEAT) <= MAX_RUNS_IN_BLOCK,
        "repeat times the conditions must be at most " + MAX_RUNS_IN_BLOCK + ".");
    for (Condition condition : plan.conditions()) {
      String name = condition.parameter().label();
      require(
          condition.relative() || !plan.region().varied().containsKey(condition.parameter()),
          "%s is both varied and a condition; for a sloppy value, write across.%s=+-D."
              .formatted(name, name));
    }
    if (!plan.sweepsList()) {
      checkFixedConditions(plan);
    }
    if (plan.method() != Method.SWEEP) {
      for (Parameters set : plan.givenSets()) {
        require(
            plan.canJudge(set),
            "A condition is impossible for the starting set '%s', so it cannot be scored; 'compare' shows which."
                .formatted(set));
      }
    }
  }

  /** What is impossible for the most accommodating point is so for all. */
  private static void checkFixedConditions(Blueprint plan) {
    List<Condition> fixed = plan.conditions().stream().filter(one -> !one.relative()).toList();
    for (List<Double> values : Lists.cartesianProduct(Lists.transform(fixed, Condition::values))) {
      Map<Parameter, Double> point = plan.region().largest().changes();
      for (int i = 0; i < values.size(); i++) {
        point.put(fixed.get(i).parameter(), values.get(i));
      }
      Parameters.of(point);
    }
  }

  private static void checkInterventions(Blueprint plan, List<String> notices) {
    Optional<Definition> objective = Definition.named(plan.objectiveName());
    for (Measure measure :
        Stream.concat(
                objective.flatMap(Definition::evidence).stream(), plan.neededMeasures().stream())
            .toList()) {
      Definition.cause(measure)
          .ifPresent(
              step ->
                  require(
                      plan.regions().anyMatch(region -> canHappen(step, region, plan)),
                      "%s would never be defined: it needs set.%s=N, with N within the %d steps%s."
                          .formatted(
                              measure.label(),
                              step.label(),
                              plan.get(Quantity.STEPS),
                              step == Parameter.CUT_STEP
                                  ? ", and cutRows that reach the body"
                                  : "")));
    }
    objective.ifPresent(known -> notices.addAll(known.notices(plan.region())));
  }

  private static boolean canHappen(Parameter step, Region region, Blueprint plan) {
    if (plan.conditions().stream().anyMatch(condition -> condition.parameter() == step)) {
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
        && (step != Parameter.CUT_STEP
            || plan.body().isPresent()
            || top < region.extreme(Parameter.CUT_ROWS, true));
  }
}
