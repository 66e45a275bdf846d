package org.hexmorph.search.internal.objective;

import java.io.Serializable;
import java.util.List;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Criterion;
import org.hexmorph.search.Interval;

/** A measure, and the range in which it must lie. */
record Bound(Measure measure, Interval range) implements Criterion, Serializable {
  /**
   * Gives a run up as soon as one of these bounds on its form and its healings is known to be
   * broken.
   */
  record AnyBroken(List<Bound> bounds) implements Limits.Failure {
    @Override
    public boolean isCertain(Observation row) {
      for (int i = 0; i < bounds.size(); i++) {
        if (bounds.get(i).range.miss(row.get(bounds.get(i).measure)) > 0) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean judgesHealings() {
      return true;
    }
  }

  @Override
  public String name() {
    return measure.label();
  }

  @Override
  public String wanted() {
    return range.toString();
  }

  @Override
  public boolean isMet(Outcome outcome) {
    return range.contains(outcome.get(measure));
  }

  double miss(Outcome outcome) {
    return range.miss(outcome.get(measure));
  }

  /** Rises from 0 to 1 as the measure reaches the range's lower end. */
  double reached(Outcome outcome) {
    return ramp(outcome.get(measure), range.low());
  }

  /** Falls from 1 as the measure passes its upper end. */
  double kept(Outcome outcome) {
    return ramp(range.high(), outcome.get(measure));
  }

  /** Rises from 0 to 1 as a value reaches what is enough. An undefined value gives 0. */
  static double ramp(double value, double enough) {
    return value > 0 ? Math.min(1, value / enough) : 0;
  }
}
