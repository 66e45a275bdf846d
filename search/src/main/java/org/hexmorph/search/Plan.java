package org.hexmorph.search;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.plan.Blueprint;
import org.hexmorph.search.internal.plan.Quantity;
import org.hexmorph.search.internal.space.Condition;

/** Everything that decides a study's results. How long it runs, and where, is not part of it. */
public final class Plan {
  final Blueprint blueprint;
  private final Space space;
  private final Map<String, String> settings;
  private final List<String> notices;

  Plan(Blueprint blueprint, List<String> notices) {
    this.blueprint = blueprint;
    space = new Space(blueprint);
    this.notices = notices.stream().distinct().toList();
    settings = Collections.unmodifiableMap(blueprint.settings());
  }

  public static PlanBuilder builder() {
    return new PlanBuilder();
  }

  public Method method() {
    return blueprint.method();
  }

  /** The objective. In a stored study that was scored by Java code, it gives NaN. */
  public Objective objective() {
    return blueprint.objective();
  }

  public Space space() {
    return space;
  }

  /** The two axes of a map, and none otherwise. */
  public List<Axis> axes() {
    return blueprint.axes();
  }

  public int steps() {
    return (int) blueprint.get(Quantity.STEPS);
  }

  /** The run of one parameter set on one seed, as this study makes it. */
  public Trial trial(Parameters parameters, long seed) {
    return blueprint.trial(parameters, seed);
  }

  /** The same for a stored result, of which a census may have had only a short glance. */
  public Trial trial(Result result, Parameters parameters, long seed) {
    int seeds = result.summary().seeds();
    return blueprint.trial(
        parameters, seed, result.runs() - seeds * blueprint.runsPerSeed(), seeds);
  }

  /**
   * A set under each of the conditions that it is judged across, by their names, without those that
   * are impossible for it. If there are no conditions, that is the set itself, under an empty name.
   */
  public Map<String, Parameters> underConditions(Parameters set) {
    return blueprint.underConditions(set);
  }

  /**
   * The names of the conditions whose values cannot go with a set's, so that it cannot be scored.
   */
  public List<String> impossibleConditions(Parameters set) {
    return List.copyOf(
        Maps.filterValues(Condition.applyAll(blueprint.conditions(), set), Optional::isEmpty)
            .keySet());
  }

  /**
   * The sets given to {@link PlanBuilder#from}, as this study runs them. They are made as they are
   * read.
   */
  public List<Parameters> givenSets() {
    return blueprint.givenSets();
  }

  /** The user's own columns of the result with an id, in a sweep of a list. */
  public Map<String, String> labels(long id) {
    return blueprint.sweepsList() ? blueprint.listed(id).labels() : Map.of();
  }

  /** The runs that finish a sweep, were all its points valid. A search has no end. */
  public OptionalLong totalRuns() {
    int seeds = (int) blueprint.get(Quantity.REPEAT);
    return method() == Method.SWEEP
        ? OptionalLong.of(
            blueprint.points() * (seeds + blueprint.choosingSeeds(seeds)) * blueprint.runsPerSeed())
        : OptionalLong.empty();
  }

  /** The plan with every default resolved, in the keys that {@link PlanBuilder#put} reads. */
  public Map<String, String> settings() {
    return settings;
  }

  /** What is allowed, but may not be what was meant. */
  public List<String> notices() {
    return notices;
  }
}
