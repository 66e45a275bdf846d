package org.hexmorph.search.internal.objective;

import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Criterion;
import org.hexmorph.search.Interval;

/** A criterion on a number that is worked out from a run's measures. */
record Derived(String name, ToDoubleFunction<Outcome> value, Interval range) implements Criterion {
  @Override
  public String wanted() {
    return range.toString();
  }

  @Override
  public boolean isMet(Outcome outcome) {
    return range.contains(value.applyAsDouble(outcome));
  }
}
