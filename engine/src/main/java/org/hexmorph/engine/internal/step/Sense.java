package org.hexmorph.engine.internal.step;

import java.util.List;

/** Something that a cell knows beside its tokens. {@link Senses} lists them. */
public interface Sense {
  /** Its name in a formula. */
  String word();

  /** Its value in a body at rest, for a cell with so many neighbours and of this age. */
  double atRest(int neighbours, int cellAge);

  /** The terms that a search may invent from it. */
  default List<String> terms() {
    return List.of(word());
  }

  default boolean needsCore() {
    return false;
  }

  /** What works it out for the cells of one layer. */
  Plane open(Surroundings layer);

  /** A sense's values, and whatever they must remember. */
  interface Plane {
    /** Writes a value for each cell of the cover. */
    void fill(float[] to, boolean stepHasPassed);

    /** The steps for which it may go on changing on a body that does not. */
    default int memory() {
      return 0;
    }

    default void forget() {}
  }

  /** What a sense may look at. */
  final class Surroundings {
    final Cover cover;
    final Stencil stencil;

    /**
     * With two layers: the core's mask, the last step's nearness to it, and room for this step's.
     */
    float[] core = {};

    float[] nearness = {};
    float[] nextNearness = {};

    Surroundings(Cover cover, Stencil stencil) {
      this.cover = cover;
      this.stencil = stencil;
    }
  }
}
