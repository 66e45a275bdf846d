package org.hexmorph.search;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.function.Supplier;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.internal.plan.Blueprint;

/** The parameter sets that a study may try. */
public final class Space {
  private final Blueprint plan;

  /** Finding it reads every set of a sweep's list. */
  private final Supplier<Parameters> largest;

  Space(Blueprint plan) {
    this.plan = plan;
    largest = Suppliers.memoize(plan::largest);
  }

  /** The varied parameters, in the order of {@link Parameter}. */
  public Map<Parameter, Domain> varied() {
    return plan.region().varied();
  }

  /** Whether any of its sets may have two layers. */
  public boolean hasCore() {
    return plan.hasCore();
  }

  /** A valid point that needs the most memory, or nearly. */
  public Parameters largest() {
    return largest.get();
  }
}
