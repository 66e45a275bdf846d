package org.hexmorph.search.internal.objective;

import java.util.List;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Limits;
import org.hexmorph.search.Objective;

/** The user's targets and nothing else, so that nothing guards against formless bodies. */
public final class UsersTargets extends TargetObjective {
  public UsersTargets(List<Target> targets) {
    super(targets, Limits.NONE);
  }

  @Override
  public String meaning() {
    return "your own weighted targets or ranges on any measures";
  }

  @Override
  public Objective aimedAt(List<Target> targets) {
    if (targets.isEmpty()) {
      throw InputException.naming(
          "The objective custom needs a target, such as ", "target.holes", "=5:.");
    }
    return new UsersTargets(targets);
  }
}
