package org.hexmorph.search.internal.objective;

import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Target;

/** The fate that a run should have. */
record FateTarget(Fate fate, double weight) implements Target {
  /** Another fate still leaves the other targets their slopes. */
  private static final double MISSED = 0.1;

  @Override
  public String name() {
    return "fate";
  }

  @Override
  public String wanted() {
    return fate.label();
  }

  @Override
  public Target weighted(double other) {
    return new FateTarget(fate, other);
  }

  @Override
  public double closeness(Outcome outcome) {
    return isMet(outcome) ? 1 : MISSED;
  }

  @Override
  public boolean isMet(Outcome outcome) {
    return outcome.fate() == fate;
  }
}
