package org.hexmorph.engine;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides one run.
 *
 * @param start the first body, or null for the disc
 */
public record Trial(
    Parameters parameters, long seed, int steps, Limits limits, @Nullable Body start)
    implements Serializable {
  public static final int MAX_STEPS = 1_000_000;

  /**
   * When to give a run up as {@link Fate#OVERGROWN}. Either limit is at least twice the start, so
   * that a large start is not hopeless in itself.
   *
   * @param area the most live cells
   * @param componentArea the most cells in one piece
   * @param impatient whether a run also ends, with the fate that it has then, once it has failed
   *     the test behind its isolation or its halvings
   * @param arms the arms that its form must have and regrow, or null if halvings are judged by the
   *     overlap with the form
   */
  public record Limits(int area, int componentArea, boolean impatient, @Nullable ArmCount arms)
      implements Serializable {
    public static final Limits NONE = new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** Limits of size alone. */
    public Limits(int area, int componentArea) {
      this(area, componentArea, false);
    }

    /** Limits under which halvings are judged by overlap. */
    public Limits(int area, int componentArea, boolean impatient) {
      this(area, componentArea, impatient, null);
    }
  }

  /** A number of arms, from the fewest to the most. */
  public record ArmCount(int fewest, int most) implements Serializable {}

  /** Checks the number of steps. */
  public Trial {
    if (steps < 1 || steps > MAX_STEPS) {
      throw new InputException("steps is " + steps + ", but must be from 1 to " + MAX_STEPS + ".");
    }
  }

  /** A run from the disc that is never given up. */
  public Trial(Parameters parameters, long seed, int steps) {
    this(parameters, seed, steps, Limits.NONE, null);
  }
}
