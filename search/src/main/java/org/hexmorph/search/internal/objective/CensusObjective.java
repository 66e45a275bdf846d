package org.hexmorph.search.internal.objective;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Objective;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.space.NaturalUnits;

/** A body that lasts, and is a clear example of its kind, whichever that is. */
public final class CensusObjective extends GradedObjective {
  /** What a body gets for lasting at all. */
  private static final double LASTING = 0.8;

  /** A young body may overshoot the size at which it settles. */
  private static final double HEADROOM = 2;

  private final Trial.Limits limits;

  /** A body that fills the grid costs a hundred small ones, so it is given up if none is wanted. */
  private CensusObjective(List<Target> targets) {
    double most =
        targets.stream()
            .filter(target -> target.measure() == Measure.PEAK_AREA)
            .mapToDouble(target -> HEADROOM * target.aim().high())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    limits = new Trial.Limits((int) Math.max(1, most), Integer.MAX_VALUE);
  }

  @Override
  double merit(Outcome outcome) {
    return Kind.of(outcome).map(kind -> LASTING + (1 - LASTING) * kind.clarity()).orElse(0.0);
  }

  @Override
  public boolean succeeds(Outcome outcome) {
    return Kind.of(outcome).isPresent();
  }

  @Override
  public String settings() {
    return "radius=7";
  }

  @Override
  public int steps() {
    return 10_000;
  }

  @Override
  public Trial.Limits limits() {
    return limits;
  }

  /** How it is named, searched for and reported. */
  public static final class Entry implements Definition {
    @Override
    public String name() {
      return "census";
    }

    @Override
    public String meaning() {
      return "a body that lasts 10,000 steps, named by its kind";
    }

    @Override
    public Objective objective(List<Target> targets) {
      return NarrowedObjective.of(new CensusObjective(targets), targets);
    }

    @Override
    public int revision() {
      return 2; // The first had other names for some kinds.
    }

    @Override
    public NaturalUnits units() {
      return NaturalUnits.DISC;
    }

    /** Beats and rings need old tokens, which a logarithmic Y seldom gives. */
    @Override
    public Map<Parameter, Domain> space() {
      Map<Parameter, Domain> space = units().space();
      space.put(Parameter.Y, new Domain.Range(Parameter.Y, 4, 64));
      return space;
    }

    @Override
    public boolean namesKinds() {
      return true;
    }

    @Override
    public Set<Measure> subjects() {
      return Kind.LONG_RUN;
    }
  }
}
