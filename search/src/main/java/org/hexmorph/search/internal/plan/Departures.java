package org.hexmorph.search.internal.plan;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.draft.Statements;
import org.hexmorph.search.internal.space.Terms;
import org.jspecify.annotations.Nullable;

/** The ways in which a plan departs from the sources of its sets, a sentence each. */
final class Departures {
  private static final StudyKey OBJECTIVE = new StudyKey("objective");
  private static final StudyKey STEPS = new StudyKey(Quantity.STEPS.key);

  private Departures() {}

  /**
   * The values that the user's own replace. A range replaces them only where each set is run as it
   * is.
   */
  static List<String> ofValues(List<GivenSet> sets, Statements said, Plan plan) {
    Terms terms = new Terms(plan.space().terms());
    List<String> notices = new ArrayList<>();
    for (Parameter parameter :
        new TreeSet<>(Sets.union(said.fixed.stated(), said.varied.keySet()))) {
      boolean fixed = !said.varied.containsKey(parameter);
      String value = fixed ? said.fixed.text(parameter) : "the varied values";
      sets.stream()
          .filter(
              set ->
                  (fixed || (!plan.listed().isEmpty() && !said.open.contains(parameter)))
                      && !set.name().isEmpty()
                      && set.stated().has(parameter)
                      && !set.stated().text(parameter).equals(value)
                      && !(parameter.equals(Parameter.FORMULA)
                          && terms.split(set.stated().formula()).base().toString().equals(value)))
          .findFirst()
          .ifPresent(
              set ->
                  notices.add(
                      "%s gives %s=%s, which is replaced by %s%s."
                          .formatted(
                              InputException.quote(set.name()),
                              parameter,
                              set.stated().text(parameter),
                              value,
                              set.labels().isEmpty() ? "" : "; its labels stay as they are")));
    }
    return notices;
  }

  /** A run's file spells out its defaults too, and the objective's experiment replaces those. */
  static Optional<String> ofDefaults(List<GivenSet> sets, Statements said, Plan plan) {
    return Streams.zip(
            sets.stream(),
            plan.listed().stream(),
            (given, listed) -> ofDefaults(given, listed.stated(), said))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> ofDefaults(GivenSet run, Settings filled, Statements said) {
    if (run.steps() == null || run.judged().isKnown()) {
      return Optional.empty();
    }
    Settings replaced =
        filled.only(
            parameter ->
                !said.decides(parameter)
                    && !filled.text(parameter).equals(run.stated().text(parameter)));
    return replaced.stated().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s was run with the defaults, and gets %s here; state a value to keep it."
                .formatted(InputException.quote(run.name()), replaced));
  }

  /** A test that is cut short is easier, or harder, than the objective's own. */
  static Optional<String> ofHorizon(Plan plan) {
    int usual = plan.objective().experiment().steps();
    return plan.scoringGoal()
        .filter(any -> plan.steps() < usual)
        .map(
            goal ->
                "These runs have %d steps, where %s usually judges %d."
                    .formatted(plan.steps(), goal.label(), usual));
  }

  /** The sets of a plan share a drawing, so this says whose it is. */
  static Optional<String> ofDrawing(List<GivenSet> sets, Drawn drawn, Parameters grid) {
    Function<GivenSet, Optional<Body>> cells =
        set -> Optional.ofNullable(set.drawn().get(drawn)).map(drawing -> drawing.apply(grid));
    return sets.stream()
        .filter(set -> set.drawn().containsKey(drawn))
        .findFirst()
        .filter(
            owner ->
                sets.size() > 1 && !sets.stream().map(cells).allMatch(cells.apply(owner)::equals))
        .map(
            owner ->
                "Every set here has the %s of %s."
                    .formatted(drawn.word, InputException.quote(owner.name())));
  }

  /**
   * The first set that is judged otherwise than its source judged it. A single run has no
   * conditions to differ in.
   */
  static Optional<String> ofJudging(List<GivenSet> sets, Plan plan, boolean single) {
    Map<StudyKey, String> here = judging(plan);
    Set<List<?>> seen = new HashSet<>();
    for (GivenSet set : sets) {
      // The rows of a long table are all judged alike.
      if (set.study() != null
          || seen.add(Arrays.asList(set.judged(), set.condition(), set.steps()))) {
        Map<StudyKey, String> there = judging(set, here);
        there.keySet().removeIf(key -> single && key.table().equals("across"));
        List<String> all =
            Stream.concat(differences(there, here), drawings(set.study(), plan)).toList();
        if (!all.isEmpty()) {
          return Optional.of(
              InputException.quote(set.name())
                  + " is not judged as its source judged it: "
                  + String.join(", ", all)
                  + ".");
        }
      }
    }
    return Optional.empty();
  }

  private static Stream<String> differences(
      Map<StudyKey, String> there, Map<StudyKey, String> here) {
    List<StudyKey> keys =
        Sets.union(there.keySet(), here.keySet()).stream()
            .filter(
                key ->
                    !key.table().equals("weight")
                        || (there.containsKey(key) && here.containsKey(key)))
            .filter(key -> !Objects.equals(there.get(key), here.get(key)))
            .toList();
    // Another objective explains every other difference of judging.
    return (keys.contains(OBJECTIVE) ? List.of(OBJECTIVE) : keys)
        .stream()
            .map(
                key ->
                    "%s was %s there and is %s here"
                        .formatted(key, shown(there.get(key)), shown(here.get(key))));
  }

  private static Stream<String> drawings(@Nullable Plan study, Plan plan) {
    return Arrays.stream(Drawn.values())
        .filter(
            drawn ->
                study != null
                    && !Objects.equals(
                        study.experiment().drawings().get(drawn),
                        plan.experiment().drawings().get(drawn)))
        .map(drawn -> "it has another drawing of the " + drawn.word);
  }

  /** The colons and commas of ranges and lists would pass for the sentence's own. */
  private static String shown(@Nullable String value) {
    return value == null
        ? "unset"
        : value.matches(".*[:,].*") ? InputException.quote(value) : value;
  }

  /** What a row does not say is taken to be as it is here. */
  private static Map<StudyKey, String> judging(GivenSet set, Map<StudyKey, String> here) {
    if (set.study() != null) {
      return judging(set.study());
    }
    Map<StudyKey, String> there = new LinkedHashMap<>(here);
    there.putAll(
        Maps.filterValues(
            ImmutableMap.of(
                OBJECTIVE,
                set.judged().name(),
                new StudyKey("condition"),
                set.condition().toString(),
                STEPS,
                Objects.toString(set.steps(), "")),
            value -> !value.isEmpty()));
    return there;
  }

  private static Map<StudyKey, String> judging(Plan plan) {
    Map<StudyKey, String> all =
        new LinkedHashMap<>(
            ImmutableMap.of(
                OBJECTIVE, plan.objectiveName(), STEPS, Integer.toString(plan.steps())));
    all.putAll(Maps.transformValues(PlanKeys.judging(plan), PlanKeys::written));
    Maps.filterValues(Quantity.of(plan.experiment().limits()), limit -> limit < Integer.MAX_VALUE)
        .forEach((quantity, limit) -> all.put(new StudyKey(quantity.key), limit.toString()));
    return all;
  }
}
