package org.hexmorph.app.replay;

import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;
import org.jspecify.annotations.Nullable;

/** Where and when a run is cut, so that pictures can show what has grown back. */
public final class Wounds {
  private static final int REGROWTH_COLOUR = 2;

  /** Later halvings are made too, but get no frames and colours of their own. */
  private static final int MAX_SHOWN = 12;

  private final Parameters parameters;
  private final NavigableSet<Integer> halvings = new TreeSet<>();

  /** What each halving left. */
  private final NavigableMap<Integer, Body> stumps = new TreeMap<>();

  private @Nullable Body beforeCut;

  public Wounds(Parameters parameters) {
    this.parameters = parameters;
    int first = (int) parameters.get(Parameter.HALVE_STEP);
    for (int n = 0; first > 0 && n < Math.min(MAX_SHOWN, parameters.get(Parameter.HALVINGS)); n++) {
      halvings.add(first + n * (int) parameters.get(Parameter.HALVE_EVERY));
    }
  }

  /** The first step, and those just before and at an intervention. */
  public boolean isLandmark(int step) {
    return step == 1 || intervenes(step) || intervenes(step + 1);
  }

  /** Some of the steps just after a halving. */
  public boolean isFresh(int step) {
    Integer halved = halvings.floor(step);
    return halved != null && step - halved <= 16 && (step - halved) % 2 == 0;
  }

  private boolean intervenes(int step) {
    return step == parameters.cutStep()
        || step == parameters.get(Parameter.ISOLATE_STEP)
        || halvings.contains(step);
  }

  boolean areMade() {
    return parameters.cutStep() > 0 || !halvings.isEmpty();
  }

  void follow(Simulation simulation) {
    if (halvings.contains(simulation.step())) {
      stumps.put(simulation.step(), simulation.body());
    }
    if (simulation.step() + 1 == parameters.cutStep()
        || (!halvings.isEmpty() && simulation.step() + 1 == halvings.first())) {
      beforeCut = simulation.body();
    }
  }

  /** The body to which it should return. */
  Optional<Body> form(Simulation simulation) {
    return simulation.form().or(() -> Optional.ofNullable(beforeCut));
  }

  /** Forgets the halving that a run was spared, which left no stump. */
  void endAs(Trial made) {
    stumps.keySet().retainAll(new Wounds(made.parameters()).halvings);
  }

  void markRegrowth(Frame frame) {
    Map.Entry<Integer, Body> stump = stumps.floorEntry(frame.step());
    int size = parameters.size();
    double cutRows =
        parameters.cutStep() > 0 && frame.step() >= parameters.cutStep()
            ? parameters.get(Parameter.CUT_ROWS)
            : 0;
    int[] cells = frame.body().cells().toArray();
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] < cutRows * size
          || (stump != null && !stump.getValue().contains(cells[i] % size, cells[i] / size))) {
        frame.families()[i] = REGROWTH_COLOUR;
      }
    }
  }
}
