package org.hexmorph.search.internal.objective;

import java.util.List;
import org.hexmorph.search.Objective;

/** The paper's own objective, which a carved disc or a compact net can meet too. */
public final class PapersIndices implements Definition {
  @Override
  public String name() {
    return "paper";
  }

  @Override
  public String meaning() {
    return "the paper's three indices alone: circularity, dispersion and A/B";
  }

  @Override
  public Objective objective(List<Target> targets) {
    return new TargetObjective(targets, TargetObjective.roomFor(targets));
  }

  @Override
  public List<Target> targets() {
    return TargetObjective.PAPERS_TARGETS;
  }
}
