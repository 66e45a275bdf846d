package org.hexmorph.app.replay;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Families;
import org.jspecify.annotations.Nullable;

/**
 * A body at one step.
 *
 * @param families for each live cell, its family from 1, or 0 for none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Frame(int step, Body body, int[] families) {

  /** The family after the last, which is the core's. */
  public static final int CORE = Families.MAX + 1;

  /** The colour after that. */
  public static final int WALL = CORE + 1;

  /** The same as it is pictured, with any walls among its cells. */
  public Frame among(@Nullable Body walls) {
    if (walls == null) {
      return this;
    }
    Body all = Body.of(body.size(), IntStream.concat(body.cells(), walls.cells()));
    PrimitiveIterator.OfInt own = Arrays.stream(families).iterator();
    return new Frame(
        step,
        all,
        all.cells()
            .map(
                cell -> walls.contains(cell % all.size(), cell / all.size()) ? WALL : own.nextInt())
            .toArray());
  }

  /** Gives the cells of the core their own colour, in place of any other. */
  public Frame markCore() {
    body.core()
        .ifPresent(
            core -> {
              int[] cells = body.cells().toArray();
              for (int i = 0; i < cells.length; i++) {
                if (core.contains(cells[i] % body.size(), cells[i] / body.size())) {
                  families[i] = CORE;
                }
              }
            });
    return this;
  }

  /** Triples of the cells skipped, the live cells that follow, and their family. */
  public int[] runs() {
    IntStream.Builder runs = IntStream.builder();
    int[] cells = body.cells().toArray();
    int next = 0;
    int first = 0;
    for (int i = 1; i <= cells.length; i++) {
      if (i == cells.length || cells[i] != cells[i - 1] + 1 || families[i] != families[first]) {
        runs.add(cells[first] - next).add(i - first).add(families[first]);
        next = cells[i - 1] + 1;
        first = i;
      }
    }
    return runs.build().toArray();
  }
}
