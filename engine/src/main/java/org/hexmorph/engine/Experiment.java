package org.hexmorph.engine;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What is done to a model.
 *
 * @param settings the grid, the faults and the interventions, wherever a set has the default
 * @param steps the horizon
 * @param start the first body, or null for the disc
 * @param walls the cells that can never live, or null
 * @param recording the bodies that an outcome keeps
 */
public record Experiment(
    Settings settings,
    int steps,
    Limits limits,
    @Nullable Body start,
    @Nullable Body walls,
    Recording recording)
    implements Serializable {
  public static final int MAX_STEPS = 1_000_000;

  /** The steps over which travel is measured at a time. */
  public static final int STRETCH = 200;

  /** A shorter run has no measures of travel, as the first stretch does not count. */
  public static final int STEPS_OF_TRAVEL = 2 * STRETCH;

  /** Checks the number of steps. */
  public Experiment {
    if (steps < 1 || steps > MAX_STEPS) {
      throw new InputException("steps is " + steps + ", but must be from 1 to " + MAX_STEPS + ".");
    }
  }

  /** So many steps from the disc, with settings such as {@code "radius=7"}, never given up. */
  public static Experiment of(String settings, int steps) {
    return new Experiment(
        Settings.parse(settings), steps, Limits.NONE, null, null, Recording.NOTHING);
  }

  public Experiment withSteps(int horizon) {
    return new Experiment(settings, horizon, limits, start, walls, recording);
  }

  public Experiment withLimits(Limits others) {
    return new Experiment(settings, steps, others, start, walls, recording);
  }

  public Experiment withStart(@Nullable Body first) {
    return new Experiment(settings, steps, limits, first, walls, recording);
  }

  public Experiment withWalls(@Nullable Body cells) {
    return new Experiment(settings, steps, limits, start, cells, recording);
  }

  public Experiment withRecording(Recording wanted) {
    return new Experiment(settings, steps, limits, start, walls, wanted);
  }

  /** Whether its walls leave no cell of the body that a set would start from. */
  public boolean buries(Parameters set) {
    Body first = start != null ? start : Body.disc(set.size(), (int) set.get(Parameter.RADIUS));
    return walls != null && first.without(walls).count() == 0;
  }
}
