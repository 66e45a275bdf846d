package org.hexmorph.search.internal.objective;

import java.util.List;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Objective;

/** The user's targets and nothing else, so that nothing guards against formless bodies. */
public final class UsersTargets implements Definition {
  @Override
  public String name() {
    return "custom";
  }

  @Override
  public String meaning() {
    return "your own weighted targets or ranges on any measures";
  }

  @Override
  public Objective objective(List<Target> targets) {
    if (targets.isEmpty()) {
      throw new InputException("The objective custom needs a target, such as target.holes=5:.");
    }
    return new TargetObjective(targets, Trial.Limits.NONE);
  }
}
