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
  TIME_STEP("timeStep", LastRow.TIME_STEP),
  ACTIVE_CELLS("activeCellCount", LastRow.ACTIVE_CELLS),
  BOUNDARY_CELLS("boundaryCellCount", LastRow.BOUNDARY_CELLS),
  POTENTIAL_AVG("potentialAvg", LastRow.POTENTIAL_AVG),
  POTENTIAL_MAX("potentialMax", LastRow.POTENTIAL_MAX),
  POTENTIAL_MIN("potentialMin", LastRow.POTENTIAL_MIN),
  CIRCULARITY("circularity", LastRow.CIRCULARITY),
  DISPERSION("dispersion", LastRow.DISPERSION),
  THICKNESS("thickness", LastRow.THICKNESS),
  SPREAD("spread", LastRow.SPREAD),
  COVERAGE("coverage", LastRow.COVERAGE),
  COMPONENTS("components", Individuals.COMPONENTS),
  HOLES("holes", Anatomy.HOLES),
  LIMBS("limbs", Anatomy.LIMBS),
  LIMB_LENGTH("limbLength", Anatomy.LIMB_LENGTH),
  TURNOVER("turnover", Activity.TURNOVER),
  PERSISTENCE("persistence", Activity.PERSISTENCE),
  INDIVIDUALS("individuals", Individuals.INDIVIDUALS),
  LASTING("lastingIndividuals", Individuals.LASTING),
  INDIVIDUAL_AREA("individualArea", Individuals.INDIVIDUAL_AREA),
  INDIVIDUAL_AGE("individualAge", Individuals.INDIVIDUAL_AGE),
  DIVISIONS("divisions", Individuals.DIVISIONS),
  FUSIONS("fusions", Individuals.FUSIONS),
  GENERATIONS("generations", Individuals.GENERATIONS),
  DOUBLING_TIME("doublingTime", Individuals.DOUBLING_TIME),
  RECOVERY_INDEX("recoveryIndex", Recovery.RECOVERY_INDEX),
  RECOVERY_STEPS("recoverySteps", Recovery.RECOVERY_STEPS),
  AMPUTATED("amputated", Recovery.AMPUTATED),
  REGROWN("regrown", Recovery.REGROWN),
  UNCUT("uncut", Recovery.UNCUT),
  FOUNDER_AREA("founderArea", Offspring.FOUNDER_AREA),
  OFFSPRING("offspring", Offspring.OFFSPRING),
  FORM_AREA("formArea", Healing.FORM_AREA),
  FORM_COMPONENTS("formComponents", Healing.FORM_COMPONENTS),
  HEALINGS("healings", Healing.HEALINGS),
  OVERLAP("overlap", Healing.OVERLAP),
  UNCUT_OVERLAP("uncutOverlap", Healing.UNCUT_OVERLAP),
  LIMB_REACH("limbReach", Anatomy.LIMB_REACH),
  ARMS("arms", Anatomy.ARMS),
  ARM_LENGTH("armLength", Anatomy.ARM_LENGTH),
  FORM_HOLES("formHoles", Healing.FORM_HOLES),
  FORM_ARMS("formArms", Healing.FORM_ARMS),
  FORM_ARM_LENGTH("formArmLength", Healing.FORM_ARM_LENGTH),
  REGROWTHS("regrowths", Healing.REGROWTHS),
  LIKENESS("likeness", Healing.LIKENESS),
  UNCUT_LIKENESS("uncutLikeness", Healing.UNCUT_LIKENESS),
  CORE_CELLS("coreCellCount", CoreSize.CORE_CELLS),
  CRUMBS("crumbs", Individuals.CRUMBS),
  FILAMENTS("filaments", Anatomy.FILAMENTS),
  BEATS("beats", Beats.BEATS),
  PEAK_AREA("peakArea", LongRun.PEAK_AREA),
  SWING("swing", LongRun.SWING),
  RHYTHM("rhythm", LongRun.RHYTHM),
  PERIOD("period", LongRun.PERIOD),
  GAIN("gain", LongRun.GAIN),
  DRIFT("drift", LongRun.DRIFT),
  STRAIGHTNESS("straightness", LongRun.STRAIGHTNESS),
  STEADINESS("steadiness", LongRun.STEADINESS),
  LARGE_HOLES("largeHoles", LongRun.LARGE_HOLES),
  HOLLOW("hollow", LongRun.HOLLOW),
  HEALING_STEPS("healingSteps", Healing.HEALING_STEPS),
  INTACT("intact", Travel.INTACT),
  SPEED("speed", Travel.SPEED),
  LEAST_AREA("leastArea", Travel.LEAST_AREA),
  MOST_AREA("mostArea", Travel.MOST_AREA);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // Its functions have no state.
  final Probe.Gauge gauge;

  Measure(String label, Probe.Gauge gauge) {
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
