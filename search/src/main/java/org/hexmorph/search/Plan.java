package org.hexmorph.search;

import com.google.common.hash.Hashing;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.internal.strategy.Sweep;

/** Everything that decides a study's results. How long it runs, and where, is not part of it. */
public final class Plan {
  private final Method method;
  private final Objective objective;
  private final Space space;
  private final List<Axis> axes;
  private final Map<Quantity, Long> quantities;
  private final Map<String, String> settings;

  Plan(
      Method method,
      Objective objective,
      Space space,
      List<Axis> axes,
      Map<Quantity, Long> quantities,
      Map<String, String> settings) {
    this.method = method;
    this.objective = objective;
    this.space = space;
    this.axes = axes;
    this.quantities = quantities;
    this.settings = Collections.unmodifiableMap(settings);
  }

  public static PlanBuilder builder() {
    return new PlanBuilder();
  }

  public Method method() {
    return method;
  }

  /** The objective. In a stored study that was scored by Java code, it gives NaN. */
  public Objective objective() {
    return objective;
  }

  public Space space() {
    return space;
  }

  /** The two axes of a map, and none otherwise. */
  public List<Axis> axes() {
    return axes;
  }

  public int steps() {
    return (int) get(Quantity.STEPS);
  }

  /** The run of one parameter set on one seed, as this study makes it. */
  public Trial trial(Parameters parameters, long seed) {
    Trial.Limits limits =
        new Trial.Limits((int) get(Quantity.MAX_AREA), (int) get(Quantity.MAX_COMPONENT));
    return new Trial(parameters, seed, steps(), limits, null);
  }

  /** The runs that finish a sweep, were all its points valid. A search has no end. */
  public OptionalLong totalRuns() {
    return method == Method.SWEEP
        ? OptionalLong.of(Sweep.points(this) * get(Quantity.REPEAT))
        : OptionalLong.empty();
  }

  /** The plan with every default resolved, in the keys that {@link PlanBuilder#put} reads. */
  public Map<String, String> settings() {
    return settings;
  }

  public long get(Quantity quantity) {
    return quantities.getOrDefault(quantity, quantity.standard);
  }

  /** The first of a set's seeds, short enough to pass through a spreadsheet unharmed. */
  public long firstSeed(long id) {
    return hash(id) >>> 24;
  }

  /** Unlike the newer generators, {@link Random} is specified bit for bit. */
  Random random(long generation) {
    return new Random(hash(~generation));
  }

  private long hash(long value) {
    return Hashing.murmur3_128()
        .newHasher()
        .putLong(get(Quantity.SEED))
        .putLong(value)
        .hash()
        .asLong();
  }
}
