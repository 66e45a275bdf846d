package org.hexmorph.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hexmorph.engine.internal.intervention.Readings;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.measure.Activity;
import org.hexmorph.engine.internal.measure.Anatomy;
import org.hexmorph.engine.internal.measure.Beats;
import org.hexmorph.engine.internal.measure.Healing;
import org.hexmorph.engine.internal.measure.Individuals;
import org.hexmorph.engine.internal.measure.Lineage;
import org.hexmorph.engine.internal.measure.Lines;
import org.hexmorph.engine.internal.measure.LongRun;
import org.hexmorph.engine.internal.measure.Probe;
import org.hexmorph.engine.internal.measure.Recovery;
import org.hexmorph.engine.internal.measure.Travel;
import org.hexmorph.engine.internal.step.World;

/** A trial in progress, as an {@link Assay} shows it to a watcher. Valid only during the call. */
public final class Observation {
  private static final int SETTLING_STEPS = 60;
  private final Simulation simulation;
  private final World world;
  private final Lineage lineage;
  private final Anatomy anatomy;
  private final Activity activity;
  private Probe[] probes = {};

  /** Follows the lines of a simulation that you step yourself. Call {@link #follow} at each row. */
  public static Observation of(Simulation simulation) {
    return new Observation(simulation);
  }

  Observation(Simulation simulation) {
    this.simulation = simulation;
    world = simulation.world();
    lineage = new Lineage(world.grid);
    anatomy = new Anatomy(world.grid);
    activity = new Activity(world.grid);
  }

  /** The simulation at this row. Watchers read it and must not advance it. */
  public Simulation simulation() {
    return simulation;
  }

  /** The lines alive at this row. */
  public List<Line> lines() {
    Lines lines = lineage.lines();
    return IntStream.range(0, lines.count)
        .mapToObj(line -> lines.line(line, simulation.step()))
        .toList();
  }

  /** The id of each live cell's line, in the order of {@link Body#cells}; 0 in tiny pieces. */
  public int[] lineIds() {
    Lines lines = lineage.lines();
    CellList cells = world.cells.refresh();
    return IntStream.range(0, cells.count)
        .map(i -> lines.lineOf(cells.slot(i)))
        .map(line -> line < 0 ? 0 : lines.id[line])
        .toArray();
  }

  /** For each line that has just ended by fusing, by its id: the id of the line that took it in. */
  public Map<Integer, Integer> absorbed() {
    return lineage.absorbed();
  }

  boolean fitsGrid() {
    return simulation.world().equals(world);
  }

  /** The list of what measures a run of so many steps. */
  void begin(int steps) {
    Parameters set = simulation.parameters();
    lineage.reset();
    List<Probe> all =
        new ArrayList<>(
            List.of(
                anatomy.begin(set.get(Parameter.RADIUS)),
                activity.begin(steps),
                new Beats(world.grid),
                new Individuals(lineage, world.grid, set.get(Parameter.ISOLATE_STEP) > 0)));
    if (set.cutStep() > 0) {
      all.add(new Recovery(world.cells, set));
    }
    if (set.get(Parameter.HALVE_STEP) > 0) {
      all.add(new Healing(world.grid, simulation.interventions().halving));
    }
    if (steps >= Experiment.STEPS_OF_TRAVEL) {
      all.add(new Travel(world.grid, world.cells, lineage, steps));
    }
    if (steps >= LongRun.MIN_STEPS && !simulation.interventions().arePendingAfter(0)) {
      all.add(new LongRun(world.grid, world.cells, anatomy, steps));
    }
    probes = all.toArray(new Probe[0]);
  }

  /** Takes in the simulation's current row. An {@link Assay} does this for its watchers. */
  public void follow() {
    int step = simulation.step();
    lineage.follow(step, step > 1 && simulation.changes() == 0 && !simulation.wasDisturbed());
    for (Probe probe : probes) {
      probe.follow(step, simulation.changes(), simulation.readings());
    }
  }

  /**
   * A measure so far. Those of interventions, of travel, and the counts of divisions and fusions
   * are known as the run goes on; the others are NaN until its end.
   */
  public double get(Measure measure) {
    return simulation.readings().get(measure);
  }

  /** The steps in a row without a death or a birth. */
  public int quietSteps() {
    return simulation.quietSteps();
  }

  /**
   * Whether most cells lie in pieces too small to be individuals, after the start has had time to
   * break up.
   */
  public boolean hasCrumbled() {
    return simulation.step() >= SETTLING_STEPS
        && 3 * lineage.lines().cellsInLargePieces() < simulation.area();
  }

  int largestComponent() {
    return lineage.lines().pieces.largestArea();
  }

  /** Completes the readings at the last row, and names the run's fate. */
  Fate finish() {
    Readings readings = simulation.readings();
    double[] indices = simulation.indices().toArray();
    Measure[] measures = Measure.values();
    for (int i = 0; i < indices.length; i++) {
      readings.put(measures[i], indices[i]);
    }
    double area = simulation.area();

    readings.put(Measure.THICKNESS, area / readings.get(Measure.BOUNDARY_CELLS));
    readings.put(Measure.SPREAD, world.cells.spread());
    readings.put(Measure.COVERAGE, world.grid.coverage());
    readings.put(Measure.CORE_CELLS, simulation.coreArea());
    for (Probe probe : probes) {
      probe.finish(simulation.step(), readings);
    }
    return Fate.of(readings::get, lineage.lateDivisions, anatomy.hollow);
  }
}
