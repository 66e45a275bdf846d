package org.hexmorph.search.internal.objective;

import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Criterion;

/** The body neither dies nor outgrows its limits. */
record Survival() implements Criterion {
  @Override
  public String name() {
    return "fate";
  }

  @Override
  public String wanted() {
    return "neither extinct nor overgrown";
  }

  @Override
  public boolean isMet(Outcome outcome) {
    return outcome.fate() != Fate.EXTINCT && outcome.fate() != Fate.OVERGROWN;
  }
}
