package org.hexmorph.engine.internal.measure;

import java.util.Arrays;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.internal.intervention.Readings;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Grid;

/** Follows how a body grows, moves and changes over the second half of a long run. */
public final class LongRun implements Probe {
  /** A shorter run says nothing of the long run. */
  public static final int MIN_STEPS = 1000;

  /** The area is followed for so many last steps. */
  private static final int WINDOW = 1000;

  /** A body moves at most a cell a step, so it cannot round the usual torus unseen. */
  private static final int SAMPLE_STEPS = 50;

  /** Over this many samples, real travel stands out from the jitter of an edge. */
  private static final int STRIDE = 4;

  private final Grid grid;
  private final CellList cells;
  private final Anatomy anatomy;
  private final int steps;
  private final int[] areas;
  private final long[] sampled;

  /** The centroid at each sample, in cell widths, as if the grid had no edges. */
  private final double[][] track;

  private final int[] sampledAreas;
  private int samples;
  private double likeness;

  public LongRun(Grid grid, CellList cells, Anatomy anatomy, int steps) {
    this.anatomy = anatomy;
    this.grid = grid;
    this.cells = cells;
    this.steps = steps;
    areas = new int[Math.min(WINDOW, steps / 2)];
    sampled = new long[grid.layout.words];
    track = new double[steps / 2 / SAMPLE_STEPS + 1][];
    sampledAreas = new int[track.length];
  }

  @Override
  public void finish(int step, Readings readings) {
    if (step == steps && grid.area > 0) {
      Pulse pulse = Pulse.of(areas);
      readings.put(Measure.PEAK_AREA, pulse.peak());
      readings.put(Measure.SWING, pulse.swing());
      readings.put(Measure.RHYTHM, pulse.rhythm());
      readings.put(Measure.PERIOD, pulse.period());
      readings.put(Measure.GAIN, gain());
      readings.put(Measure.DRIFT, drift());
      readings.put(Measure.STRAIGHTNESS, straightness());
      readings.put(Measure.STEADINESS, likeness / (samples - 1));
      readings.put(Measure.LARGE_HOLES, anatomy.largeHoles());
      readings.put(Measure.HOLLOW, anatomy.hollow);
    }
  }

  @Override
  public void follow(int step, int changes, Readings readings) {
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
