package org.hexmorph.search;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hexmorph.engine.InputException;

/** The names of the built-in objectives. */
public enum Goal {
  LIMBS,
  PAPER,
  REPLICATION,
  REGENERATION,
  CUSTOM,
  FISSION,
  HOMEOSTASIS,
  REGROW_ARMS,
  LOCOMOTION,
  CENSUS;

  public static Goal named(String label) {
    return InputException.choose("objective", label, List.of(values()), Goal::label);
  }

  /** What users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The one with exactly this label. */
  public static Optional<Goal> find(String label) {
    return Arrays.stream(values()).filter(goal -> goal.label().equals(label)).findFirst();
  }
}
