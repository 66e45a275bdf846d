package org.hexmorph.app.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hexmorph.engine.Simulation;

/** The way that a body's centroid has come. */
public final class Track {
  private static final int MOST_POINTS = 1000;

  /** A shorter stride would show the jitter of the body's edge. */
  private static final int LEAST_STRIDE = 5;

  private final int stride;
  private final NavigableMap<Integer, double[]> centres = new TreeMap<>();
  private int size;

  public Track(int steps) {
    stride = Math.max(LEAST_STRIDE, steps / MOST_POINTS);
  }

  public void follow(Simulation simulation) {
    size = simulation.parameters().size();
    if (simulation.area() > 0 && (simulation.step() % stride == 0 || simulation.step() == 1)) {
      centres.put(simulation.step(), simulation.body().centre());
    }
  }

  public boolean isEmpty() {
    return centres.isEmpty();
  }

  /** Up to a step, in cell widths and rows. A new line begins wherever it crosses an edge. */
  public List<List<double[]>> lines(int step) {
    List<List<double[]>> lines = new ArrayList<>();
    double[] before = {-size, -size};
    for (double[] centre : centres.headMap(step, true).values()) {
      if (Math.max(Math.abs(centre[0] - before[0]), Math.abs(centre[1] - before[1])) > size / 2.0) {
        lines.add(new ArrayList<>());
      }
      lines.get(lines.size() - 1).add(centre);
      before = centre;
    }
    return lines;
  }
}
