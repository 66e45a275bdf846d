package org.hexmorph.engine.internal.measure;

import java.util.Arrays;
import java.util.Objects;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.internal.lattice.Arms;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Topology;
import org.jspecify.annotations.Nullable;

/** Follows how a body grows, moves and changes over the second half of a long run. */
public final class LongRun implements Probe {
  private static final Maker<LongRun> PROBE =
      new Maker<>(LongRun.class, Occasion.LONG_RUN, LongRun::new);

  public static final Gauge PEAK_AREA =
      PROBE.gauge(
          "the most cells in the last 1,000 steps of a long run", run -> run.pulse().peak());
  public static final Gauge SWING =
      PROBE.gauge("the most cells in those steps, over the fewest", run -> run.pulse().swing());
  public static final Gauge RHYTHM =
      PROBE.gauge(
          "how well the area repeats itself in those steps, up to 1", run -> run.pulse().rhythm());
  public static final Gauge PERIOD =
      PROBE.gauge(
          "steps after which the area repeats itself, given a rhythm of 0.5",
          run -> run.pulse().period());
  public static final Gauge GAIN =
      PROBE.gauge(
          "mean area in the last quarter of a long run, over that in the third", LongRun::gain);
  public static final Gauge DRIFT =
      PROBE.gauge(
          "cells that the centroid moves in 200 steps, in a long run's second half",
          LongRun::drift);
  public static final Gauge STRAIGHTNESS =
      PROBE.gauge(
          "1 if that drift keeps its direction, and near 0 if it roams", LongRun::straightness);
  public static final Gauge STEADINESS =
      PROBE.gauge(
          "correlation of the body with itself 50 steps earlier, in that half",
          run -> run.likeness / (run.samples - 1));
  public static final Gauge LARGE_HOLES =
      PROBE.gauge(
          "holes of 12 cells or more, at the end of a long run",
          run -> run.topology.holes(Topology.MIN_PIECE_AREA));
  public static final Gauge HOLLOW =
      PROBE.gauge(
          "share of holes in a long run's largest piece; 1 if it closes round the torus",
          run -> Arms.of(run.grid).hollow());

  /** The area is followed for so many last steps. */
  private static final int WINDOW = 1000;

  /** A body moves at most a cell a step, so it cannot round the usual torus unseen. */
  private static final int SAMPLE_STEPS = 50;

  /** Over this many samples, real travel stands out from the jitter of an edge. */
  private static final int STRIDE = 4;

  private final Grid grid;
  private final CellList cells;
  private final Topology topology;
  private final int steps;
  private final int[] areas;
  private final long[] sampled;

  /** The centroid at each sample, in cell widths, as if the grid had no edges. */
  private final double[][] track;

  private final int[] sampledAreas;
  private int samples;
  private double likeness;
  private @Nullable Pulse pulse;

  private LongRun(Subject run) {
    topology = run.topology();
    grid = run.grid();
    cells = run.cells();
    steps = run.steps();
    areas = new int[Math.min(WINDOW, steps / 2)];
    sampled = new long[grid.layout.words];
    track = new double[steps / 2 / SAMPLE_STEPS + 1][];
    sampledAreas = new int[track.length];
  }

  @Override
  public void finish(int step) {
    pulse = step == steps && grid.area > 0 ? Pulse.of(areas) : null;
  }

  @Override
  public boolean hasReadings() {
    return pulse != null;
  }

  private Pulse pulse() {
    return Objects.requireNonNull(pulse);
  }

  @Override
  public void follow(int step, int changes) {
    int left = steps - step;
    if (left < areas.length) {
      areas[areas.length - 1 - left] = grid.area;
    }
    if (left <= steps / 2 && left % SAMPLE_STEPS == 0 && grid.area > 0) {
      sample();
    }
  }

  private void sample() {
    double[] centre =
        samples == 0 ? cells.refresh().centre() : cells.refresh().centreNear(track[samples - 1]);
    int kept = 0;
    for (int word = 0; word < sampled.length; word++) {
      kept += Long.bitCount(sampled[word] & grid.live(word));
      sampled[word] = grid.live(word);
    }
    if (samples > 0) {

      likeness += correlation(sampledAreas[samples - 1], grid.area, kept);
    }
    sampledAreas[samples] = grid.area;
    track[samples++] = centre;
  }

  /** Between two bodies, as patterns of live and empty cells. */
  private double correlation(double one, double other, double shared) {
    double all = (double) grid.layout.size * grid.layout.size;
    double spread = Math.sqrt(one * (all - one) * other * (all - other));
    return spread == 0 ? 1 : (all * shared - one * other) / spread;
  }

  /** The mean area in the last quarter of the run, over that in the third. */
  private double gain() {
    int half = samples / 2;
    return (double) Arrays.stream(sampledAreas, samples - half, samples).sum()
        / Arrays.stream(sampledAreas, 0, half).sum();
  }

  /** The root mean square of the distance that the centroid moves in 200 steps. */
  private double drift() {
    double squares = 0;
    for (int i = STRIDE; i < samples; i++) {
      squares += squaredDistance(i - STRIDE, i);
    }
    return Math.sqrt(squares / (samples - STRIDE));
  }

  /** How far it got, as a share of where that drift would have led in a straight line. */
  private double straightness() {
    return Math.min(
        1, Math.sqrt(squaredDistance(0, samples - 1)) * STRIDE / (drift() * (samples - 1)));
  }

  private double squaredDistance(int from, int to) {
    double across = track[to][0] - track[from][0];
    double down = track[to][1] - track[from][1];
    return across * across + down * down;
  }
}
