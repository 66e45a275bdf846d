package org.hexmorph.search.internal.space;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.Parameter;

/** A set in the making: the values that are known so far, and its formula. */
record Partial(ToDoubleFunction<Parameter> values, Supplier<Formula> formula) {
  double get(Parameter parameter) {
    return values.applyAsDouble(parameter);
  }
}
