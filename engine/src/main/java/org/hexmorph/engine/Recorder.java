package org.hexmorph.engine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Takes the bodies that a {@link Recording} asks for. */
final class Recorder {
  private final Recording wanted;
  private final Simulation simulation;
  private final BitSet steps = new BitSet();
  private final Map<Integer, Recording.Capture> taken = new HashMap<>();
  private long cells;

  Recorder(Recording wanted, Simulation simulation) {
    this.wanted = wanted;
    this.simulation = simulation;
    wanted.frames().forEach(steps::set);
  }

  void follow() {
    if (steps.get(simulation.step())) {
      int size = simulation.parameters().size();
      cells +=
          simulation.area()
              + size * size / Long.SIZE; // A frame also takes a bit for each empty cell.
      if (cells > Recording.MAX_CELLS) {
        throw new InputException(
            "The frames would hold more than 20 million cells; ask for fewer.");
      }
      taken.put(simulation.step(), capture());
    }
  }

  Recording.Captures finish() {
    if (steps.isEmpty() && !wanted.last()) {
      return Recording.Captures.NONE;
    }
    Recording.Capture last = capture();
    if (simulation.area() == 0) { // Nothing grows from nothing, so the later steps are known.
      wanted.frames().forEach(step -> taken.putIfAbsent(step, last));
    }
    return new Recording.Captures(wanted.frames(), Map.copyOf(taken), wanted.last() ? last : null);
  }

  private Recording.Capture capture() {
    return new Recording.Capture(
        simulation.body(), wanted.potentials() ? simulation.potentials() : new float[0]);
  }
}
