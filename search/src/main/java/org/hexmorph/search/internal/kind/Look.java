package org.hexmorph.search.internal.kind;

import org.hexmorph.engine.Trial;

/** How long a census watches a set. It glances, looks again, and only then runs it to the end. */
public enum Look {
  /** Most bodies that pass this area go on to fill the grid. */
  GLANCE(Kind.FEWEST_STEPS, 1200),
  SECOND(2000, Integer.MAX_VALUE),
  WHOLE(Integer.MAX_VALUE, Integer.MAX_VALUE);

  private final int mostSteps;
  private final int mostArea;

  Look(int mostSteps, int mostArea) {
    this.mostSteps = mostSteps;
    this.mostArea = mostArea;
  }

  /** That of a block of seeds which follows so many runs of its set. A store holds both counts. */
  public static Look of(int earlierRuns, int seeds) {
    return earlierRuns == 0 ? GLANCE : seeds == 1 ? SECOND : WHOLE;
  }

  public Trial at(Trial whole) {
    return new Trial(
        whole.parameters(),
        whole.seed(),
        Math.min(mostSteps, whole.steps()),
        new Trial.Limits(Math.min(mostArea, whole.limits().area()), whole.limits().componentArea()),
        whole.start());
  }
}
