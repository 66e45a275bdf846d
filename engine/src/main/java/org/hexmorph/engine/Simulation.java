package org.hexmorph.engine;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.internal.intervention.Halving;
import org.hexmorph.engine.internal.intervention.Interventions;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Room;
import org.hexmorph.engine.internal.model.Faults;
import org.hexmorph.engine.internal.model.Model;
import org.hexmorph.engine.internal.step.Core;
import org.hexmorph.engine.internal.step.Tokens;
import org.hexmorph.engine.internal.step.World;
import org.jspecify.annotations.Nullable;

/**
 * The model, stepped. A run is a pure function of its parameters, start and seed.
 *
 * <p>Between calls a simulation stands at a row of the time series: that step's cut is made and its
 * potentials are known, but no cell has yet died or grown. It belongs to one thread, and reuses its
 * buffers when started again.
 */
public final class Simulation {
  /** A generous count of the bytes a cell takes in the grid, the queues and the measurements. */
  private static final int BYTES_PER_CELL = 140;

  private final Kernel kernel;
  private final Interventions interventions = new Interventions();

  private World world;

  /** The second layer while there is one, and the buffers of the last one. */
  private @Nullable Core core;

  private @Nullable Core spareCore;
  private Parameters parameters;
  private long seed;
  private int step;
  private int changes;

  /** Like the quiet steps, but an intervention counts as a change too. */
  private int sinceChange;

  private boolean disturbed;
  private boolean still;
  private boolean canSettle;
  private int quietSteps;

  /** Starts from the disc, on the preferred kernel. */
  public Simulation(Parameters parameters, long seed) {
    this(parameters, seed, Kernel.preferred());
  }

  /** Starts from the disc. */
  public Simulation(Parameters parameters, long seed, Kernel kernel) {
    this.kernel = kernel;
    this.parameters = parameters;
    world = new World(parameters.size(), kernel.stencil);
    restart(parameters, seed);
  }

  /** An upper estimate of the heap that one worker needs to run and measure these parameters. */
  public static long bytesNeeded(Parameters parameters) {
    long side = parameters.size() + 32L;
    long simulations = parameters.cutStep() > 0 || parameters.get(Parameter.HALVE_STEP) > 0 ? 2 : 1;
    Model model = Model.of(parameters, parameters.formula().boundTo(parameters));
    Faults faults = Faults.of(parameters);
    return simulations
        * side
        * side
        * (bytesPerCell(model.body(), faults) + bytesPerCell(model.core(), faults));
  }

  private static long bytesPerCell(Model.@Nullable Rule layer, Faults faults) {
    return layer == null
        ? 0
        : BYTES_PER_CELL + (long) Float.BYTES * Tokens.planesNeeded(layer, faults);
  }

  /** Starts again at step 1, from the disc. */
  public void restart(Parameters parameters, long seed) {
    restart(new Trial(parameters, seed, Experiment.MAX_STEPS));
  }

  /** Starts again at step 1, from any body. */
  public void restart(Parameters parameters, long seed, Body start) {
    restart(
        new Trial(
            parameters, Experiment.of("", Experiment.MAX_STEPS).with(Drawn.START, start), seed));
  }

  /**
   * Starts again at step 1 of a trial. When to end it is up to the caller, or to an {@link Assay}.
   */
  public void restart(Trial trial) {
    layOut(trial);
    beginStep();
  }

  /** Goes to just before step 1, which {@link #beginStep} then begins. */
  void layOut(Trial trial) {
    parameters = trial.parameters();
    seed = trial.seed();
    if (parameters.size() != world.layout.size) {
      world = new World(parameters.size(), kernel.stencil);
      spareCore = null;
    }
    Body start =
        place(trial.experiment().start(parameters), trial.experiment().walls(parameters.size()));
    world.restart(seed);
    quietSteps = 0;
    core = parameters.hasCore() ? newCore(start) : null;
    interventions.restart(seed);
    tune(parameters);
    step = 0;
    changes = 0;
    sinceChange = 0;
    still = false;
  }

  /** Lays out what walls leave of a body, and returns that. */
  private Body place(Body body, Body walls) {
    Body left = walls.count() == 0 ? body : body.without(walls);
    Room room = world.grid.room;
    // Most runs start like the last.
    if (room == null || !room.start.equals(left) || !room.walls.equals(walls)) {
      world.grid.room = walls.count() == 0 ? null : new Room(world.layout, walls, left);
    }
    world.grid.place(left);
    return left;
  }

  private Core newCore(Body body) {
    if (spareCore == null) {
      spareCore = new Core(world, kernel.stencil);
    }
    spareCore.restart(seed, body.core().orElse(body));
    return spareCore;
  }

  /** Moves on to the next row: death and growth, then the next step's cut and tokens. */
  public void advance() {
    if (isSettled()) {
      changes = 0;
      quietSteps++;
      disturbed = false;
      step++;
      return;
    }
    changes = core == null ? world.update() : core.update();
    quietSteps = changes == 0 ? quietSteps + 1 : 0;
    sinceChange = changes == 0 && !disturbed ? sinceChange + 1 : 0;
    still =
        changes == 0
            && canSettle
            && sinceChange >= world.tokens.memory()
            && !interventions.arePendingAfter(step)
            && world.tokens.haveSettled();
    beginStep();
  }

  /** Advances to the given row, unless already there or beyond. */
  public void advanceTo(int row) {
    while (step < row) {
      advance();
    }
  }

  void beginStep() {
    step++;
    disturbed = interventions.apply(step, world.grid);
    propagate();
  }

  private void propagate() {
    if (core == null) {
      world.propagate();
      return;
    }
    if (disturbed) {
      core.grid.confineTo(world.grid);
    }
    core.propagate();
  }

  private void tune(Parameters changed) {
    parameters = changed;
    Model model = Model.of(changed, changed.formula().boundTo(changed));
    Faults faults = Faults.of(changed);
    Model.Rule ofCore = model.core();
    canSettle = ofCore == null && !faults.areRandom();
    world.tune(model.body(), faults);
    if (core != null && ofCore != null) {
      core.tune(ofCore, faults, model.fade());
    }
    interventions.tune(changed);
  }

  /**
   * Changes the body or the parameters in mid-run. Inherited tokens are kept, and flow once. Unless
   * the body says otherwise, the cells that were core stay so.
   */
  public void intervene(Parameters changed, Body body) {
    intervene(changed, body, walls());
  }

  /** The same, among other walls. */
  public void intervene(Parameters changed, Body cells, Body walls) {
    if (changed.size() != parameters.size()) {
      throw new InputException("size cannot change during a run.");
    }
    Body body = place(cells, walls);
    if (core != null && changed.hasCore()) {

      body.core().ifPresent(core.grid::place);
    } else {
      core = changed.hasCore() ? newCore(body) : null;
    }
    tune(changed);
    disturbed = true;
    still = false;
    propagate();
  }

  /** Whether every later row is certain to equal this one. */
  public boolean isSettled() {
    return still || area() == 0;
  }

  /** The current row of the time series, from 1. */
  public int step() {
    return step;
  }

  public Parameters parameters() {
    return parameters;
  }

  /** The number of live cells. */
  public int area() {
    return world.grid.area;
  }

  /** The live cells and, with two layers, which of them are core. */
  public Body body() {
    CellList cells = world.cells.refresh();
    int size = parameters.size();
    Body body =
        Body.of(
            size,
            IntStream.range(0, cells.count).map(i -> cells.rows[i] * size + cells.columns[i]));
    return core == null ? body : body.withCore(core.grid.body());
  }

  /** The potential of each live cell, in the order of {@link Body#cells}. */
  public float[] potentials() {
    CellList cells = world.cells.refresh();
    float[] potentials = new float[cells.count];
    for (int i = 0; i < cells.count; i++) {
      potentials[i] = world.tokens.potential(cells.slot(i));
    }
    return potentials;
  }

  /** The paper's indices for this row. */
  public Indices indices() {
    return Indices.of(step, world);
  }

  /** The body as it was just before its first halving, from then on. */
  public Optional<Body> form() {
    return Optional.ofNullable(interventions.halving.form).map(Halving.Form::body);
  }

  /** Empty if there are none. */
  public Body walls() {
    Room room = world.grid.room;
    return room == null ? Body.of(parameters.size(), IntStream.empty()) : room.walls;
  }

  /** The updates in a row, up to this row, without a death or a birth. */
  int quietSteps() {
    return quietSteps;
  }

  @Nullable Grid coreGrid() {
    return core == null ? null : core.grid;
  }

  World world() {
    return world;
  }

  /** Deaths plus births in the update that led to this row. */
  int changes() {
    return changes;
  }

  /** Whether anything but deaths and births may have changed the body since the last row. */
  boolean wasDisturbed() {
    return disturbed;
  }

  Interventions interventions() {
    return interventions;
  }
}
