package org.hexmorph.engine;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Topology;
import org.hexmorph.engine.internal.measure.Anatomy;
import org.hexmorph.engine.internal.measure.Lineage;
import org.hexmorph.engine.internal.measure.Lines;
import org.hexmorph.engine.internal.measure.Probe;
import org.hexmorph.engine.internal.measure.Subject;
import org.hexmorph.engine.internal.step.World;

/** A trial in progress, as an {@link Assay} shows it to a watcher. Valid only during the call. */
public final class Observation {
  private static final int SETTLING_STEPS = 60;
  private final Simulation simulation;
  private final World world;
  private final Lineage lineage;
  private final Topology topology;
  private final IdentityHashMap<Probe.Maker<?>, Probe> probes = new IdentityHashMap<>();

  /** The same, to be gone through without allocating. */
  private Probe[] following = {};

  /** Follows the lines of a simulation that you step yourself. Call {@link #follow} at each row. */
  public static Observation of(Simulation simulation) {
    return new Observation(simulation);
  }

  Observation(Simulation simulation) {
    this.simulation = simulation;
    world = simulation.world();
    lineage = new Lineage(world.grid);
    topology = new Topology(world.grid);
  }

  /** The simulation at this row. Watchers read it and must not advance it. */
  public Simulation simulation() {
    return simulation;
  }

  /** The lines alive at this row. */
  public List<Line> lines() {
    return lineage.alive().toList();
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

  /** Makes the probes of every measure that a run of so many steps may have. */
  void begin(int steps) {
    Parameters set = simulation.parameters();
    Subject run =
        new Subject(
            set,
            steps,
            world.grid,
            world.cells,
            simulation.coreGrid(),
            lineage,
            topology,
            simulation.interventions(),
            simulation::indices);
    lineage.reset();
    probes.clear();
    for (Measure measure : Measure.values()) {
      if (measure.occasion().isPlanned(set, steps)) {
        probes.computeIfAbsent(measure.gauge.maker(), maker -> maker.make().apply(run));
      }
    }
    following = probes.values().toArray(new Probe[0]);
  }

  /** Takes in the simulation's current row. An {@link Assay} does this for its watchers. */
  public void follow() {
    int step = simulation.step();
    lineage.follow(step, step > 1 && simulation.changes() == 0 && !simulation.wasDisturbed());
    for (Probe probe : following) {
      probe.follow(step, simulation.changes());
    }
  }

  /**
   * A measure so far, or NaN. Those of the last body and of the long run are known only at the end.
   */
  public double get(Measure measure) {
    Probe probe = probes.get(measure.gauge.maker());
    double value =
        probe != null && probe.hasReadings()
            ? measure.gauge.reading().applyAsDouble(probe)
            : Double.NaN;
    return Double.isInfinite(value)
        ? Double.NaN
        : value; // A formula's potentials may be infinite, which no measure is.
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

  /** Reads every measure at the last row, and names the run's fate. */
  Outcome finish(boolean overgrown, Recording.Captures captures) {
    for (Probe probe : following) {
      probe.finish(simulation.step());
    }
    double[] values = Arrays.stream(Measure.values()).mapToDouble(this::get).toArray();
    double hollow =
        ((Anatomy) Objects.requireNonNull(probes.get(Anatomy.ARMS.maker()))).arms().hollow();
    return new Outcome(
        overgrown
            ? Fate.OVERGROWN
            : Fate.of(measure -> values[measure.ordinal()], lineage.lateDivisions, hollow),
        values,
        captures);
  }
}
