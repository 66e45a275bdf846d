package org.hexmorph.search;

import java.util.Map;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.internal.plan.Blueprint;

/** The parameter sets that a study may try. */
public final class Space {
  private final Blueprint plan;

  Space(Blueprint plan) {
    this.plan = plan;
  }

  /** The varied parameters, in the order of {@link Parameter}. */
  public Map<Parameter, Domain> varied() {
    return plan.region().varied();
  }

  /** A valid point that needs the most memory, or nearly. */
  public Parameters largest() {
    return plan.largest();
  }
}
