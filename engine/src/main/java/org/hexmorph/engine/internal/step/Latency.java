package org.hexmorph.engine.internal.step;

import java.util.Arrays;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.model.Faults;

/** Makes the cells that are late act on their verdicts of the step before. */
final class Latency {
  private static final long STREAM = 0x6c617465L;

  private final Grid grid;
  private final SplitMix random = new SplitMix();

  // Both are zero on cells that were empty, which therefore neither die nor grow.
  private final long[] wasDoomed;
  private final long[] wasFertile;

  /** The cells that are late in this step. */
  private final long[] lateCells;

  private double chance;

  Latency(Grid grid) {
    this.grid = grid;
    wasDoomed = new long[grid.layout.words];
    wasFertile = new long[grid.layout.words];
    lateCells = new long[grid.layout.words];
  }

  void seed(long seed) {
    random.seed(seed ^ STREAM);
    forget();
  }

  void tune(Faults faults) {
    forget();
    chance = faults.latency();
  }

  private void forget() {
    if (chance > 0) {
      Arrays.fill(wasDoomed, 0);
      Arrays.fill(wasFertile, 0);
    }
  }

  boolean isOn() {
    return chance > 0;
  }

  void draw() {
    for (int i = 0; chance > 0 && i < grid.wordCount; i++) {
      lateCells[grid.words[i]] = random.subset(grid.live(grid.words[i]), chance);
    }
  }

  /** In place of a draw: the same cells are late as in a layer that holds all of this one's. */
  void follow(Latency outer) {
    for (int i = 0; chance > 0 && i < grid.wordCount; i++) {
      lateCells[grid.words[i]] = outer.lateCells[grid.words[i]] & grid.live(grid.words[i]);
    }
  }

  void delay(Verdicts verdicts) {
    for (int i = 0; chance > 0 && i < grid.wordCount; i++) {
      int word = grid.words[i];
      long live = grid.live(word);
      long late = lateCells[word];
      long doomed = live & ~verdicts.survives(word);
      long ready = live & verdicts.fertile(word);
      verdicts.setWord(
          word,
          ~((doomed & ~late) | (wasDoomed[word] & late)),
          (ready & ~late) | (wasFertile[word] & late));
      wasDoomed[word] = doomed;
      wasFertile[word] = ready;
    }
  }
}
