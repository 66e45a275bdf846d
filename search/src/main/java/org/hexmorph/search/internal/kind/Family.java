package org.hexmorph.search.internal.kind;

import java.util.Arrays;
import java.util.Collections;

/** Kinds that belong together. A kind is of the first family that has one of its words. */
public enum Family {
  HEARTS("Bodies that beat", "pulsing throbbing fitful"),
  TRAVELLERS("Travellers", "glider front spiral gliding roaming"),
  GROWERS("Bodies that are still growing", "growing"),
  CORES("What grows around a core", "core"),
  RINGS("Rings", "ring sieve"),
  GROUPS("Groups", "group"),
  STARS("Stars and worms", "star worm"),
  SPOTS("Spots", "spot slab"),
  FILAMENTS("Filaments and dust", "tuft lace dust specks remnant"),
  TURMOIL("Turmoil", "boiling"),
  PATTERNS("Patterns that cover the grid", "");

  public final String title;
  private final String words;

  Family(String title, String words) {
    this.title = title;
    this.words = words;
  }

  public static Family of(String kind) {

    return Arrays.stream(values())
        .filter(family -> !Collections.disjoint(Kind.words(family.words), Kind.words(kind)))
        .findFirst()
        .orElse(PATTERNS);
  }

  /** Whether its kinds show what they do only over a whole run. */
  public boolean isSlow() {
    return this == TRAVELLERS || this == GROWERS;
  }
}
