package org.hexmorph.search.internal.draft;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.objective.Objectives;
import org.jspecify.annotations.Nullable;

/**
 * A parameter set from any source, with whatever else that source knows.
 *
 * @param name by which the user knows it
 * @param stated what the source gives, and does not just leave at the default or spell out for
 *     form's sake
 * @param seed is read only by whoever replays it, as a table of sets may have anything there
 * @param drawn how to get its drawings, for a grid and a number of layers
 * @param condition what its row's figures were made under, beyond what it states
 * @param endedUncut whether its run was given up in place of a halving
 * @param study the plan of the study that it comes from
 */
public record GivenSet(
    String name,
    Settings stated,
    Map<String, String> labels,
    LongSupplier seed,
    @Nullable Integer steps,
    Map<Drawn, Function<Parameters, Body>> drawn,
    Judged judged,
    Condition.Case condition,
    boolean endedUncut,
    @Nullable Plan study) {
  public static GivenSet bare(String name, Settings stated, LongSupplier seed) {
    return new GivenSet(
        name,
        stated,
        Map.of(),
        seed,
        null,
        Map.of(),
        Judged.NEVER,
        Condition.Case.NONE,
        /* endedUncut= */ false,
        null);
  }

  /** A preset comes with a seed that shows what it is named for. */
  public static GivenSet of(String name, Preset preset) {
    return bare(name, preset.settings(), preset::typicalSeed);
  }

  /** The set as the runs of its row were made. */
  public GivenSet underCondition() {
    return new GivenSet(
        name,
        condition.applyTo(stated),
        labels,
        seed,
        steps,
        drawn,
        judged,
        Condition.Case.NONE,
        endedUncut,
        study);
  }

  public GivenSet judgedBy(Judged other) {
    return new GivenSet(
        name, stated, labels, seed, steps, drawn, other, condition, endedUncut, study);
  }

  /** A row of ours from whose table some columns were taken out has those from its objective. */
  public GivenSet lacking(Predicate<Parameter> absent) {
    Settings lent =
        goal().map(own -> Objectives.of(own).experiment().settings()).orElse(Settings.NONE);
    return new GivenSet(
        name,
        stated.over(lent.only(absent)),
        labels,
        seed,
        steps,
        drawn,
        judged,
        condition,
        endedUncut,
        study);
  }

  public boolean isPreset() {
    return name.isEmpty()
        || Arrays.stream(Preset.values()).anyMatch(preset -> preset.label().equalsIgnoreCase(name));
  }

  /** The built-in objective that gave it its experiment. */
  public Optional<Goal> goal() {
    return judged.goal();
  }

  /**
   * What it states to an objective. To its own it states everything, defaults too. For another that
   * the user asks for, it leaves behind the experiment that its own gave it.
   */
  public Settings statedTo(Optional<Goal> judge, boolean askedFor) {
    if (!judged.isKnown()) {
      return stated;
    }
    if (judge.equals(goal())) {
      // A column may hold a value for the formula that replaces its own.
      return stated.only(stated::isForeign).over(stated.withoutForeign().complete().spelledOut());
    }
    Settings given =
        goal()
            .filter(any -> askedFor)
            .map(own -> Objectives.of(own).experiment().settings())
            .orElse(Settings.NONE);
    return stated.only(
        parameter ->
            parameter.group().compareTo(Parameter.Group.GRID) < 0
                || !given.has(parameter)
                || given.get(parameter) != stated.get(parameter));
  }

  /** The seed that the user has typed, or else its own, or else 1. */
  public long seedUnless(@Nullable String typed) {
    return typed == null ? seed.getAsLong() : Decimals.seed(typed);
  }

  /** A source's seed as it is written, if it has one. */
  public static LongSupplier seedOf(@Nullable String written) {
    return () -> written == null ? 1 : Decimals.seed(written);
  }
}
