package org.hexmorph.engine;

import java.util.List;

/** What is measured of a run. The first eight are the paper's time series, at its last row. */
public enum Measure {
  TIME_STEP("timeStep", "the last step; earlier than asked if the body died or was abandoned"),
  ACTIVE_CELLS("activeCellCount", "live cells, A"),
  BOUNDARY_CELLS("boundaryCellCount", "live cells with an empty neighbour, B"),
  POTENTIAL_AVG("potentialAvg", "mean potential"),
  POTENTIAL_MAX("potentialMax", "highest potential"),
  POTENTIAL_MIN("potentialMin", "lowest potential"),
  CIRCULARITY("circularity", "4 pi A / B^2"),
  DISPERSION("dispersion", "mean distance from the centroid, at 5 pixels a cell"),
  THICKNESS("thickness", "A / B"),
  SPREAD("spread", "dispersion, aware of the wrap"),
  COVERAGE("coverage", "share of the grid that is live, or among walls of the part within reach"),
  COMPONENTS("components", "pieces of 12 cells or more"),
  HOLES("holes", "enclosed empty regions of 4 cells or more"),
  LIMBS("limbs", "separate parts of 6 cells or more outside the start"),
  LIMB_LENGTH("limbLength", "mean length of the limbs, in cells"),
  TURNOVER("turnover", "deaths and births per cell and step, in the last 30 steps"),
  PERSISTENCE("persistence", "share of cells live throughout the last 30 steps"),
  INDIVIDUALS("individuals", "pieces of 20 to 1,000 cells that have not fused for 30 steps"),
  LASTING("lastingIndividuals", "individuals that are at least 30 steps old"),
  INDIVIDUAL_AREA("individualArea", "mean cells of an individual"),
  INDIVIDUAL_AGE("individualAge", "mean lifetime of the individuals so far, in steps"),
  DIVISIONS("divisions", "splits whose two sides were still apart and alive 30 steps on"),
  FUSIONS("fusions", "times that pieces merged"),
  GENERATIONS("generations", "the deepest generation that a division reached"),
  DOUBLING_TIME("doublingTime", "steps per doubling of the lasting individuals"),
  RECOVERY_INDEX("recoveryIndex", "share of the dispersion lost in the cut that has come back"),
  RECOVERY_STEPS("recoverySteps", "steps from the cut to a recovery index of 0.8"),
  AMPUTATED("amputated", "cells that the cut removed"),
  REGROWN("regrown", "cells in the cut rows at the end"),
  UNCUT("uncut", "cells in those rows at the end of the same seed left uncut"),
  FOUNDER_AREA("founderArea", "cells of the piece that was isolated"),
  OFFSPRING(
      "offspring",
      "individuals of half to twice the founder's area; 0 unless such pieces hold half of all cells"),
  FORM_AREA("formArea", "cells of the form, which is the body just before its first halving"),
  FORM_COMPONENTS("formComponents", "the form's pieces of 12 cells or more"),
  HEALINGS("healings", "halvings in a row after which the overlap with the form came back to 0.8"),
  OVERLAP("overlap", "the lowest overlap with the form at the end of a healing"),
  UNCUT_OVERLAP(
      "uncutOverlap",
      "overlap with the form of the same seed left whole, at ten times the form's step"),
  LIMB_REACH("limbReach", "how far the farthest limb reaches beyond the starting disc's radius"),
  ARMS("arms", "tips of the largest piece that stand out by 5 cells or more"),
  ARM_LENGTH("armLength", "how far the arms stand out, on average, in cells"),
  FORM_HOLES("formHoles", "the form's holes of 4 cells or more"),
  FORM_ARMS("formArms", "the form's arms"),
  FORM_ARM_LENGTH("formArmLength", "how far the form's arms stand out, on average, in cells"),
  REGROWTHS("regrowths", "halvings in a row after which the likeness to the form came back to 1"),
  LIKENESS(
      "likeness",
      "1 if each healing ended in one piece with no hole, the form's arms, and its area within 20%"),
  UNCUT_LIKENESS(
      "uncutLikeness", "likeness of the same seed left whole, at ten times the form's step"),
  CORE_CELLS("coreCellCount", "cells of the core, with layers=2"),
  CRUMBS("crumbs", "share of the cells that lie in pieces of fewer than 12"),
  FILAMENTS("filaments", "share of the cells that lie in parts less than three cells wide"),
  BEATS(
      "beats",
      "times that the area has fallen 1.4-fold and risen as much again, to 60 cells or more"),
  PEAK_AREA("peakArea", "the most cells in the last 1,000 steps of a long run"),
  SWING("swing", "the most cells in those steps, over the fewest"),
  RHYTHM("rhythm", "how well the area repeats itself in those steps, up to 1"),
  PERIOD("period", "steps after which the area repeats itself, given a rhythm of 0.5"),
  GAIN("gain", "mean area in the last quarter of a long run, over that in the third"),
  DRIFT("drift", "cells that the centroid moves in 200 steps, in a long run's second half"),
  STRAIGHTNESS("straightness", "1 if that drift keeps its direction, and near 0 if it roams"),
  STEADINESS("steadiness", "correlation of the body with itself 50 steps earlier, in that half"),
  LARGE_HOLES("largeHoles", "holes of 12 cells or more, at the end of a long run"),
  HOLLOW("hollow", "share of holes in a long run's largest piece; 1 if it closes round the torus"),
  HEALING_STEPS(
      "healingSteps", "mean steps from a halving until the overlap with the form is back to 0.8"),
  INTACT("intact", "share of the stretches of 200 steps, from step 200 on, that end in one piece"),
  SPEED("speed", "cells that the centroid moves in such a stretch, on average"),
  LEAST_AREA("leastArea", "the smallest mean area of such a stretch"),
  MOST_AREA("mostArea", "the largest mean area of such a stretch");

  private final String label;
  private final String meaning;

  Measure(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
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
    return meaning;
  }
}
