package org.hexmorph.search.internal.objective;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Objective;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.space.NaturalUnits;

/** A body that lasts, and is a clear example of its kind, whichever that is. */
public final class CensusObjective extends BuiltInObjective {
  /** What a body gets for lasting at all. */
  private static final double LASTING = 0.8;

  /** A young body may overshoot the size at which it settles. */
  static final int HEADROOM = 2;

  private final Limits limits;

  /** A body that fills the grid costs a hundred small ones, so it is given up if none is wanted. */
  public CensusObjective(List<Target> targets) {
    limits =
        Limits.ofArea(
            (int)
                targets.stream()
                    .flatMap(target -> target.on(Measure.PEAK_AREA).stream())
                    .mapToDouble(aim -> HEADROOM * aim.high())
                    .min()
                    .orElse(KindTarget.room(targets).orElse(Integer.MAX_VALUE)));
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
  public Experiment experiment() {
    return Experiment.of("radius=7", 10_000).withLimits(limits);
  }

  @Override
  public String meaning() {
    return "a body that lasts to the end of a long run, named by its kind";
  }

  @Override
  public Objective aimedAt(List<Target> targets) {
    return NarrowedObjective.of(new CensusObjective(targets), targets);
  }

  @Override
  public int revision() {
    return 3; // Earlier ones had fewer kinds, and counted any body that lasted as a success.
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
  public Set<Measure> subjects() {
    return EnumSet.range(Measure.PEAK_AREA, Measure.HOLLOW);
  }

  @Override
  public Optional<Measure> evidence() {
    return Optional.of(Kind.EVIDENCE);
  }
}
