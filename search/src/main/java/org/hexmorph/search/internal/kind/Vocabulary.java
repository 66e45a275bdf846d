package org.hexmorph.search.internal.kind;

import static org.hexmorph.engine.Measure.ACTIVE_CELLS;
import static org.hexmorph.engine.Measure.ARMS;
import static org.hexmorph.engine.Measure.CIRCULARITY;
import static org.hexmorph.engine.Measure.COMPONENTS;
import static org.hexmorph.engine.Measure.CORE_CELLS;
import static org.hexmorph.engine.Measure.COVERAGE;
import static org.hexmorph.engine.Measure.CRUMBS;
import static org.hexmorph.engine.Measure.DRIFT;
import static org.hexmorph.engine.Measure.FILAMENTS;
import static org.hexmorph.engine.Measure.GAIN;
import static org.hexmorph.engine.Measure.HOLES;
import static org.hexmorph.engine.Measure.HOLLOW;
import static org.hexmorph.engine.Measure.LARGE_HOLES;
import static org.hexmorph.engine.Measure.LIMBS;
import static org.hexmorph.engine.Measure.PEAK_AREA;
import static org.hexmorph.engine.Measure.PERIOD;
import static org.hexmorph.engine.Measure.RHYTHM;
import static org.hexmorph.engine.Measure.SPREAD;
import static org.hexmorph.engine.Measure.STEADINESS;
import static org.hexmorph.engine.Measure.STRAIGHTNESS;
import static org.hexmorph.engine.Measure.SWING;
import static org.hexmorph.engine.Measure.THICKNESS;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;

/**
 * Names one long run, and notes how near it came to being named otherwise. Words are told apart
 * only where a person would tell the pictures apart. Changing a rule takes a new revision of the
 * census.
 */
final class Vocabulary {
  /** A measure this many times beyond a border is clearly on its side. */
  private static final double CLEAR = 1.4;

  /** A ring and a pulsing body have no more cells than this. */
  private static final int MOST_CELLS = 2000;

  private static final double GROWING = 1.25;
  private static final double MOST_LONE_SPREAD = 170;
  private static final double MASSIVE = 8;
  private static final double DENSE = 0.33;
  private static final int TINY = 110;
  private static final int LARGE = 500;

  /** Cells in 200 steps. */
  private static final double TRAVELS = 20;

  private static final double SWIFT = 70;
  private static final int MOST_ARMS = 6;
  private static final int MOST_PIECES = 4;

  private final Outcome run;
  private double clarity = 1;

  Vocabulary(Outcome run) {
    this.run = run;
  }

  static OptionalInt mostCells(List<String> words, boolean exact) {
    if (Collections.disjoint(words, List.of("pulsing", "ring", "glider"))) {
      return OptionalInt.empty();
    }
    // A small body's peak may lie above the usual size by which it is named.
    return OptionalInt.of(
        exact && !words.contains("large") && !words.contains("swift") ? 2 * LARGE : MOST_CELLS);
  }

  Kind kind() {
    boolean lone = get(HOLLOW) < 1 && (isMass() || !reaches(SPREAD, MOST_LONE_SPREAD));
    String name = !lone ? pattern() : get(CORE_CELLS) > 0 && !pulses() ? aroundCore() : body();
    if (!name.contains("growing")) {
      prefer(1 - Math.abs(get(GAIN) - 1) / (GROWING - 1)); // It may yet become something else.
    }
    return new Kind(name, clarity);
  }

  /** However far it spreads, it has no texture to be named by. */
  private boolean isMass() {
    return get(THICKNESS) >= MASSIVE && get(COMPONENTS) <= MOST_PIECES;
  }

  private String body() {
    if (get(COMPONENTS) == 0 && !reaches(PEAK_AREA, 30)) {
      return isStill() ? "remnant" : reaches(DRIFT, 4) ? "roaming specks" : "living specks";
    }
    if (get(COMPONENTS) == 1
        && get(CRUMBS) < 0.2
        && get(PEAK_AREA) <= MOST_CELLS
        && reaches(DRIFT, TRAVELS)) {
      return (reaches(DRIFT, SWIFT) ? "swift " : size()) + "glider";
    }
    // Its last shape depends on where in the beat the run ended, so that decides nothing.
    if (pulses()) {
      return size()
          + (reaches(PERIOD, 30) ? "slowly " : reaches(PERIOD, 4) ? "" : "quickly ")
          + "pulsing body";
    }
    if (get(COMPONENTS) == 1 && throbs()) {
      return "throbbing body";
    }
    if (isRing()) {
      return size() + ringMotion() + " ring";
    }
    if (isRemnant()) {
      return "remnant";
    }
    if (get(COMPONENTS) > 1 && get(CRUMBS) < 0.1 && hasRoundPieces()) {
      return spots();
    }
    // The ragged edge of a small, living body is no filament.
    if (reaches(FILAMENTS, get(PEAK_AREA) >= TINY || isStill() ? 0.15 : 0.75)) {
      prefer(get(PEAK_AREA) / 300);
      return pace()
          + (reaches(CRUMBS, 0.5)
              ? " dust"
              : get(THICKNESS) >= 1.4 && !reaches(FILAMENTS, 0.75) ? " tuft" : " lace");
    }
    return get(COMPONENTS) > 1 ? pace() + " group of worms" : piece();
  }

  /** A core keeps its own form, so it is what grows around it that tells such bodies apart. */
  private String aroundCore() {
    if (!reaches(get(PEAK_AREA) / get(CORE_CELLS) - 1, 0.25)) {
      return "bare core";
    }
    if (get(RHYTHM) >= 0.8 && reaches(get(SWING) - 1, 0.25)) {
      return "throbbing core";
    }
    // The solid core counts among the cells, so a small share of filaments already looks ragged.
    if (reaches(FILAMENTS, 0.08)) {
      return pace() + " core with a halo";
    }
    // What it throws out comes and goes, so its last shape says nothing.
    if (!grows() && reaches(get(SWING) - 1, 0.35)) {
      return "flaring core";
    }
    if (get(COMPONENTS) > 1) {
      return pace() + " core with satellites";
    }
    if (get(LARGE_HOLES) > 0 || get(HOLES) >= 2) {
      return pace() + " core with loops";
    }
    return pace() + (get(ARMS) >= 3 ? star() : " core with a coat");
  }

  private String star() {
    return " star of " + (get(ARMS) > MOST_ARMS ? "many" : (int) get(ARMS)) + " arms";
  }

  private boolean isOneSmallPiece() {
    return get(COMPONENTS) == 1 && get(PEAK_AREA) <= MOST_CELLS;
  }

  private boolean isRing() {
    return isOneSmallPiece() && get(LARGE_HOLES) == 1 && get(HOLES) <= 2 && get(ARMS) <= 2;
  }

  /** A ring is living if its area changes at all, but a clear one can be seen to change. */
  private String ringMotion() {
    prefer(get(HOLLOW) / 0.1);
    prefer(1 - 10 * get(CRUMBS));
    if (grows()) {
      return "growing";
    }
    prefer(get(SWING) == 1 ? 1 : (1 - get(STEADINESS)) / 0.05);
    return get(SWING) == 1 ? "still" : "living";
  }

  /** Shreds of the start, when little has grown beyond it and little changes. */
  private boolean isRemnant() {
    boolean solid = get(COMPONENTS) == 1 && get(THICKNESS) >= 1.8;
    return !solid && (get(LIMBS) == 0 || get(PEAK_AREA) < 150) && get(STEADINESS) >= 0.9;
  }

  private String spots() {
    int pieces = (int) get(COMPONENTS);
    if (!pace().equals("living")) {
      return pace() + " group of spots";
    }
    return (throbs() ? "throbbing" : "living")
        + " group of "
        + (pieces > MOST_PIECES ? "many" : pieces)
        + " spots";
  }

  private String piece() {
    int arms = (int) get(ARMS);
    if (get(HOLES) >= 2 && !reaches(CIRCULARITY, 0.4)) {
      return grows() ? "growing net" : pace() + (reaches(THICKNESS, 2.2) ? " sieve" : " lace");
    }
    if (arms > 0 && reaches(THICKNESS, MASSIVE)) {
      return pace() + " slab";
    }
    if (arms >= 3) {
      return pace() + star();
    }
    if (arms > 0 && reaches(elongation(), 1.8)) {
      return motion() + " worm";
    }
    prefer(get(HOLLOW) > 0 ? 0 : get(CIRCULARITY) / 0.85);
    return size() + motion() + " spot";
  }

  /** 1 for a disc, and about half its length over its width for a bar. */
  private double elongation() {
    return get(SPREAD) * get(SPREAD) / 3 / get(ACTIVE_CELLS);
  }

  /** With more classes than two, the examples of neighbouring ones look alike. */
  private String size() {
    // A beat is seen by its peak, and any other body by its usual size.
    double cells = get(PEAK_AREA) / (pulses() ? 1 : Math.sqrt(get(SWING)));
    return reaches(cells, LARGE) ? "large " : "";
  }

  /** All that a simple shape can be seen to do. */
  private String motion() {
    if (glides()) {
      return "gliding";
    }
    String pace = pace();
    if (!pace.equals("living")) {
      return pace;
    }
    // A tiny body's fits look like quick beats.
    if (get(PEAK_AREA) >= TINY && reaches(SWING, 3)) {
      return "fitful";
    }
    return reaches(DRIFT, Math.max(1, 0.115 * Math.sqrt(get(PEAK_AREA)))) ? "roaming" : "living";
  }

  private String pace() {
    return grows() ? "growing" : liveliness();
  }

  private boolean grows() {
    return get(GAIN) >= GROWING;
  }

  private String liveliness() {
    return isStill() ? "still" : "living";
  }

  /** A few cells may flicker without anyone seeing it. */
  private boolean isStill() {
    return get(SWING) < 1.1 && !reaches(1 - get(STEADINESS), 0.025);
  }

  private boolean pulses() {
    return isOneSmallPiece() && get(RHYTHM) >= 0.8 && reaches(SWING, 2);
  }

  private boolean throbs() {
    return get(RHYTHM) >= 0.8 && get(PERIOD) >= 4 && reaches(SWING, 1.5);
  }

  /** A worm that grows at one end moves its centroid too, but it gains cells. */
  private boolean glides() {
    return get(STRAIGHTNESS) >= 0.85 && Math.abs(get(GAIN) - 1) <= 0.05 && reaches(DRIFT, 3);
  }

  private String pattern() {
    if (get(COVERAGE) >= 0.97) {
      return "solid sheet";
    }
    if (reaches(FILAMENTS, 0.4)) {
      return !reaches(COVERAGE, 0.03)
          ? liveliness() + " scatter"
          : reaches(STEADINESS, 0.3) ? liveliness() + " carpet" : "boiling noise";
    }
    if (throbs()) {
      return "throbbing " + texture().orElse("strands");
    }
    // A few long, smooth crests with open ground between them, which never rest.
    if (get(COMPONENTS) <= MOST_PIECES
        && get(COVERAGE) < DENSE
        && get(FILAMENTS) < 0.05
        && Math.abs(get(STEADINESS)) < 0.25) {
      return get(HOLES) == 0 && !reaches(COVERAGE, 0.12) ? "travelling front" : "spiral waves";
    }
    // Turmoil forgets where it was, and only crests that move in step land in their own troughs.
    if (reaches(-get(STEADINESS), 0.4)) {
      return "travelling waves";
    }
    if (!reaches(STEADINESS, get(COVERAGE) < DENSE ? 0.25 : 0.5)) {
      return isNearlyFull()
          ? "boiling sheet"
          : reaches(THICKNESS, 4) ? "boiling clouds" : "boiling foam";
    }
    if (isNearlyFull()) {
      return liveliness() + (reaches(THICKNESS, 2) ? " pitted sheet" : " carpet");
    }
    return texture()
        .map(
            texture ->
                (reaches(THICKNESS, 2.7) ? "coarse " : "fine ") + liveliness() + " " + texture)
        .orElseGet(() -> liveliness() + " strands");
  }

  /** Empty for a few strands, which have none. */
  private Optional<String> texture() {
    if (get(HOLES) >= Math.max(10, 3 * get(COMPONENTS))) {
      return Optional.of("net");
    }
    if (get(COMPONENTS) > MOST_PIECES && hasRoundPieces()) {
      return Optional.of("colony");
    }
    if (reaches(COVERAGE, DENSE)) {
      return Optional.of("maze");
    }
    return get(COMPONENTS) > MOST_PIECES ? Optional.of("worms") : Optional.empty();
  }

  private boolean isNearlyFull() {
    return !reaches(1 - get(COVERAGE), 0.15);
  }

  private boolean hasRoundPieces() {
    return reaches(get(CIRCULARITY) * get(COMPONENTS), 0.6);
  }

  private double get(Measure measure) {
    return run.get(measure);
  }

  private void prefer(double share) {
    clarity = Math.max(0, Math.min(clarity, share));
  }

  private boolean reaches(Measure measure, double border) {
    return reaches(get(measure), border);
  }

  private boolean reaches(double value, double border) {
    if (value > 0) {
      prefer(Math.abs(StrictMath.log(value / border)) / StrictMath.log(CLEAR));
    }
    return value >= border;
  }
}
