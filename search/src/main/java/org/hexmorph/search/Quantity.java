package org.hexmorph.search;

import java.util.EnumMap;
import java.util.Map;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Limits;

/** The table of a plan's whole numbers. */
public enum Quantity {
  SEED("seed", Long.MIN_VALUE, Long.MAX_VALUE, 1),
  STEPS("steps", 1, Experiment.MAX_STEPS, 400),
  REPEAT("repeat", 1, 10_000, 1),
  POINTS("points", 1, 1_000_000_000, 0),
  BREADTH("breadth", 1, 512, 1),
  MAX_AREA("maxArea", 1, Integer.MAX_VALUE, Integer.MAX_VALUE),
  MAX_COMPONENT("maxComponent", 1, Integer.MAX_VALUE, Integer.MAX_VALUE);

  public final String key;
  public final long standard;
  private final long min;
  private final long max;

  Quantity(String key, long min, long max, long standard) {
    this.key = key;
    this.min = min;
    this.max = max;
    this.standard = standard;
  }

  public long parse(String text) {
    try {
      return this == SEED ? Decimals.seed(text) : Decimals.whole(key, text, min, max);
    } catch (InputException e) {
      throw e.calling(new StudyKey(key));
    }
  }

  public long checked(long value) {
    return Decimals.within(key, value, min, max);
  }

  /** Those that say when a run is given up. */
  public static Map<Quantity, Long> of(Limits limits) {
    return new EnumMap<>(
        Map.of(MAX_AREA, (long) limits.area(), MAX_COMPONENT, (long) limits.componentArea()));
  }
}
