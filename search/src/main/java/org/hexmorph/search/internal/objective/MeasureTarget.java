package org.hexmorph.search.internal.objective;

import java.util.Optional;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.search.Interval;
import org.hexmorph.search.Target;

/** A value or a range that a measure should have. */
public record MeasureTarget(Measure measure, Interval aim, double weight) implements Target {
  /** The paper's test takes any circularity below its target, which no other target does. */
  private static final double PAPERS_CIRCULARITY = 0.09;

  /** Checks the range. */
  public MeasureTarget {
    if (!aim.isValid()) {
      throw refusal(measure, aim.toString());
    }
  }

  /** Reads {@code VALUE}, {@code LO:HI}, {@code LO:} or {@code :HI}. */
  static Target parse(Measure measure, String text) {
    return new MeasureTarget(
        measure, Interval.parse(text).orElseThrow(() -> refusal(measure, text)), 1);
  }

  private static InputException refusal(Measure measure, String text) {
    return new InputException(
        "The target for %s is %s, but must be a number, LO:HI, LO: or :HI."
            .formatted(measure.label(), InputException.quote(text)));
  }

  @Override
  public Target weighted(double other) {
    return new MeasureTarget(measure, aim, other);
  }

  @Override
  public String name() {
    return measure.label();
  }

  @Override
  public String wanted() {
    return aim.toString();
  }

  @Override
  public Optional<Measure> subject() {
    return Optional.of(measure);
  }

  @Override
  public Optional<Interval> on(Measure asked) {
    return Optional.of(aim).filter(any -> asked == measure);
  }

  /** A half at the tolerance, and never quite 0, so that there is always a slope. */
  @Override
  public double closeness(Outcome outcome) {
    double value = outcome.get(measure);
    double miss = aim.miss(value) / tolerance(value < aim.low() ? aim.low() : aim.high());
    return Double.isNaN(miss) ? 0 : 1 / (1 + miss * miss);
  }

  @Override
  public boolean isMet(Outcome outcome) {
    double slack = aim.isPoint() && !countsLimbs(this) ? tolerance(aim.low()) : 0;
    return new Interval(isPapersCircularity() ? 0 : aim.low() - slack, aim.high() + slack)
        .contains(outcome.get(measure));
  }

  static boolean countsLimbs(Target target) {
    return target.on(Measure.LIMBS).or(() -> target.on(Measure.ARMS)).isPresent();
  }

  /** Whether the first revision of the objectives judged it otherwise. */
  public boolean wasCorrected() {
    return measure == Measure.LIMBS
        || measure == Measure.RECOVERY_INDEX
        || measure == Measure.RECOVERY_STEPS
        || (measure == Measure.CIRCULARITY && !isPapersCircularity());
  }

  private boolean isPapersCircularity() {
    return measure == Measure.CIRCULARITY && aim.isPoint() && aim.low() == PAPERS_CIRCULARITY;
  }

  /** Around the paper's targets, this gives circularity to 0.15, dispersion 60-80 and A/B 2-3. */
  private double tolerance(double end) {
    double size = end == 0 ? 1 : Math.abs(end);
    return switch (measure) {
      case CIRCULARITY -> size <= PAPERS_CIRCULARITY ? size * 2 / 3 : Math.max(0.06, size / 5);
      case DISPERSION, SPREAD -> size / 7;
      case LIMBS, ARMS -> 2;
      default -> size / 5;
    };
  }
}
