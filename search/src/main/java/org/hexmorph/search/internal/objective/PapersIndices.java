package org.hexmorph.search.internal.objective;

import java.util.List;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Target;

/** The paper's own objective, which a carved disc or a compact net can meet too. */
final class PapersIndices extends TargetObjective {
  PapersIndices(List<Target> targets) {
    super(
        "the paper's three indices alone: circularity, dispersion and A/B",
        targets,
        roomFor(targets));
  }

  @Override
  public Objective aimedAt(List<Target> targets) {
    return new PapersIndices(targets);
  }
}
