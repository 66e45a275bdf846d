package org.hexmorph.engine;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What is done to a model.
 *
 * @param settings the grid, the faults and the interventions, wherever a set has the default
 * @param steps the horizon
 * @param recording the bodies that an outcome keeps
 */
public record Experiment(
    Settings settings, int steps, Limits limits, Map<Drawn, Body> drawings, Recording recording)
    implements Serializable {
  public static final int MAX_STEPS = Parameter.LAST_STEP;

  /** What may be drawn on the grid, and the names that it goes by. */
  public enum Drawn {
    /** The first body, in place of the disc. */
    START("start", "body", "start-cells.csv", /* alive= */ true),
    /** The cells that can never live. */
    WALLS("walls", "walls", "wall-cells.csv", /* alive= */ false);

    /** Its option, its column, and its key in a request. */
    public final String word;

    /** Its key in a stored plan. */
    public final String key;

    /** Where a run or a study keeps it. */
    public final String file;

    /**
     * Whether it is a body, which may have a core and be drawn in any tone, and no dark obstacle.
     */
    public final boolean alive;

    Drawn(String word, String key, String file, boolean alive) {
      this.alive = alive;
      this.word = word;
      this.key = key;
      this.file = file;
    }
  }

  /** Checks the number of steps. */
  public Experiment {
    if (steps < 1 || steps > MAX_STEPS) {
      throw new InputException("steps is " + steps + ", but must be from 1 to " + MAX_STEPS + ".");
    }
    drawings = Collections.unmodifiableMap(new TreeMap<>(drawings));
  }

  /** So many steps from the disc, with settings such as {@code "radius=7"}, never given up. */
  public static Experiment of(String settings, int steps) {
    return new Experiment(
        Settings.parse(settings), steps, Limits.NONE, Map.of(), Recording.NOTHING);
  }

  public Experiment withSettings(Settings others) {
    return new Experiment(others, steps, limits, drawings, recording);
  }

  public Experiment withSteps(int horizon) {
    return new Experiment(settings, horizon, limits, drawings, recording);
  }

  public Experiment withLimits(Limits others) {
    return new Experiment(settings, steps, others, drawings, recording);
  }

  public Experiment with(Drawn drawn, Body cells) {
    Map<Drawn, Body> all = new TreeMap<>(drawings);
    all.put(drawn, cells);
    return new Experiment(settings, steps, limits, all, recording);
  }

  public Experiment withRecording(Recording wanted) {
    return new Experiment(settings, steps, limits, drawings, wanted);
  }

  public boolean startsFromDisc() {
    return !drawings.containsKey(Drawn.START);
  }

  /** The body that a set starts from, before any walls take their cells. */
  Body start(Parameters set) {
    Body drawn = drawings.get(Drawn.START);
    return drawn != null ? drawn : Body.disc(set.size(), (int) set.get(Parameter.RADIUS));
  }

  /** Empty if it has none. */
  public Body walls(int size) {
    return drawings.getOrDefault(Drawn.WALLS, Body.of(size, IntStream.empty()));
  }

  /** Refuses a set of whose start the walls leave no cell. */
  public void requireOpenStart(Parameters set) {
    if (drawings.containsKey(Drawn.WALLS) && start(set).without(walls(set.size())).count() == 0) {
      throw new InputException(
          "The walls cover the whole start"
              + (!startsFromDisc() ? "" : ", a disc of radius " + set.text(Parameter.RADIUS))
              + ", so nothing could live; a wall is what is dark in a picture, or 1 in a grid.");
    }
  }
}
