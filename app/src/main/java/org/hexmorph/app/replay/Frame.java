package org.hexmorph.app.replay;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Families;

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
  private static final int WALL = CORE + 1;

  public static final int COLOURS = WALL + 1;

  /** A body without families. */
  public static Frame plain(int step, Body body) {
    return new Frame(step, body, new int[body.count()]).markCore();
  }

  /** The same as it is pictured, with any walls among its cells. */
  public Frame in(Experiment experiment) {
    Body walls = experiment.walls(body.size());
    if (walls.count() == 0) {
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

  /**
   * A body may have strayed to an edge, where it would be drawn in pieces. Walls hold it in place.
   */
  static List<Frame> centred(List<Frame> frames) {
    if (Arrays.stream(frames.get(0).families).anyMatch(colour -> colour == WALL)) {
      return frames;
    }
    Body last = frames.get(frames.size() - 1).body();
    int size = last.size();
    double[] centre = last.count() == 0 ? new double[2] : last.centre();
    int across = (int) Math.round(1.5 * size - centre[0]);
    int down =
        (int) Math.round(1.5 * size - centre[1]) & ~1; // Odd rows lie half a cell to the right.
    IntUnaryOperator shift =
        cell -> (cell / size + down) % size * size + (cell % size + across) % size;
    return List.copyOf(
        Lists.transform(frames, frame -> plain(frame.step(), moved(frame.body(), shift))));
  }

  private static Body moved(Body body, IntUnaryOperator shift) {
    Body moved = Body.of(body.size(), body.cells().map(shift));
    return body.core().map(core -> moved.withCore(moved(core, shift))).orElse(moved);
  }
}
