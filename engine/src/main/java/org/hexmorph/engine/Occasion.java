package org.hexmorph.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run must have for a measure to be defined. */
public enum Occasion {
  ANY_RUN(null, 1),
  CUT(Parameter.CUT_STEP, 1),
  ISOLATION(Parameter.ISOLATE_STEP, 1),
  HALVING(Parameter.HALVE_STEP, 1),
  TWO_LAYERS(null, 1),
  /** Two stretches, as the first does not count. */
  TRAVEL(null, 2 * Occasion.STRETCH),
  /** A long run without any intervention. */
  LONG_RUN(null, 1000);

  /** The steps over which travel is measured at a time. */
  public static final int STRETCH = 200;

  public final int fewestSteps;

  @SuppressWarnings("ImmutableEnumChecker") // Its lists are immutable.
  private final @Nullable Parameter cause;

  Occasion(@Nullable Parameter cause, int fewestSteps) {
    this.cause = cause;
    this.fewestSteps = fewestSteps;
  }

  /** The parameters that set off an intervention. */
  public static List<Parameter> causes() {
    return Arrays.stream(values()).flatMap(one -> one.cause().stream()).toList();
  }

  /** The one that sets this off, if it is an intervention. */
  public Optional<Parameter> cause() {
    return Optional.ofNullable(cause);
  }

  /** Whether a run of a set is meant to have it, though an intervention may lie beyond its end. */
  public boolean isPlanned(Parameters set, int steps) {
    return steps >= fewestSteps
        && switch (this) {
          case TWO_LAYERS -> set.hasCore();
          case LONG_RUN -> causes().stream().allMatch(step -> set.get(step) == 0);
          default -> cause == null || set.get(cause) > 0;
        };
  }

  /** Whether such a run comes to it. */
  public boolean arises(Parameters set, int steps) {
    return isPlanned(set, steps) && (cause == null || set.get(cause) <= steps);
  }
}
