package org.hexmorph.engine;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** What became of a run, in a word. */
public enum Fate {
  /** Nothing is alive. */
  EXTINCT,
  /** The run was given up because the body outgrew its trial's limits. */
  OVERGROWN,
  /** The body covers nearly all of the grid that it can reach. */
  FULL,
  /** Cells no longer die or grow, or hardly. */
  FROZEN,
  /** One small, compact body. */
  SPOT,
  /** One large, solid body. */
  BLOB,
  /** A thin body with three arms or more. */
  LIMBS,
  /** A body full of holes. */
  MESH,
  /** Several pieces that do not go on dividing. */
  FRAGMENTS,
  /** Pieces that divide into lasting pieces, again and again. */
  REPLICATING,
  /** A flickering mass in which little persists. */
  BOILING,
  /** A thin body with one arm or two. */
  STICK,
  /** A thin body that closes on itself, round a hole or round the torus. */
  RING;

  private static final int MIN_ARMS = 3;

  /** A smaller share of holes is a blemish, and makes no ring. */
  private static final double MIN_HOLLOW = 0.1;

  /** The fate with this label, in any case. */
  public static Fate named(String label) {
    return InputException.choose("fate", label, List.of(values()), Fate::label);
  }

  /** The name that users type and read. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The first rule that fits decides. */
  static Fate of(ToDoubleFunction<Measure> measured, int lateDivisions, double hollow) {
    double area = measured.applyAsDouble(Measure.ACTIVE_CELLS);
    double components = measured.applyAsDouble(Measure.COMPONENTS);
    double holes = measured.applyAsDouble(Measure.HOLES);
    double persistence = measured.applyAsDouble(Measure.PERSISTENCE);
    double turnover = measured.applyAsDouble(Measure.TURNOVER);
    double inIndividuals =
        measured.applyAsDouble(Measure.INDIVIDUALS)
            * measured.applyAsDouble(Measure.INDIVIDUAL_AREA);
    if (area == 0) {
      return EXTINCT;
    }
    if (measured.applyAsDouble(Measure.COVERAGE) >= 0.9) {
      return FULL;
    }
    if (lateDivisions >= 2 && components >= 2 && holes < components && inIndividuals >= area / 2) {
      return REPLICATING;
    }
    if (turnover < 0.02 && persistence > 0.98) {
      return FROZEN;
    }
    if (area >= 200 && persistence < 0.1 && turnover > 0.4) {
      return BOILING;
    }
    if (holes >= 3 && holes >= Math.min(15, measured.applyAsDouble(Measure.BOUNDARY_CELLS) / 60)) {
      return MESH;
    }
    if (components >= 2) {
      return FRAGMENTS;
    }
    if (measured.applyAsDouble(Measure.CIRCULARITY) <= 0.35
        && measured.applyAsDouble(Measure.THICKNESS) <= 6) {
      double arms = measured.applyAsDouble(Measure.ARMS);
      if (arms >= MIN_ARMS) {
        return LIMBS;
      }
      if (hollow == 1 || (holes > 0 && hollow >= MIN_HOLLOW)) {
        return RING;
      }
      if (arms > 0) {
        return STICK;
      }
    }
    return area < 500 ? SPOT : BLOB;
  }
}
