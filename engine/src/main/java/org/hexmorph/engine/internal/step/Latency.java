package org.hexmorph.engine.internal.step;

import java.util.Arrays;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;

/** Makes the cells that are late act on their verdicts of the step before. */
final class Latency {
  private static final long STREAM = 0x6c617465L;

  private final Grid grid;
  private final SplitMix random = new SplitMix();

  // Both are zero on cells that were empty, which therefore neither die nor grow.
  private final long[] wasDoomed;
  private final long[] wasFertile;

  private double chance;

  Latency(Grid grid) {
    this.grid = grid;
    wasDoomed = new long[grid.layout.words];
    wasFertile = new long[grid.layout.words];
  }

  void seed(long seed) {
    random.seed(seed ^ STREAM);
    forget();
  }

  void tune(Parameters parameters) {
    forget();
    chance = parameters.get(Parameter.LATENCY);
  }

  private void forget() {
    if (chance > 0) {
      Arrays.fill(wasDoomed, 0);
      Arrays.fill(wasFertile, 0);
    }
  }

  void delay(Verdicts verdicts) {
    for (int i = 0; chance > 0 && i < grid.wordCount; i++) {
      int word = grid.words[i];
      long live = grid.live(word);
      long late = random.subset(live, chance);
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
