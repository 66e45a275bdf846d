package org.hexmorph.engine.internal.measure;

import java.util.stream.IntStream;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.internal.intervention.Readings;
import org.hexmorph.engine.internal.lattice.Arms;
import org.hexmorph.engine.internal.lattice.Components;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.engine.internal.lattice.Topology;

/** Finds a body's holes and arms, and the limbs that it has grown beyond its start. */
public final class Anatomy implements Probe {
  private static final int MIN_LIMB_AREA = 6;

  private final Grid grid;
  private final Components pieces;
  private final long[] start;
  private final long[] scratch;
  private final Topology topology;
  private double radius;

  /** That of the last body's {@link Arms}. */
  public double hollow;

  public Anatomy(Grid grid) {
    this.grid = grid;
    Layout layout = grid.layout;
    topology = new Topology(grid);
    pieces = topology.labels;
    start = new long[layout.words];
    scratch = new long[layout.words];
  }

  public Anatomy begin(double startRadius) {
    radius = startRadius;
    System.arraycopy(grid.bits, 0, start, 0, start.length);
    return this;
  }

  @Override
  public void finish(int step, Readings readings) {
    Arms arms = Arms.of(grid);
    hollow = arms.hollow();
    readings.put(Measure.ARMS, arms.count());
    readings.put(Measure.ARM_LENGTH, arms.length());
    readings.put(Measure.HOLES, topology.holes());
    readings.put(Measure.FILAMENTS, (double) filamentCells() / grid.area);
    measureLimbs(readings);
  }

  /** The cells that are neither interior nor beside an interior cell. */
  private int filamentCells() {
    int count = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      for (long left = grid.boundary(word); left != 0; left &= left - 1) {
        count += touchesInterior(word << 6 | Long.numberOfTrailingZeros(left)) ? 0 : 1;
      }
    }
    return count;
  }

  private boolean touchesInterior(int cell) {
    for (int offset : grid.layout.neighbours) {
      if (grid.isLive(cell + offset)
          && grid.ring(grid.layout.home(cell + offset)) == Grid.FULL_RING) {
        return true;
      }
    }
    return false;
  }

  int largeHoles() {
    return topology.holes(Topology.MIN_PIECE_AREA);
  }

  /**
   * Limbs are the separate parts of 6 cells or more outside the start. Their length is the mean,
   * over those still rooted in it, of the longest path out.
   */
  private void measureLimbs(Readings readings) {
    for (int word = 0; word < scratch.length; word++) {
      scratch[word] = grid.bits[word] & ~start[word];
    }
    pieces.label(scratch, grid.words, grid.wordCount);
    readings.put(Measure.LIMB_REACH, farthest() - radius);
    int[] lengths = lengths();
    readings.put(Measure.LIMBS, pieces.countAtLeast(MIN_LIMB_AREA));
    readings.put(
        Measure.LIMB_LENGTH,
        IntStream.range(0, pieces.count)
            .filter(piece -> pieces.areas[piece] >= MIN_LIMB_AREA && lengths[piece] > 0)
            .map(piece -> lengths[piece])
            .average()
            .orElse(Double.NaN));
  }

  private double farthest() {
    Layout layout = grid.layout;
    int most = -1;
    for (int i = 0; i < pieces.wordCount; i++) {
      int word = pieces.words[i];
      for (long left = pieces.cells[word]; left != 0; left &= left - 1) {
        int cell = word << 6 | Long.numberOfTrailingZeros(left);
        if (pieces.areas[pieces.pieceOf(cell)] >= MIN_LIMB_AREA) {
          int across = layout.column(cell) - layout.size / 2;
          int down = layout.row(cell) - layout.size / 2;
          most = Math.max(most, across * across + down * down);
        }
      }
    }
    return most < 0 ? Double.NaN : Math.sqrt(most);
  }

  /** Floods outwards from the cells inside the start, using up {@link #scratch}. */
  private int[] lengths() {
    int[] queue = new int[grid.area];
    int end = 0;
    for (int i = 0; i < grid.wordCount; i++) {
      int word = grid.words[i];
      for (long left = grid.live(word) & start[word]; left != 0; left &= left - 1) {
        queue[end++] = word << 6 | Long.numberOfTrailingZeros(left);
      }
    }
    int[] lengths = new int[pieces.count];
    for (int next = 0, depth = 1; next < end; depth++) {
      for (int ringEnd = end; next < ringEnd; next++) {
        for (int offset : grid.layout.neighbours) {
          int cell = grid.layout.home(queue[next] + offset);
          if ((scratch[cell >> 6] >>> cell & 1) != 0) {
            scratch[cell >> 6] &= ~(1L << cell);
            lengths[pieces.pieceOf(cell)] = depth;
            queue[end++] = cell;
          }
        }
      }
    }
    return lengths;
  }
}
