package org.hexmorph.search;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.internal.plan.BodyText;
import org.hexmorph.search.internal.plan.Draft;
import org.hexmorph.search.internal.plan.ListedSet;
import org.hexmorph.search.internal.plan.Resolver;
import org.hexmorph.search.internal.space.Interval;

/**
 * Gathers a plan, by typed methods or by the keys of a study file. A later value overrides an
 * earlier one. A value that is not allowed throws {@link InputException}, at the latest in {@link
 * #build}.
 */
public final class PlanBuilder {
  private final Draft draft = new Draft();

  PlanBuilder() {}

  /** Sets one key, such as {@code seed}, {@code set.skin} or {@code vary.w}. */
  public PlanBuilder put(String key, String value) {
    draft.put(key, value);
    return this;
  }

  public PlanBuilder method(Method method) {
    return put("method", method.label());
  }

  public PlanBuilder objective(Goal goal) {
    return put("objective", goal.label());
  }

  /** Scores runs with your own code. A study resumes only while that gives its stored scores. */
  public PlanBuilder objective(String name, Objective objective) {
    draft.scoreWith(name, objective);
    return this;
  }

  public PlanBuilder seed(long seed) {
    return put("seed", Long.toString(seed));
  }

  public PlanBuilder steps(int steps) {
    return put("steps", Integer.toString(steps));
  }

  /** The seeds for each point of a sweep, or for each new set of a search. */
  public PlanBuilder repeat(int seeds) {
    return put("repeat", Integer.toString(seeds));
  }

  /** Makes the study a sweep of a Sobol sample. */
  public PlanBuilder sobol(long points) {
    return method(Method.SWEEP).put("sample", "sobol").put("points", Long.toString(points));
  }

  /** Makes the study a map over two measures. */
  public PlanBuilder map(Axis across, Axis up) {
    return method(Method.MAP).put("axes", across + "," + up);
  }

  /** Fixes a parameter. A switch takes the index of its choice. */
  public PlanBuilder set(Parameter parameter, double value) {
    return put("set." + parameter.label(), text(parameter, value));
  }

  public PlanBuilder vary(Domain.Range range) {
    return put("vary." + range.parameter().label(), range.toString());
  }

  public PlanBuilder vary(Parameter parameter, double low, double high) {
    return vary(new Domain.Range(parameter, low, high));
  }

  public PlanBuilder vary(Parameter parameter, List<Double> values) {
    return put("vary." + parameter.label(), text(parameter, values));
  }

  /** Judges every set under each of these values, and ranks it by the worst. */
  public PlanBuilder across(Parameter parameter, List<Double> values) {
    return put("across." + parameter.label(), text(parameter, values));
  }

  /** Aims at a range, whose ends may be equal or infinite. */
  public PlanBuilder target(Measure measure, double low, double high) {
    return put("target." + measure.label(), new Interval(low, high).toString());
  }

  /**
   * Adds a set for a search to start from, or for a sweep to run. The objective fills in its own
   * settings wherever the set has the default.
   */
  public PlanBuilder from(Parameters set) {
    return from(set.changes(), Map.of());
  }

  /**
   * Adds a set whose stated values win over the objective's, with labels that a sweep keeps beside
   * its results.
   */
  public PlanBuilder from(Settings stated, Map<String, String> labels) {
    draft.add(new ListedSet(stated.toString(), ImmutableMap.copyOf(labels)));
    return this;
  }

  /** Starts every run from this body, in place of the disc. */
  public PlanBuilder start(Body body) {
    return put("body", BodyText.of(body));
  }

  /** Makes these cells walls in every run. */
  public PlanBuilder walls(Body cells) {
    return put("walls", BodyText.of(cells));
  }

  /** Makes the study a search for the Pareto front of success and these aims. */
  public PlanBuilder front(List<Aim> aims) {
    return put("maximize", names(aims, true)).put("minimize", names(aims, false));
  }

  /** The parameters of the formula that is in force so far. */
  public List<Parameter> ownParameters() {
    return List.copyOf(draft.own());
  }

  /** Fills in the defaults and checks the whole. */
  public Plan build() {
    return Resolver.resolve(draft);
  }

  /**
   * Fills in the defaults, but does not ask whether a study could learn anything. It serves for
   * single runs.
   */
  public Plan buildUnchecked() {
    return Resolver.unchecked(draft);
  }

  private static String names(List<Aim> aims, boolean maximize) {
    return aims.stream()
        .filter(aim -> aim.maximize() == maximize)
        .map(Aim::name)
        .collect(joining(","));
  }

  private static String text(Parameter parameter, List<Double> values) {
    return values.stream().map(value -> text(parameter, value)).collect(joining("; "));
  }

  private static String text(Parameter parameter, double value) {
    return value == 0 || value == 1 ? parameter.format(value) : Decimals.exact(value);
  }
}
