package org.hexmorph.search;

import java.util.List;
import java.util.Locale;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.objective.LimbsObjective;
import org.hexmorph.search.internal.objective.RegenerationObjective;
import org.hexmorph.search.internal.objective.ReplicationObjective;
import org.hexmorph.search.internal.objective.Target;
import org.hexmorph.search.internal.objective.TargetObjective;

/** The table of built-in objectives. */
public enum Goal {
  LIMBS("the paper's three indices, on one body that really grew limbs"),
  PAPER("the paper's three indices alone: circularity, dispersion and A/B"),
  REPLICATION("lasting individuals descended from one small disc, at step 1000"),
  REGENERATION("what is cut off at step 200 has grown back by step 400"),
  CUSTOM("your own weighted targets or ranges on any measures");

  private final String meaning;

  Goal(String meaning) {
    this.meaning = meaning;
  }

  static Goal named(String label) {
    return InputException.choose("objective", label, List.of(values()), Goal::label);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }

  List<Target> defaultTargets() {
    return this == LIMBS || this == PAPER ? TargetObjective.PAPERS_TARGETS : List.of();
  }

  Objective objective(List<Target> targets) {
    if (targets.isEmpty() != (this == REPLICATION || this == REGENERATION)) {
      throw new InputException(
          "The objective "
              + label()
              + (targets.isEmpty()
                  ? " needs a target, such as --target holes=5:."
                  : " takes no targets."));
    }
    return switch (this) {
      case LIMBS -> new LimbsObjective(targets);
      case PAPER -> new TargetObjective(targets, TargetObjective.roomFor(targets));
      case REPLICATION -> new ReplicationObjective();
      case REGENERATION -> new RegenerationObjective();
      case CUSTOM -> new TargetObjective(targets, Trial.Limits.NONE);
    };
  }
}
