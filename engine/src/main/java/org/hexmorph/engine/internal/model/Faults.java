package org.hexmorph.engine.internal.model;

import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;

/** What is imperfect in the modules, in both layers alike. Each is off at 0. */
public record Faults(double contactLoss, double latency, int tokens) {
  public static Faults of(Parameters set) {
    return new Faults(
        set.get(Parameter.CONTACT_LOSS),
        set.get(Parameter.LATENCY),
        (int) set.get(Parameter.TOKENS));
  }

  /** Whether steps differ by chance, even on a body that stays as it is. */
  public boolean areRandom() {
    return contactLoss > 0 || latency > 0;
  }
}
