package org.hexmorph.search.internal.kind;

import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;

/** The three experiments of a census. A set goes on to the next only if it does well in one. */
public enum Stage {
  /** Most bodies that pass this area go on to fill the grid. */
  FIRST(Kind.FEWEST_STEPS, 1200),
  SECOND(2000, Integer.MAX_VALUE),
  WHOLE(Integer.MAX_VALUE, Integer.MAX_VALUE);

  private final int mostSteps;
  private final int mostArea;

  Stage(int mostSteps, int mostArea) {
    this.mostSteps = mostSteps;
    this.mostArea = mostArea;
  }

  public Experiment of(Experiment whole) {
    Limits limits = whole.limits();
    return whole
        .withSteps(Math.min(mostSteps, whole.steps()))
        .withLimits(
            new Limits(
                Math.min(mostArea, limits.area()), limits.componentArea(), limits.failure()));
  }
}
