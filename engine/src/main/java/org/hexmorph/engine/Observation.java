package org.hexmorph.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.measure.Activity;
import org.hexmorph.engine.internal.measure.Anatomy;
import org.hexmorph.engine.internal.measure.Lineage;
import org.hexmorph.engine.internal.measure.Lines;
import org.hexmorph.engine.internal.measure.Recovery;
import org.hexmorph.engine.internal.step.World;

/** A trial in progress, as an {@link Assay} shows it to a watcher. Valid only during the call. */
public final class Observation {
  private final Simulation simulation;
  private final World world;
  private final Lineage lineage;
  private final Anatomy anatomy;
  private final Activity activity;
  private Recovery recovery = new Recovery();
  private int windowStart;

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

  boolean fitsGrid() {
    return simulation.world().equals(world);
  }

  void begin(int steps) {
    lineage.reset();
    anatomy.rememberStart();
    activity.openWindow();
    recovery = new Recovery();
    windowStart = Math.max(1, steps - Line.LASTING_STEPS);
  }

  void follow() {
    int step = simulation.step();
    lineage.follow(step, simulation.isSettled() && simulation.area() > 0);
    recovery.follow(simulation);
    if (step == windowStart) {
      activity.openWindow();
    } else if (step > windowStart) {
      activity.follow(simulation.changes());
    }
  }

  int largestComponent() {
    return lineage.lines().pieces.largestArea();
  }

  Outcome outcome(double uncut) {
    Indices indices = simulation.indices();
    Anatomy.Limbs limbs = anatomy.limbs();
    int step = simulation.step();
    double area = indices.activeCellCount();
    List<Line> individuals = lines().stream().filter(Line::individual).toList();
    boolean watched = step > windowStart && area > 0;
    Parameters parameters = simulation.parameters();
    boolean cut = parameters.cutStep() > 0 && parameters.cutStep() <= step;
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
              case RECOVERY_INDEX -> recovery.index(indices.dispersion());
              case RECOVERY_STEPS -> recovery.steps;
              case AMPUTATED -> cut ? simulation.amputated() : Double.NaN;
              case REGROWN -> cut ? world.cells.countAbove(parameters.cutRows()) : Double.NaN;
              case UNCUT -> uncut;
            };
    double[] values = Arrays.stream(Measure.values()).mapToDouble(measured).toArray();
    ToDoubleFunction<Measure> known = measure -> values[measure.ordinal()];
    return new Outcome(Fate.of(known, lineage.lateDivisions), known);
  }
}
