package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Bits;
import org.hexmorph.engine.internal.lattice.Grid;

/** Applies the thresholds: removes the cells that die and lists the parents. */
final class BoundaryScan {

  private final Grid grid;
  private final Stencil stencil;
  private final Latency latency;
  private final long[] survives;
  private final long[] fertile;
  final int[] dying;

  /** The cells that may grow, in row-major order. */
  final int[] parents;

  int parentCount;
  int deaths;
  private boolean deathAnywhere;
  private Thresholds thresholds = new Thresholds(0, 0, 0);

  BoundaryScan(Grid grid, Stencil stencil, Latency latency) {
    this.grid = grid;
    this.stencil = stencil;
    this.latency = latency;
    survives = new long[grid.layout.words];
    fertile = new long[grid.layout.words];
    dying = new int[grid.layout.size * grid.layout.size + Bits.BURST];
    parents = new int[dying.length];
  }

  void tune(Parameters parameters) {
    deathAnywhere = parameters.get(Parameter.DEATH) != 0;
    thresholds = Thresholds.of(parameters);
  }

  void apply(Tokens tokens) {
    stencil.classify(tokens.cover, tokens.potential, thresholds, survives, fertile);
    latency.delay(survives, fertile);
    int dead = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      long exposed = deathAnywhere ? grid.live(word) : grid.boundary(word);
      dead = Bits.list(word, exposed & ~survives[word], dying, dead);
      survives[word] = 0;
      fertile[word] &= exposed;
    }
    deaths = dead;
    for (int i = 0; i < dead; i++) {
      grid.empty(dying[i]);
    }
    int ready = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      // Deaths anywhere make a new boundary.
      ready =
          Bits.list(
              word,
              deathAnywhere ? fertile[word] & grid.boundary(word) : fertile[word],
              parents,
              ready);
      fertile[word] = 0;
    }
    parentCount = ready;
  }
}
