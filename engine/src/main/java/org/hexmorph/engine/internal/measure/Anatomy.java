package org.hexmorph.engine.internal.measure;

import java.util.Objects;
import java.util.stream.IntStream;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.internal.lattice.Arms;
import org.hexmorph.engine.internal.lattice.Components;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.engine.internal.lattice.Topology;
import org.jspecify.annotations.Nullable;

/** Finds a body's holes and arms, and the limbs that it has grown beyond its start. */
public final class Anatomy implements Probe {
  private static final Maker<Anatomy> PROBE =
      new Maker<>(Anatomy.class, Occasion.ANY_RUN, Anatomy::new);

  public static final Gauge HOLES =
      PROBE.gauge("enclosed empty regions of 4 cells or more", body -> body.topology.holes());
  public static final Gauge ARMS =
      PROBE.gauge(
          "tips of the largest piece that stand out by 5 cells or more",
          body -> body.arms().count());
  public static final Gauge ARM_LENGTH =
      PROBE.gauge("how far the arms stand out, on average, in cells", body -> body.arms().length());
  public static final Gauge FILAMENTS =
      PROBE.gauge(
          "share of the cells that lie in parts less than three cells wide",
          body -> (double) body.filamentCells() / body.grid.area);
  public static final Gauge LIMBS =
      PROBE.gauge("separate parts of 6 cells or more outside the start", body -> body.limbs);
  public static final Gauge LIMB_LENGTH =
      PROBE.gauge("mean length of the limbs, in cells", body -> body.limbLength);
  public static final Gauge LIMB_REACH =
      PROBE.gauge(
          "how far the farthest limb reaches beyond the starting disc's radius",
          body -> body.limbReach);

  private static final int MIN_LIMB_AREA = 6;

  private final Grid grid;
  private final Components pieces;
  private final long[] start;
  private final long[] scratch;
  private final Topology topology;
  private final double radius;
  private @Nullable Arms arms;
  private int limbs;
  private double limbLength;
  private double limbReach;

  private Anatomy(Subject run) {
    grid = run.grid();
    topology = run.topology();
    pieces = topology.labels;
    radius = run.parameters().get(Parameter.RADIUS);
    start = grid.bits.clone();
    scratch = new long[grid.layout.words];
  }

  @Override
  public void finish(int step) {
    arms = Arms.of(grid);
    measureLimbs();
  }

  @Override
  public boolean hasReadings() {
    return arms != null;
  }

  public Arms arms() {
    return Objects.requireNonNull(arms);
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

  /**
   * Limbs are the separate parts of 6 cells or more outside the start. Their length is the mean,
   * over those still rooted in it, of the longest path out.
   */
  private void measureLimbs() {
    for (int word = 0; word < scratch.length; word++) {
      scratch[word] = grid.bits[word] & ~start[word];
    }
    pieces.label(scratch, grid.words, grid.wordCount);
    limbReach = farthest() - radius;
    int[] lengths = lengths();
    limbs = pieces.countAtLeast(MIN_LIMB_AREA);
    limbLength =
        IntStream.range(0, pieces.count)
            .filter(piece -> pieces.areas[piece] >= MIN_LIMB_AREA && lengths[piece] > 0)
            .map(piece -> lengths[piece])
            .average()
            .orElse(Double.NaN);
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
