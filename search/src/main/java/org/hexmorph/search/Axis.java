package org.hexmorph.search;

import java.io.Serializable;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;

/** One side of a map: a measure's range, in bins. Values beyond it fall into the end bins. */
public record Axis(Measure measure, double low, double high) implements Serializable {
  public static final int BINS = 12;

  /** Checks the range. */
  public Axis {
    if (!(low < high) || !Double.isFinite(high - low)) {
      throw refusal(measure.label() + "=" + low + ":" + high);
    }
  }

  private static InputException refusal(String text) {
    return new InputException(
        "The axis " + InputException.quote(text) + " needs LO below HI, as in holes=0:24.");
  }

  /** Reads {@code MEASURE} or {@code MEASURE=LO:HI}. */
  public static Axis parse(String text) {
    Assignment sides = text.contains("=") ? Assignment.parse(text) : new Assignment(text, "");
    Measure measure = Measure.named(sides.name());
    return Interval.parse(sides.value().isEmpty() ? usualRange(measure) : sides.value())
        .filter(range -> !range.isPoint() && Double.isFinite(range.high() - range.low()))
        .map(range -> new Axis(measure, range.low(), range.high()))
        .orElseThrow(() -> refusal(text));
  }

  private static String usualRange(Measure measure) {
    return switch (measure) {
      case ACTIVE_CELLS,
          BOUNDARY_CELLS,
          AMPUTATED,
          REGROWN,
          UNCUT,
          FORM_AREA,
          CORE_CELLS,
          PEAK_AREA,
          LEAST_AREA,
          MOST_AREA ->
          "20:20000";
      case THICKNESS -> "1:16";
      case CIRCULARITY -> "0.001:2";
      case COVERAGE,
          PERSISTENCE,
          OVERLAP,
          UNCUT_OVERLAP,
          LIKENESS,
          UNCUT_LIKENESS,
          CRUMBS,
          FILAMENTS,
          RHYTHM,
          STRAIGHTNESS,
          HOLLOW,
          INTACT ->
          "0:1";
      case STEADINESS -> "-1:1";
      case GAIN -> "0.5:2";
      case SWING -> "1:10";
      case TURNOVER, RECOVERY_INDEX -> "0:1.2";
      case POTENTIAL_AVG, POTENTIAL_MAX, POTENTIAL_MIN -> "0:4";
      case DISPERSION, SPREAD, RECOVERY_STEPS, DOUBLING_TIME, INDIVIDUAL_AGE -> "0:300";
      case LIMBS, ARMS, GENERATIONS, HEALINGS, REGROWTHS, FORM_COMPONENTS, FORM_ARMS -> "0:12";
      case LIMB_LENGTH, LIMB_REACH, ARM_LENGTH, FORM_ARM_LENGTH -> "0:48";
      case INDIVIDUAL_AREA, FOUNDER_AREA -> "20:1000";
      case TIME_STEP, COMPONENTS, PERIOD, HEALING_STEPS -> "1:400";
      // It keeps none apart from one.
      case HOLES,
          FORM_HOLES,
          LARGE_HOLES,
          INDIVIDUALS,
          LASTING,
          DIVISIONS,
          FUSIONS,
          OFFSPRING,
          BEATS,
          DRIFT,
          SPEED ->
          "0.5:400";
    };
  }

  /** The lower edge of a bin. Bins grow geometrically if the range spans a factor of ten. */
  public double edge(int bin) {
    double share = (double) bin / BINS;
    return low > 0 && high >= 10 * low
        ? low * StrictMath.pow(high / low, share)
        : low + share * (high - low);
  }

  /** The bin of a value. */
  public int bin(double value) {
    int bin = 0;
    while (bin < BINS - 1 && value >= edge(bin + 1)) {
      bin++;
    }
    return bin;
  }

  @Override
  public String toString() {
    return measure.label() + "=" + Decimals.exact(low) + ":" + Decimals.exact(high);
  }
}
