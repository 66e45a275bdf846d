package org.hexmorph.search.internal.space;

import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.Parameter;
import org.jspecify.annotations.Nullable;

/** A set in the making: the values that are known so far, and its formula unless that is 1 or 2. */
record Partial(ToDoubleFunction<Parameter> values, @Nullable Formula formula) {
  double get(Parameter parameter) {
    return values.applyAsDouble(parameter);
  }
}
