package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.internal.lattice.Bits;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.model.Model;
import org.jspecify.annotations.Nullable;

/** Applies the thresholds: removes the cells that die and lists the parents. */
final class BoundaryScan {

  private final Grid grid;
  private final Stencil stencil;
  private final Latency latency;
  private final Verdicts verdicts;

  // Each has an entry for each of the grid's listed words.
  private final long[] judged;
  private final long[] dying;
  private final long[] ready;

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
    verdicts = new Verdicts(grid.layout.words);
    judged = new long[grid.layout.words];
    dying = new long[grid.layout.words];
    ready = new long[grid.layout.words];
    parents = new int[grid.layout.size * grid.layout.size + Bits.BURST];
  }

  void tune(Model.Rule rule) {
    deathAnywhere = rule.diesAnywhere();
    thresholds = Thresholds.of(rule.starvesAt(), rule.crowdedFrom(), rule.growsFrom());
  }

  void apply(Tokens tokens, @Nullable Grid immortal) {
    for (int i = 0; i < grid.wordCount; i++) {
      judged[i] = deathAnywhere ? grid.live(grid.words[i]) : grid.boundary(grid.words[i]);
    }
    // A late cell acts on an earlier verdict, from when it may have been inside.
    stencil.classify(
        tokens.cover,
        latency.isOn() ? grid.recent : judged,
        tokens.potential,
        thresholds,
        verdicts);
    latency.delay(verdicts);
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      dying[i] = judged[i] & ~verdicts.survives(word);
      ready[i] = judged[i] & verdicts.fertile(word);
    }
    for (int i = 0; immortal != null && i < grid.wordCount; i++) {
      dying[i] &= ~immortal.bits[grid.words[i]];
    }
    deaths = grid.empty(dying);
    int count = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      // Deaths anywhere make a new boundary.
      count =
          Bits.list(
              word, deathAnywhere ? ready[i] & ~grid.enclosed(word) : ready[i], parents, count);
    }
    parentCount = count;
  }
}
