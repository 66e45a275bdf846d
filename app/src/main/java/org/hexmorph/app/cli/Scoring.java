package org.hexmorph.app.cli;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how sets are run and judged, which most commands share. */
final class Scoring {

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      order = 1,
      description = "What to score (default: that of a SOURCE, or else limbs; census in a census).")
  @Nullable String objective;

  @Option(
      names = "--target",
      paramLabel = "MEASURE=AIM",
      order = 2,
      description = "Aim at a value, LO:HI, LO: or :HI. With an objective, this narrows it.")
  List<String> targets = new ArrayList<>();

  @Option(names = "--set", paramLabel = "NAME=VALUE", order = 10, description = "Fix a parameter.")
  List<String> fixed = new ArrayList<>();

  /**
   * Takes over the judging of the first study among the sets, or the objective that the first
   * suggests.
   */
  void inherit(List<GivenSet> sets, PlanBuilder plan) {
    // A body goes with its sets, whatever judges them.
    firstStudy(sets)
        .map(first -> first.settings().get("body"))
        .ifPresent(body -> plan.put("body", body));
    Optional<Plan> study = model(sets);
    if (study.isPresent()) {
      Judging.rules(study.get().settings()).forEach(plan::put);
      Maps.filterValues(Judging.ownLimits(study.get()), Judging::isLimit).forEach(plan::put);
    } else if (objective == null && !sets.isEmpty() && targets.isEmpty()) {
      plan.objective(GivenSet.goalOf(sets.get(0).parameters()));
    }
  }

  private Optional<Plan> model(List<GivenSet> sets) {
    return firstStudy(sets)
        .filter(
            stored ->
                objective == null
                    && !stored.settings().getOrDefault("objective", "").contains(":"));
  }

  private static Optional<Plan> firstStudy(List<GivenSet> sets) {
    return sets.stream().map(GivenSet::study).filter(Objects::nonNull).findFirst();
  }

  /** A plan that is wanted only for its objective, and so holds no set to what the targets need. */
  Plan objectiveAlone() {
    PlanBuilder plan =
        Plan.builder()
            .set(Parameter.CUT_STEP, 200)
            .set(Parameter.ISOLATE_STEP, 1)
            .set(Parameter.HALVE_STEP, 1);
    if (objective != null) {
      plan.put("objective", objective);
    }
    putAll(plan, "target", targets);
    return plan.build();
  }

  Map<Parameter, Double> fixedValues() {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (Assignment setting : Lists.transform(fixed, Assignment::parse)) {
      Parameter parameter = Parameter.named(setting.name());
      values.put(parameter, parameter.parse(setting.value()));
    }
    return values;
  }

  void putInto(PlanBuilder plan) {
    if (objective != null) {
      plan.put("objective", objective);
    }
    putAll(plan, "set", fixed);
    putAll(plan, "target", targets);
  }

  /**
   * The plan that runs exactly these sets, and gives up where their study did, or a search would.
   */
  Plan listing(List<GivenSet> sets, Consumer<PlanBuilder> more) {
    return inFlags(
        () -> {
          PlanBuilder builder = Plan.builder().method(Method.SWEEP);
          inherit(sets, builder);
          putInto(builder);
          more.accept(builder);
          sets.forEach(set -> builder.from(set.judgedBy(objective)));
          Judging.limits(builder.build().objective().limits()).forEach(builder::put);
          model(sets).ifPresent(study -> Judging.ownLimits(study).forEach(builder::put));
          return builder.build();
        });
  }

  /** A set with the changes of {@code --set}, and the trial that {@code --objective} asks for. */
  Parameters apply(GivenSet set) {
    if (objective != null) {
      return listing(List.of(set), plan -> {}).givenSets().get(0);
    }
    Map<Parameter, Double> values = set.parameters().changes();
    values.putAll(fixedValues());
    return Parameters.of(values);
  }

  /** The steps for which a set runs unless the user says otherwise. */
  int steps(GivenSet set) {
    Integer own = set.steps();
    return objective == null && own != null
        ? own
        : Plan.builder()
            .put(
                "objective",
                objective == null || objective.equalsIgnoreCase(Goal.CUSTOM.label())
                    ? Goal.LIMBS.label()
                    : objective)
            .build()
            .steps();
  }

  static void putAll(PlanBuilder plan, String table, List<String> assignments) {
    assignments.stream()
        .map(Assignment::parse)
        .forEach(one -> plan.put(table + "." + one.name(), one.value()));
  }

  /** The library names keys, but this user typed flags. */
  static String inFlags(String sentence) {
    return sentence.matches("(?s).*, line \\d+: .*")
        ? sentence
        : sentence
            .replaceAll("(?<![\\w./'-])(vary|set|target|across)\\.(?=[A-Za-z]+[ =])", "--$1 ")
            .replaceAll("[Tt]he sample sobol", "--sample sobol")
            .replace("a number of points", "--points")
            .replace(
                "start from its sets in another folder",
                "start from its sets with --from and another --out")
            .replace("choose another folder", "choose another --out");
  }

  static <T> T inFlags(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new InputException(inFlags(String.valueOf(e.getMessage())), e);
    }
  }
}
