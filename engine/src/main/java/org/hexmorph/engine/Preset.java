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
      "X=15 Y=23 w=0.3273 G=0.6252 R=4.2179 Ro=18.3346 k=0.1584 death=anywhere growth=simultaneous radius=7"),
  HEALER("X=19 Y=29 w=0.3892 G=2.3085 R=3.7878 Ro=8.3234 k=0.0095 death=anywhere radius=10"),
  GIANT("X=28 Y=42 w=0.3865 G=1.9346 R=4.878 Ro=12.7287 k=0.0082 death=anywhere radius=10"),
  FOUR_LIMBS("X=11 Y=15 w=0.7159 G=0.8596 R=0.7138 Ro=1.9791"),
  HARDY("X=7 Y=18 w=0.371 G=1.7409 R=1.353 Ro=4.5573 contactLoss=0.01 latency=0.2 tokens=255"),
  COLONY("X=2 Y=5 w=0.4299 G=0.3511 R=0.3151 Ro=0.5351 skin=true radius=7"),
  STARFISH("X=12 Y=24 w=0.4666 G=1.5453 R=1.6258 Ro=3.1903 radius=10 layers=2 fade=0.015"),
  HEART("X=32 Y=57 w=0.4073 G=3.0555 R=2.1696 Ro=58.0072 k=0.0553 radius=7"),
  RING("X=22 Y=62 w=0.2531 G=2.5098 R=4.3276 Ro=39.2131 k=0.0387 death=anywhere radius=7"),
  GLIDER(
      "X=32 Y=52 w=0.655 G=1.8154 R=1.4488 Ro=5.4442 k=0.0168"
          + " formula=sumX-w*sumY-fatigue*cellAge radius=7 fatigue=0.03994"),
  TOLERANT("X=11 Y=16 w=0.6794 G=0.934 R=0.8627 Ro=1.6669");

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

  /** What it states. */
  public Settings settings() {
    return parameters().changes();
  }

  /** A seed that shows what it is named for. */
  public long typicalSeed() {
    // Seed 1 is one of the few on which this set grows a fifth arm.
    return this == FOUR_LIMBS ? 2 : 1;
  }

  public Parameters parameters() {
    return Parameters.parse(settings);
  }
}
