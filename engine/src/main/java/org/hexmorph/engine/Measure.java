package org.hexmorph.engine;

import java.util.List;
import org.hexmorph.engine.internal.measure.Activity;
import org.hexmorph.engine.internal.measure.Anatomy;
import org.hexmorph.engine.internal.measure.Beats;
import org.hexmorph.engine.internal.measure.CoreSize;
import org.hexmorph.engine.internal.measure.Healing;
import org.hexmorph.engine.internal.measure.Individuals;
import org.hexmorph.engine.internal.measure.LastRow;
import org.hexmorph.engine.internal.measure.LongRun;
import org.hexmorph.engine.internal.measure.Offspring;
import org.hexmorph.engine.internal.measure.Probe;
import org.hexmorph.engine.internal.measure.Recovery;
import org.hexmorph.engine.internal.measure.Travel;

/** What is measured of a run. The first eight are the paper's time series, at its last row. */
public enum Measure {
  TIME_STEP("timeStep", LastRow.TIME_STEP, 1, 400),
  ACTIVE_CELLS("activeCellCount", LastRow.ACTIVE_CELLS, 20, 20_000),
  BOUNDARY_CELLS("boundaryCellCount", LastRow.BOUNDARY_CELLS, 20, 20_000),
  POTENTIAL_AVG("potentialAvg", LastRow.POTENTIAL_AVG, 0, 4),
  POTENTIAL_MAX("potentialMax", LastRow.POTENTIAL_MAX, 0, 4),
  POTENTIAL_MIN("potentialMin", LastRow.POTENTIAL_MIN, 0, 4),
  CIRCULARITY("circularity", LastRow.CIRCULARITY, 0.001, 2),
  DISPERSION("dispersion", LastRow.DISPERSION, 0, 300),
  THICKNESS("thickness", LastRow.THICKNESS, 1, 16),
  SPREAD("spread", LastRow.SPREAD, 0, 300),
  COVERAGE("coverage", LastRow.COVERAGE, 0, 1),
  COMPONENTS("components", Individuals.COMPONENTS, 1, 400),
  HOLES("holes", Anatomy.HOLES, 0.5, 400),
  LIMBS("limbs", Anatomy.LIMBS, 0, 12),
  LIMB_LENGTH("limbLength", Anatomy.LIMB_LENGTH, 0, 48),
  TURNOVER("turnover", Activity.TURNOVER, 0, 1.2),
  PERSISTENCE("persistence", Activity.PERSISTENCE, 0, 1),
  INDIVIDUALS("individuals", Individuals.INDIVIDUALS, 0.5, 400),
  LASTING("lastingIndividuals", Individuals.LASTING, 0.5, 400),
  INDIVIDUAL_AREA("individualArea", Individuals.INDIVIDUAL_AREA, 20, 1000),
  INDIVIDUAL_AGE("individualAge", Individuals.INDIVIDUAL_AGE, 0, 300),
  DIVISIONS("divisions", Individuals.DIVISIONS, 0.5, 400),
  FUSIONS("fusions", Individuals.FUSIONS, 0.5, 400),
  GENERATIONS("generations", Individuals.GENERATIONS, 0, 12),
  DOUBLING_TIME("doublingTime", Individuals.DOUBLING_TIME, 0, 300),
  RECOVERY_INDEX("recoveryIndex", Recovery.RECOVERY_INDEX, 0, 1.2),
  RECOVERY_STEPS("recoverySteps", Recovery.RECOVERY_STEPS, 0, 300),
  AMPUTATED("amputated", Recovery.AMPUTATED, 20, 20_000),
  REGROWN("regrown", Recovery.REGROWN, 20, 20_000),
  UNCUT("uncut", Recovery.UNCUT, 20, 20_000),
  FOUNDER_AREA("founderArea", Offspring.FOUNDER_AREA, 20, 1000),
  OFFSPRING("offspring", Offspring.OFFSPRING, 0.5, 400),
  FORM_AREA("formArea", Healing.FORM_AREA, 20, 20_000),
  FORM_COMPONENTS("formComponents", Healing.FORM_COMPONENTS, 0, 12),
  HEALINGS("healings", Healing.HEALINGS, 0, 12),
  OVERLAP("overlap", Healing.OVERLAP, 0, 1),
  UNCUT_OVERLAP("uncutOverlap", Healing.UNCUT_OVERLAP, 0, 1),
  LIMB_REACH("limbReach", Anatomy.LIMB_REACH, 0, 48),
  ARMS("arms", Anatomy.ARMS, 0, 12),
  ARM_LENGTH("armLength", Anatomy.ARM_LENGTH, 0, 48),
  FORM_HOLES("formHoles", Healing.FORM_HOLES, 0.5, 400),
  FORM_ARMS("formArms", Healing.FORM_ARMS, 0, 12),
  FORM_ARM_LENGTH("formArmLength", Healing.FORM_ARM_LENGTH, 0, 48),
  REGROWTHS("regrowths", Healing.REGROWTHS, 0, 12),
  LIKENESS("likeness", Healing.LIKENESS, 0, 1),
  UNCUT_LIKENESS("uncutLikeness", Healing.UNCUT_LIKENESS, 0, 1),
  CORE_CELLS("coreCellCount", CoreSize.CORE_CELLS, 20, 20_000),
  CRUMBS("crumbs", Individuals.CRUMBS, 0, 1),
  FILAMENTS("filaments", Anatomy.FILAMENTS, 0, 1),
  BEATS("beats", Beats.BEATS, 0.5, 400),
  PEAK_AREA("peakArea", LongRun.PEAK_AREA, 20, 20_000),
  SWING("swing", LongRun.SWING, 1, 10),
  RHYTHM("rhythm", LongRun.RHYTHM, 0, 1),
  PERIOD("period", LongRun.PERIOD, 1, 400),
  GAIN("gain", LongRun.GAIN, 0.5, 2),
  DRIFT("drift", LongRun.DRIFT, 0.5, 400),
  STRAIGHTNESS("straightness", LongRun.STRAIGHTNESS, 0, 1),
  STEADINESS("steadiness", LongRun.STEADINESS, -1, 1),
  LARGE_HOLES("largeHoles", LongRun.LARGE_HOLES, 0.5, 400),
  HOLLOW("hollow", LongRun.HOLLOW, 0, 1),
  HEALING_STEPS("healingSteps", Healing.HEALING_STEPS, 1, 400),
  SPARED_AFTER("sparedAfter", Healing.SPARED_AFTER, 0, 12),
  INTACT("intact", Travel.INTACT, 0, 1),
  SPEED("speed", Travel.SPEED, 0.5, 400),
  LEAST_AREA("leastArea", Travel.LEAST_AREA, 20, 20_000),
  MOST_AREA("mostArea", Travel.MOST_AREA, 20, 20_000);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // Its functions have no state.
  final Probe.Gauge gauge;

  /**
   * The range of its axis in a map. That of a count begins at a half, to keep none apart from one.
   */
  public final double usualLow;

  public final double usualHigh;

  Measure(String label, Probe.Gauge gauge, double usualLow, double usualHigh) {
    this.usualLow = usualLow;
    this.usualHigh = usualHigh;
    this.label = label;
    this.gauge = gauge;
  }

  /** The measure with this label, in any case. */
  public static Measure named(String label) {
    return InputException.choose("measure", label, List.of(values()), Measure::label);
  }

  /** The name of its column. */
  public String label() {
    return label;
  }

  public String meaning() {
    return gauge.meaning();
  }

  public Occasion occasion() {
    return gauge.maker().occasion();
  }
}
