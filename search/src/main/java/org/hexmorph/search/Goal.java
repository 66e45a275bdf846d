package org.hexmorph.search;

import java.util.List;
import java.util.Locale;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.internal.objective.BuiltInObjective;
import org.hexmorph.search.internal.objective.CensusObjective;
import org.hexmorph.search.internal.objective.FissionObjective;
import org.hexmorph.search.internal.objective.HomeostasisObjective;
import org.hexmorph.search.internal.objective.LimbsObjective;
import org.hexmorph.search.internal.objective.LocomotionObjective;
import org.hexmorph.search.internal.objective.PapersIndices;
import org.hexmorph.search.internal.objective.RegenerationObjective;
import org.hexmorph.search.internal.objective.RegrowArmsObjective;
import org.hexmorph.search.internal.objective.ReplicationObjective;
import org.hexmorph.search.internal.objective.TargetObjective;
import org.hexmorph.search.internal.objective.UsersTargets;

/** The list of built-in objectives. */
public enum Goal {
  LIMBS(new LimbsObjective(TargetObjective.PAPERS_TARGETS)),
  PAPER(new PapersIndices(TargetObjective.PAPERS_TARGETS)),
  REPLICATION(new ReplicationObjective()),
  REGENERATION(new RegenerationObjective()),
  CUSTOM(new UsersTargets(List.of())),
  FISSION(new FissionObjective()),
  HOMEOSTASIS(new HomeostasisObjective()),
  REGROW_ARMS(new RegrowArmsObjective()),
  LOCOMOTION(new LocomotionObjective()),
  CENSUS(new CensusObjective(List.of()));

  @SuppressWarnings("ImmutableEnumChecker") // Objectives have no state.
  private final BuiltInObjective objective;

  Goal(BuiltInObjective objective) {
    this.objective = objective;
  }

  public static Goal named(String label) {
    return InputException.choose("objective", label, List.of(values()), Goal::label);
  }

  /** The one that a set's own interventions call for. */
  public static Goal ofInterventions(Settings set) {
    if (set.get(Parameter.ISOLATE_STEP) > 0) {
      return FISSION;
    }
    if (set.get(Parameter.HALVE_STEP) > 0) {
      return set.get(Parameter.LAYERS) == 2 && set.get(Parameter.CUT_STEP) == 0
          ? REGROW_ARMS
          : HOMEOSTASIS;
    }
    return set.get(Parameter.CUT_STEP) > 0 ? REGENERATION : LIMBS;
  }

  /** The same, or else the one that its model suggests, which then brings its own experiment. */
  public static Goal suggestedBy(Settings set) {
    if (ofInterventions(set) != LIMBS) {
      return ofInterventions(set);
    }
    return set.get(Parameter.LAYERS) == 2
        ? REGROW_ARMS
        : set.formula().senses("cellAge") ? LOCOMOTION : LIMBS;
  }

  /** What users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** For hexmorph's own use. It is not API. */
  public BuiltInObjective objective() {
    return objective;
  }
}
