package org.hexmorph.search.internal.strategy;

import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;

/** What runs cost, estimated from their results, so that it never depends on the machine. */
final class Work {
  /** What the stages of a step beside its token passes cost, in passes. */
  private static final double OTHER_STAGES = 25;

  /** What a step, and a run, cost whatever the body, in cells and in cells times steps. */
  private static final double IDLE_CELLS = 150;

  private static final double SETTING_UP = 6000;

  /** A body that ends up still is no longer simulated after about so many steps. */
  private static final double SETTLING_STEPS = 600;

  private Work() {}

  static double perRun(Result result) {
    Parameters set = result.parameters();
    Summary summary = result.summary();
    double twin =
        Double.isNaN(summary.mean(Measure.UNCUT_OVERLAP))
            ? 0
            : 10
                * set.get(Parameter.HALVE_STEP)
                * Math.max(summary.success(), 1.0 / summary.seeds());
    double steps = summary.mean(Measure.TIME_STEP) * (set.cutStep() > 0 ? 2 : 1) + twin;
    if (summary.mean(Measure.SWING) == 1) {
      steps = Math.min(steps, SETTLING_STEPS);
    }
    double work =
        (steps * (IDLE_CELLS + summary.mean(Measure.ACTIVE_CELLS)) + SETTING_UP)
            * (set.get(Parameter.Y) + OTHER_STAGES);
    return work > 0 ? work : SETTING_UP;
  }
}
