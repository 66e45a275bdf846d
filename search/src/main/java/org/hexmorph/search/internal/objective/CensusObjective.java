package org.hexmorph.search.internal.objective;

import java.util.EnumSet;
import java.util.List;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Criterion;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Interval;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Target;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.space.NaturalUnits;

/** A body that lasts, and is a clear example of its kind, whichever that is. */
final class CensusObjective extends BuiltInObjective {
  /** What a body gets for lasting at all. */
  private static final double LASTING = 0.8;

  private static final Criterion HAS_KIND =
      new Derived("kind", outcome -> Kind.of(outcome).isPresent() ? 1 : 0, Interval.exactly(1));

  CensusObjective(List<Target> targets) {
    super(
        "a body that lasts to the end of a long run, named by its kind",
        Experiment.of("radius=7", 10_000).withLimits(roomFor(targets)),
        List.of(SURVIVES, HAS_KIND));
    revision = 3; // Earlier ones had fewer kinds, and counted any body that lasted as a success.
    units = NaturalUnits.DISC;
    // Beats and rings need old tokens, which a logarithmic Y seldom gives.
    ranges = List.of(new Domain.Range(Parameter.Y, 4, 64));
    evidence = Kind.EVIDENCE;
    subjects = EnumSet.range(Measure.PEAK_AREA, Measure.HOLLOW);
  }

  /** A body that fills the grid costs a hundred small ones, so it is given up if none is wanted. */
  private static Limits roomFor(List<Target> targets) {
    return Limits.ofArea(
        (int)
            targets.stream()
                .flatMap(target -> target.on(Measure.PEAK_AREA).stream())
                .mapToDouble(aim -> KindTarget.HEADROOM * aim.high())
                .min()
                .orElse(KindTarget.room(targets).orElse(Integer.MAX_VALUE)));
  }

  @Override
  double merit(Outcome outcome) {
    return Kind.of(outcome).map(kind -> LASTING + (1 - LASTING) * kind.clarity()).orElse(0.0);
  }

  @Override
  public Objective aimedAt(List<Target> targets) {
    return NarrowedObjective.of(new CensusObjective(targets), targets);
  }
}
