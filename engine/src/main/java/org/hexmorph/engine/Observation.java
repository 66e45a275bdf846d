package org.hexmorph.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.internal.lattice.Arms;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Physique;
import org.hexmorph.engine.internal.measure.Activity;
import org.hexmorph.engine.internal.measure.Anatomy;
import org.hexmorph.engine.internal.measure.Beats;
import org.hexmorph.engine.internal.measure.Lineage;
import org.hexmorph.engine.internal.measure.Lines;
import org.hexmorph.engine.internal.measure.LongRun;
import org.hexmorph.engine.internal.measure.Pulse;
import org.hexmorph.engine.internal.measure.Recovery;
import org.hexmorph.engine.internal.measure.Triage;
import org.hexmorph.engine.internal.step.Interventions;
import org.hexmorph.engine.internal.step.World;
import org.jspecify.annotations.Nullable;

/** A trial in progress, as an {@link Assay} shows it to a watcher. Valid only during the call. */
public final class Observation {
  private final Simulation simulation;
  private final World world;
  private final Lineage lineage;
  private final Anatomy anatomy;
  private final Activity activity;
  private Recovery recovery = new Recovery();
  private Beats beats = new Beats();
  private int lastStep;
  private int windowStart;
  private @Nullable LongRun longRun;

  /** Follows the lines of a simulation that you step yourself. Call {@link #follow} at each row. */
  public static Observation of(Simulation simulation) {
    Observation observation = new Observation(simulation);
    observation.begin(Trial.MAX_STEPS, false); // It has no end to count back from.
    return observation;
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

  void begin(int steps) {
    begin(steps, steps >= LongRun.MIN_STEPS && !simulation.interventions().arePendingAfter(0));
  }

  private void begin(int steps, boolean isLong) {
    lineage.reset();
    anatomy.rememberStart();
    activity.openWindow();
    recovery = new Recovery();
    windowStart = Math.max(1, steps - Line.LASTING_STEPS);
    longRun = isLong ? new LongRun(world.grid, world.cells, steps) : null;
    lastStep = steps;
    beats = new Beats();
  }

  /** Takes in the simulation's current row. An {@link Assay} does this for its watchers. */
  public void follow() {
    int step = simulation.step();
    lineage.follow(step, step > 1 && simulation.changes() == 0 && !simulation.wasDisturbed());
    if (simulation.parameters().cutStep() > 0) {
      recovery.follow(step - simulation.parameters().cutStep(), world.cells);
    }
    beats.follow(simulation.area());
    if (longRun != null) {
      longRun.follow(step);
    }
    if (step == windowStart) {
      activity.openWindow();
    } else if (step > windowStart) {
      activity.follow(simulation.changes());
    }
  }

  int largestComponent() {
    return lineage.lines().pieces.largestArea();
  }

  boolean hasFailed(Triage triage) {
    return triage.hasFailed(
        simulation.step(),
        simulation.changes(),
        simulation.area(),
        simulation.interventions(),
        lineage);
  }

  /** What only the same seed can tell, when it is spared the cut or the halvings. */
  record Twins(double cells, double overlap, double likeness) {
    static final Twins NONE = new Twins(Double.NaN, Double.NaN, Double.NaN);
  }

  private Map<Measure, Double> measures(LongRun run, Arms arms) {
    Pulse pulse = run.pulse();
    return Map.of(
        Measure.PEAK_AREA,
        pulse.peak(),
        Measure.SWING,
        pulse.swing(),
        Measure.RHYTHM,
        pulse.rhythm(),
        Measure.PERIOD,
        pulse.period(),
        Measure.GAIN,
        run.gain(),
        Measure.DRIFT,
        run.drift(),
        Measure.STRAIGHTNESS,
        run.straightness(),
        Measure.STEADINESS,
        run.steadiness(),
        Measure.LARGE_HOLES,
        (double) anatomy.largeHoles(),
        Measure.HOLLOW,
        arms.hollow());
  }

  Outcome outcome(Twins twins) {
    Interventions done = simulation.interventions();
    Physique form = done.physique;
    Indices indices = simulation.indices();
    Anatomy.Limbs limbs = anatomy.limbs();
    Arms arms = Arms.of(world.grid);
    int step = simulation.step();
    double area = indices.activeCellCount();
    List<Line> individuals = lines().stream().filter(Line::individual).toList();
    boolean watched = step > windowStart && area > 0;
    Parameters parameters = simulation.parameters();
    boolean cut = parameters.cutStep() > 0 && parameters.cutStep() <= step;
    Map<Measure, Double> late =
        longRun != null && step == lastStep && area > 0 ? measures(longRun, arms) : Map.of();
    ToDoubleFunction<Measure> measured =
        measure ->
            switch (measure) {
              case TIME_STEP -> step;
              case ACTIVE_CELLS -> area;
              case BOUNDARY_CELLS -> indices.boundaryCellCount();
              case POTENTIAL_AVG -> indices.potentialAvg();
              case POTENTIAL_MAX -> indices.potentialMax();
              case POTENTIAL_MIN -> indices.potentialMin();
              case CIRCULARITY -> indices.circularity();
              case DISPERSION -> indices.dispersion();
              case THICKNESS ->
                  indices.boundaryCellCount() > 0 ? area / indices.boundaryCellCount() : Double.NaN;
              case SPREAD -> world.cells.spread();
              case COVERAGE -> area / parameters.size() / parameters.size();
              case COMPONENTS -> lineage.lines().count;
              case HOLES -> anatomy.holes();
              case LIMBS -> limbs.count();
              case LIMB_LENGTH -> limbs.length();
              case TURNOVER -> watched ? activity.turnover() : Double.NaN;
              case PERSISTENCE -> watched ? activity.persistence() : Double.NaN;
              case INDIVIDUALS -> individuals.size();
              case LASTING ->
                  (double)
                      individuals.stream()
                          .filter(line -> step - line.born() >= Line.LASTING_STEPS)
                          .count();
              case INDIVIDUAL_AREA ->
                  individuals.stream().mapToInt(Line::area).average().orElse(Double.NaN);
              case INDIVIDUAL_AGE ->
                  individuals.stream()
                      .mapToInt(line -> step - line.born())
                      .average()
                      .orElse(Double.NaN);
              case DIVISIONS -> lineage.divisions;
              case FUSIONS -> lineage.fusions;
              case GENERATIONS -> lineage.generations;
              case DOUBLING_TIME -> lineage.doublingTime();
              case RECOVERY_INDEX -> cut ? recovery.index(world.cells.spread()) : Double.NaN;
              case RECOVERY_STEPS -> recovery.steps;
              case AMPUTATED -> cut ? done.amputated : Double.NaN;
              case REGROWN -> cut ? world.cells.countAbove(parameters.cutRows()) : Double.NaN;
              case UNCUT -> twins.cells;
              case FOUNDER_AREA -> done.founderArea > 0 ? done.founderArea : Double.NaN;
              case OFFSPRING ->
                  parameters.get(Parameter.ISOLATE_STEP) > 0
                      ? lineage.lines().offspring(done.founderArea, step, simulation.area())
                      : Double.NaN;
              case FORM_AREA -> form == null ? Double.NaN : form.area();
              case FORM_COMPONENTS -> form == null ? Double.NaN : form.pieces();
              case HEALINGS -> form == null ? Double.NaN : done.healings;
              case OVERLAP -> done.overlap;
              case UNCUT_OVERLAP -> twins.overlap;
              case LIMB_REACH -> limbs.farthest() - parameters.get(Parameter.RADIUS);
              case ARMS -> arms.count();
              case ARM_LENGTH -> arms.length();
              case FORM_HOLES -> form == null ? Double.NaN : form.holes();
              case FORM_ARMS -> form == null ? Double.NaN : form.arms().count();
              case FORM_ARM_LENGTH -> form == null ? Double.NaN : form.arms().length();
              case REGROWTHS -> form == null ? Double.NaN : done.regrowths;
              case LIKENESS -> done.likeness;
              case UNCUT_LIKENESS -> twins.likeness;
              case CORE_CELLS -> simulation.coreArea();
              case FILAMENTS -> anatomy.filamentCells() / area;
              case BEATS -> beats.count;
              case CRUMBS -> 1 - lineage.lines().cells() / area;
              case PEAK_AREA,
                  SWING,
                  RHYTHM,
                  PERIOD,
                  GAIN,
                  DRIFT,
                  STRAIGHTNESS,
                  STEADINESS,
                  LARGE_HOLES,
                  HOLLOW ->
                  late.getOrDefault(measure, Double.NaN);
            };
    double[] values = Arrays.stream(Measure.values()).mapToDouble(measured).toArray();
    ToDoubleFunction<Measure> known = measure -> values[measure.ordinal()];
    return new Outcome(Fate.of(known, lineage.lateDivisions, arms.hollow()), known);
  }
}
