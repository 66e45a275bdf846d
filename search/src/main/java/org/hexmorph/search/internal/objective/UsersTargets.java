package org.hexmorph.search.internal.objective;

import java.util.List;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Limits;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Target;

/** The user's targets and nothing else, so that nothing guards against formless bodies. */
final class UsersTargets extends TargetObjective {
  UsersTargets(List<Target> targets) {
    super("your own weighted targets or ranges on any measures", targets, Limits.NONE);
  }

  @Override
  public Objective aimedAt(List<Target> targets) {
    if (targets.isEmpty()) {
      throw InputException.naming(
          "The objective custom needs a target, such as ", new StudyKey("target", "holes"), "=5:.");
    }
    return new UsersTargets(targets);
  }
}
