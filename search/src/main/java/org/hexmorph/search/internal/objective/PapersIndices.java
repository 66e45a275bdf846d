package org.hexmorph.search.internal.objective;

import java.util.List;
import org.hexmorph.search.Objective;

/** The paper's own objective, which a carved disc or a compact net can meet too. */
public final class PapersIndices extends TargetObjective {
  public PapersIndices(List<Target> targets) {
    super(targets, roomFor(targets));
  }

  @Override
  public String meaning() {
    return "the paper's three indices alone: circularity, dispersion and A/B";
  }

  @Override
  public Objective aimedAt(List<Target> targets) {
    return new PapersIndices(targets);
  }
}
