package org.hexmorph.search;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.KeyReader;
import org.hexmorph.search.internal.draft.Statements;
import org.hexmorph.search.internal.objective.MeasureTarget;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.plan.Resolver;
import org.hexmorph.search.internal.space.DomainParser;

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
    new KeyReader(draft).put(key, value);
    return this;
  }

  public PlanBuilder method(Method method) {
    draft.method = method;
    return this;
  }

  public PlanBuilder objective(Goal goal) {
    draft.judgeBy(goal, null);
    return this;
  }

  /** Scores runs with your own code. A study resumes only while that gives its stored scores. */
  public PlanBuilder objective(String name, Objective objective) {
    draft.judgeBy(null, new Draft.Scorer(name, objective));
    return this;
  }

  public PlanBuilder seed(long seed) {
    return with(Quantity.SEED, seed);
  }

  public PlanBuilder steps(int steps) {
    return with(Quantity.STEPS, steps);
  }

  /** The seeds for each point of a sweep, or for each new set of a search. */
  public PlanBuilder repeat(int seeds) {
    return with(Quantity.REPEAT, seeds);
  }

  /** Makes the study a sweep of a Sobol sample. */
  public PlanBuilder sobol(long points) {
    draft.sobol = true;
    return method(Method.SWEEP).with(Quantity.POINTS, points);
  }

  /** Makes the study a map over two measures. */
  public PlanBuilder map(Axis across, Axis up) {
    draft.axes = List.of(across, up);
    return method(Method.MAP);
  }

  /** Fixes a parameter. A switch takes the index of its choice. */
  public PlanBuilder set(Parameter parameter, double value) {
    return state(said -> said.fix(Settings.NONE.with(parameter, value)));
  }

  public PlanBuilder vary(Domain.Range range) {
    return state(said -> said.varied.put(range.parameter(), DomainParser.checked(range)));
  }

  public PlanBuilder vary(Parameter parameter, double low, double high) {
    return vary(new Domain.Range(parameter, low, high));
  }

  public PlanBuilder vary(Parameter parameter, List<Double> values) {
    Domain levels = DomainParser.checked("vary", parameter, values);
    return state(said -> said.varied.put(parameter, levels));
  }

  /** Judges every set under each of these values, and ranks it by the worst. */
  public PlanBuilder across(Parameter parameter, List<Double> values) {
    Condition condition =
        new Condition(parameter, DomainParser.checked("across", parameter, values).values(), false);
    return state(said -> said.conditions.put(parameter, condition));
  }

  /** Aims at a range, whose ends may be equal or infinite. */
  public PlanBuilder target(Measure measure, double low, double high) {
    draft.targets.put(measure.label(), new MeasureTarget(measure, new Interval(low, high), 1));
    return this;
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
    draft.sets.add(new ListedSet(stated, labels));
    return this;
  }

  /** Gives every run a drawing, such as a first body in place of the disc. */
  public PlanBuilder draw(Drawn drawn, Body cells) {
    draft.drawings.put(drawn, grid -> cells);
    return this;
  }

  /** Makes the study a search for the Pareto front of success and these aims. */
  public PlanBuilder front(List<Aim> aims) {
    draft.aims.putAll(aims.stream().collect(Collectors.partitioningBy(Aim::maximize)));

    return this;
  }

  /** Lets a search or a census add the usual terms to the formula. */
  public PlanBuilder invent() {
    draft.invent = true;
    return this;
  }

  /** Lets it add a term of your own, such as {@code min(cellAge,20)}. Each call offers one more. */
  public PlanBuilder term(String expression) {
    draft.terms =
        Stream.concat(draft.offer().own().stream(), Stream.of(Formula.parseTerm(expression)))
            .toList();
    return this;
  }

  /** Fills in the defaults and checks the whole. */
  public Plan build() {
    return Resolver.resolve(draft, new Origin());
  }

  private PlanBuilder with(Quantity quantity, long value) {
    draft.quantities.put(quantity, quantity.checked(value));
    return this;
  }

  private PlanBuilder state(Consumer<Statements> statement) {
    draft.state(statement);
    return this;
  }
}
