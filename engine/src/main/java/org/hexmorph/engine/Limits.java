package org.hexmorph.engine;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * When to give a run up. Beyond either size its fate is {@link Fate#OVERGROWN}, but neither acts
 * below twice the start, so that a large start is not hopeless in itself.
 *
 * @param area the most live cells
 * @param componentArea the most cells in one piece
 * @param failure ends a run with the fate that it has then, or is null
 */
public record Limits(int area, int componentArea, @Nullable Failure failure)
    implements Serializable {
  public static final Limits NONE = new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, null);

  /**
   * Tells, at each row, whether a run can no longer pass its objective's test. It keeps no state.
   */
  public interface Failure extends Serializable {
    boolean isCertain(Observation row);

    /**
     * Whether it goes by the measures of the halvings alone. It is then asked before each cut too,
     * so that a run ends on what has grown, and not on a stump.
     */
    default boolean judgesHealings() {
      return false;
    }
  }

  /**
   * None, except that a run ends at this step without the halving that is due, as one did that was
   * given up there.
   */
  public static Limits endingUncut(int step) {
    return new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, new EndsUncut(step));
  }

  private record EndsUncut(int step) implements Failure {
    @Override
    public boolean isCertain(Observation row) {
      return row.simulation().step() == step;
    }

    @Override
    public boolean judgesHealings() {
      return true;
    }
  }

  public static Limits ofArea(int cells) {
    return new Limits(Math.max(1, cells), Integer.MAX_VALUE, null);
  }
}
