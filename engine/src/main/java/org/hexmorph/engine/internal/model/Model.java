package org.hexmorph.engine.internal.model;

import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.formula.Term;
import org.jspecify.annotations.Nullable;

/**
 * The rule of each layer.
 *
 * @param core null for a body of one layer
 * @param fade what a body cell's potential loses for each hop from the core
 */
public record Model(Rule body, @Nullable Rule core, double fade) {
  /**
   * How the cells of one layer pass tokens, die and grow. Every threshold is a potential.
   *
   * @param swapped whether it has formula 2
   * @param expression the formula if it is neither 1 nor 2, with its parameters' values filled in
   */
  public record Rule(
      int x,
      int y,
      double w,
      double growsFrom,
      double starvesAt,
      double crowdedFrom,
      double k,
      boolean diesAnywhere,
      boolean growsAtOnce,
      boolean skin,
      boolean swapped,
      @Nullable Term expression) {
    /** The weight of the tokens of one age, from 1 to Y, in formula 1 or 2. */
    public double weight(int age) {
      double young = age <= x ? 1 : 0;
      return swapped ? 1 - w * young : young - w;
    }
  }

  /** The model of a set, given its expression with the values filled in. */
  public static Model of(Parameters set, @Nullable Term expression) {
    return new Model(
        rule(set::get, expression),
        set.hasCore()
            ? rule(
                parameter ->
                    parameter.ofCore().equals(parameter)
                        ? parameter.standard()
                        : set.get(parameter.ofCore()),
                null)
            : null,
        set.get(Parameter.FADE));
  }

  private static Rule rule(ToDoubleFunction<Parameter> values, @Nullable Term expression) {
    return new Rule(
        (int) values.applyAsDouble(Parameter.X),
        (int) values.applyAsDouble(Parameter.Y),
        values.applyAsDouble(Parameter.W),
        values.applyAsDouble(Parameter.G),
        values.applyAsDouble(Parameter.R),
        values.applyAsDouble(Parameter.RO),
        values.applyAsDouble(Parameter.K),
        values.applyAsDouble(Parameter.DEATH) != 0,
        values.applyAsDouble(Parameter.GROWTH) != 0,
        values.applyAsDouble(Parameter.SKIN) != 0,
        values.applyAsDouble(Parameter.FORMULA) != 0,
        expression);
  }
}
