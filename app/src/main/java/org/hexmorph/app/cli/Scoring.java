package org.hexmorph.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.app.sources.FormulaInForce;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.sources.StartFile;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.internal.plan.BodyText;
import org.hexmorph.search.internal.plan.Checks;
import org.hexmorph.search.internal.plan.Draft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that say how sets are run and judged, and the one path from them and a source's sets
 * to a run. What the user fixes wins over what a set states, and that over what the objective fills
 * in.
 */
final class Scoring {
  @Option(
      names = "--objective",
      paramLabel = "NAME",
      order = 1,
      description = "What to score (default: that of a SOURCE, or else limbs; census in a census).")
  @Nullable String objective;

  @Option(
      names = "--target",
      paramLabel = "NAME=AIM",
      order = 2,
      description =
          "Aim at a kind, a fate, or a measure's value, LO:HI, LO: or :HI. With an objective, this narrows it.")
  List<String> targets = new ArrayList<>();

  @Option(names = "--set", paramLabel = "NAME=VALUE", order = 10, description = "Fix a parameter.")
  List<String> fixed = new ArrayList<>();

  @Option(names = "--start", paramLabel = "FILE", order = 15, description = StartFile.HELP)
  @Nullable Path start;

  @Option(
      names = "--walls",
      paramLabel = "FILE",
      order = 16,
      description = "Cells that can never live, in any file that --start takes.")
  @Nullable Path walls;

  /** One run, which is never given up, and the plan whose objective judges it. */
  record Single(Trial trial, Plan plan) {}

  /** The formula, if the options set one. */
  Settings formula() {
    return Settings.formulaAmong(Lists.transform(fixed, Assignment::parse));
  }

  /**
   * @param own the parameters of the formula that is in force unless the options set one
   */
  Settings fixedValues(Collection<Parameter> own) {
    return Settings.read(Lists.transform(fixed, Assignment::parse), own);
  }

  /** A reader of sets that are judged together, under the formula that they will run with. */
  Sources sources(List<String> named, Settings formula, Settings preset, Consumer<String> notices) {
    return new Sources(
        notices,
        first -> {
          Optional<Plan> study = Sources.firstStudy(named);
          Optional<Goal> goal =
              first.isPresent()
                  ? goal(study, first.get())
                  : objective != null ? namedGoal() : study.flatMap(Plan::goal);
          return new FormulaInForce(formula, preset.over(settingsOf(goal)));
        });
  }

  /** The same for sets that are each run alone. */
  Sources singleSources(Settings formula, Consumer<String> notices) {
    return new Sources(notices, first -> new FormulaInForce(formula, settingsOf(namedGoal())));
  }

  private Optional<Goal> namedGoal() {
    return Optional.ofNullable(objective)
        .filter(name -> !name.startsWith(Draft.JAVA))
        .map(Goal::named);
  }

  private static Settings settingsOf(Optional<Goal> goal) {
    return goal.map(one -> one.objective().experiment().settings()).orElse(Settings.NONE);
  }

  @Nullable Path fileOf(Drawn drawn) {
    return drawn == Drawn.START ? start : walls;
  }

  /** The files that its options name, which no output may replace. */
  List<Path> files() {
    return Stream.of(start, walls).filter(Objects::nonNull).toList();
  }

  /**
   * The objective that judges sets: the user's, that of the first study among the sources, or the
   * one that the first set has or suggests. Empty leaves it to the targets.
   */
  Optional<Goal> goal(Optional<Plan> study, GivenSet first) {
    return goal(study, first, Settings.NONE);
  }

  private Optional<Goal> goal(Optional<Plan> study, GivenSet first, Settings above) {
    if (objective != null) {
      return namedGoal();
    }
    return study
        .flatMap(Plan::goal)
        .or(
            () ->
                targets.isEmpty()
                    ? first
                        .goal()
                        .filter(goal -> goal != Goal.CUSTOM)
                        .or(
                            () ->
                                Optional.of(
                                    Goal.suggestedBy(
                                        above.over(
                                            fixedValues(above.over(first.stated()).own())
                                                .over(first.stated())))))
                    : Optional.empty());
  }

  /** What a set states to that objective. */
  Settings stated(GivenSet set, Optional<Goal> goal) {
    return set.statedTo(goal, objective != null);
  }

  /** Takes over the judging of a study, unless the user names another objective. */
  void inherit(Optional<Plan> study, Optional<Goal> goal, PlanBuilder plan) {
    goal.ifPresent(plan::objective);
    study
        .filter(any -> objective == null)
        .ifPresent(
            stored -> {
              Judging.rules(stored).forEach(plan::put);
              Maps.filterValues(Judging.ownLimits(stored), Judging::isLimit).forEach(plan::put);
            });
  }

  void putInto(PlanBuilder plan) {
    if (objective != null) {
      plan.put("objective", objective);
    }
    putAll(plan, "set", fixed);
    putAll(plan, "target", targets);
  }

  /**
   * Gives a plan the user's start and walls, or else the first that any of its sets brings. The
   * sets of a plan share them, so it says whose they are.
   */
  void draw(PlanBuilder plan, List<GivenSet> sets, Consumer<String> notices) {
    for (Drawn drawn : Drawn.values()) {
      Path file = fileOf(drawn);
      Optional<GivenSet> owner =
          sets.stream().filter(set -> set.drawn().containsKey(drawn)).findFirst();
      if (file == null && owner.isEmpty()) {
        continue;
      }
      // A drawing must fit the smallest grid, if there are several.
      Plan draft = plan.buildUnchecked();
      Parameters grid =
          Settings.NONE
              .with(Parameter.SIZE, Checks.lowest(draft, Parameter.SIZE))
              .with(Parameter.LAYERS, draft.largest().get(Parameter.LAYERS))
              .complete();
      Body cells =
          file != null
              ? StartFile.read(file, grid, drawn)
              : requireNonNull(owner.orElseThrow().drawn().get(drawn)).apply(grid);
      plan.put(drawn.key, BodyText.of(cells));
      if (file == null
          && sets.stream()
              .anyMatch(
                  set ->
                      !set.drawn().containsKey(drawn)
                          || !cells.equals(requireNonNull(set.drawn().get(drawn)).apply(grid)))) {
        notices.accept(
            "Every set here has the %s of %s."
                .formatted(drawn.word, InputException.quote(owner.orElseThrow().name())));
      }
    }
  }

  /**
   * The plan that runs exactly these sets, and gives up where their study did, or a search would.
   */
  Plan listing(List<GivenSet> sets, Consumer<PlanBuilder> more, Consumer<String> notices) {
    Optional<Plan> study = sets.stream().map(GivenSet::study).filter(Objects::nonNull).findFirst();
    Optional<Goal> goal = goal(study, sets.get(0));
    PlanBuilder builder = Plan.builder().method(Method.SWEEP);
    inherit(study, goal, builder);
    putInto(builder);
    more.accept(builder);
    sets.forEach(set -> builder.from(stated(set, goal), Map.of()));
    draw(builder, sets, notices);
    Judging.limits(builder.buildUnchecked().objective().experiment().limits())
        .forEach(builder::put);
    study
        .filter(any -> objective == null)
        .ifPresent(stored -> Judging.ownLimits(stored).forEach(builder::put));
    return builder.build();
  }

  /**
   * The run of one set, under its row's condition. It is the objective's experiment if the user
   * names an objective, or wants a score and gives no steps. Otherwise nothing is filled in, and it
   * has its own steps or 400.
   *
   * @param request values that win even over the options, given the parameters of the formula
   * @param own drawings that do so
   */
  Single single(
      GivenSet given,
      Function<List<Parameter>, Settings> request,
      Map<Drawn, Function<Parameters, Body>> own,
      long seed,
      OptionalInt steps,
      boolean forItsScore) {
    GivenSet set = given.underCondition();
    Optional<Plan> study = Optional.ofNullable(set.study());
    FormulaInForce formula = new FormulaInForce(formula(), settingsOf(namedGoal()));
    Settings above = request.apply(formula.own(set.stated()));
    Optional<Goal> goal = goal(study, set, above);
    boolean asked =
        objective != null
            || goal.isEmpty()
            || (forItsScore && steps.isEmpty() && set.steps() == null);
    Settings fixedValues = fixedValues(formula.own(above.over(set.stated())));
    Settings stated = above.over(fixedValues.over(asked ? stated(set, goal) : set.stated()));
    PlanBuilder builder = Plan.builder().method(Method.SWEEP);
    inherit(study, goal, builder);
    putAll(builder, "target", targets);
    Plan plan =
        builder.from(asked ? stated : stated.complete().spelledOut(), Map.of()).buildUnchecked();
    Parameters parameters = plan.givenSets().get(0);
    Integer usual = objective == null ? set.steps() : null;
    Experiment experiment =
        Experiment.of(
            "",
            steps.orElse(
                usual != null
                    ? usual
                    : asked ? plan.steps() : Goal.LIMBS.objective().experiment().steps()));
    for (Drawn drawn : Drawn.values()) {
      Path file = fileOf(drawn);
      Function<Parameters, Body> cells =
          own.getOrDefault(
              drawn,
              file != null ? grid -> StartFile.read(file, grid, drawn) : set.drawn().get(drawn));
      experiment = cells == null ? experiment : experiment.with(drawn, cells.apply(parameters));
    }
    experiment.requireOpenStart(parameters);
    return new Single(new Trial(parameters, experiment, seed), plan);
  }

  static void putAll(PlanBuilder plan, String table, List<String> assignments) {
    assignments.stream()
        .map(Assignment::parse)
        .forEach(one -> plan.put(table + "." + one.name(), one.value()));
  }
}
