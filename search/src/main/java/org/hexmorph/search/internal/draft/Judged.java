package org.hexmorph.search.internal.draft;

import java.util.Optional;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Plan;

/**
 * What judged a set in its source.
 *
 * @param name a built-in objective's or that of the user's code, or nothing
 * @param goal the built-in objective that gave it its experiment
 */
public record Judged(String name, Optional<Goal> goal) {
  public static final Judged NEVER = new Judged("", Optional.empty());

  public static Judged in(Plan study) {
    return new Judged(study.objectiveName(), study.goal());
  }

  /** Reads a table's cell, which may as well be a label of the user's. */
  public static Judged read(String cell) {
    Optional<Goal> goal = Goal.find(cell);
    return goal.isPresent() || cell.startsWith(PlanKeys.JAVA) ? new Judged(cell, goal) : NEVER;
  }

  public boolean isKnown() {
    return !name.isEmpty();
  }
}
