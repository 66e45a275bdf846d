package org.hexmorph.engine;

import java.util.List;
import java.util.Locale;

/** The settings of the paper's experiments, and then hexmorph's own finds. */
public enum Preset {
  REFERENCE(""),
  REPLICATION("w=0.50 X=9 G=1.37 R=1.35 Ro=1.70"),
  REGROW_LIMBS("G=1.42 R=1.20 cutStep=200"),
  REGROW_MESH("G=1.30 R=1.20 cutStep=200"),
  INTERIOR_DEATH("death=anywhere"),
  INHERITANCE("k=0.02"),
  INHERITANCE_REPLICATION("k=0.02 w=0.50 X=9 G=1.37 R=1.35 Ro=1.77"),
  PSEUDOCODE("death=anywhere growth=simultaneous"),
  SPOTS(
      "X=10 Y=18 w=0.1975 G=4.6317 R=4.4438 Ro=13.7693 k=0.2117 death=anywhere growth=simultaneous radius=7"),
  HEALER("X=43 Y=61 w=0.4392 G=4.7319 R=5.3317 Ro=28.7488 k=0.042 growth=simultaneous radius=10"),
  COLONY("X=2 Y=5 w=0.4299 G=0.3511 R=0.3151 Ro=0.5351 skin=true radius=7");

  private final String settings;

  Preset(String settings) {
    this.settings = settings;
  }

  /** The preset with this label, in any case. */
  public static Preset named(String label) {
    return InputException.choose("preset", label, List.of(values()), Preset::label);
  }

  /** The name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it is from the paper, and not one of our finds. */
  public boolean isPapers() {
    return compareTo(PSEUDOCODE) <= 0;
  }

  public Parameters parameters() {
    return Parameters.parse(settings);
  }
}
