package org.hexmorph.search;

import org.hexmorph.search.internal.objective.CensusObjective;
import org.hexmorph.search.internal.objective.Definition;
import org.hexmorph.search.internal.objective.FissionObjective;
import org.hexmorph.search.internal.objective.HomeostasisObjective;
import org.hexmorph.search.internal.objective.LimbsObjective;
import org.hexmorph.search.internal.objective.PapersIndices;
import org.hexmorph.search.internal.objective.RegenerationObjective;
import org.hexmorph.search.internal.objective.RegrowArmsObjective;
import org.hexmorph.search.internal.objective.ReplicationObjective;
import org.hexmorph.search.internal.objective.UsersTargets;

/** The table of built-in objectives. */
public enum Goal {
  LIMBS(new LimbsObjective.Entry()),
  PAPER(new PapersIndices()),
  REPLICATION(new ReplicationObjective.Entry()),
  REGENERATION(new RegenerationObjective.Entry()),
  CUSTOM(new UsersTargets()),
  FISSION(new FissionObjective.Entry()),
  HOMEOSTASIS(new HomeostasisObjective.Entry()),
  REGROW_ARMS(new RegrowArmsObjective.Entry()),
  CENSUS(new CensusObjective.Entry());

  @SuppressWarnings("ImmutableEnumChecker") // Definitions have no state.
  private final Definition definition;

  Goal(Definition definition) {
    this.definition = definition;
  }

  public String label() {
    return definition.name();
  }

  public String meaning() {
    return definition.meaning();
  }

  /** For hexmorph's own use. It is not API. */
  public Definition definition() {
    return definition;
  }
}
