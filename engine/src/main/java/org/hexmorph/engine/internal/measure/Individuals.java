package org.hexmorph.engine.internal.measure;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.Occasion;
import org.hexmorph.engine.internal.lattice.Grid;

/** Counts the pieces and the individuals that a {@link Lineage} follows. */
public final class Individuals implements Probe {
  private static final Maker<Individuals> PROBE =
      new Maker<>(Individuals.class, Occasion.ANY_RUN, Individuals::new);

  public static final Gauge COMPONENTS =
      PROBE.gauge("pieces of 12 cells or more", all -> all.lineage.lines().count);
  public static final Gauge CRUMBS =
      PROBE.gauge(
          "share of the cells that lie in pieces of fewer than 12",
          all -> 1 - (double) all.lineage.lines().cells() / all.grid.area);
  public static final Gauge INDIVIDUALS =
      PROBE.gauge(
          "pieces of 20 to 1,000 cells that have not fused for 30 steps",
          all -> (double) all.ages().count());
  public static final Gauge LASTING =
      PROBE.gauge(
          "individuals that are at least 30 steps old",
          all -> (double) all.ages().filter(age -> age >= Line.LASTING_STEPS).count());
  public static final Gauge INDIVIDUAL_AREA =
      PROBE.gauge(
          "mean cells of an individual", all -> mean(all.individuals().mapToInt(Line::area)));
  public static final Gauge INDIVIDUAL_AGE =
      PROBE.gauge("mean lifetime of the individuals so far, in steps", all -> mean(all.ages()));
  public static final Gauge DIVISIONS =
      PROBE.gauge(
          "splits whose two sides were still apart and alive 30 steps on",
          all -> all.lineage.divisions);
  public static final Gauge FUSIONS =
      PROBE.gauge("times that pieces merged", all -> all.lineage.fusions);
  public static final Gauge GENERATIONS =
      PROBE.gauge("the deepest generation that a division reached", all -> all.lineage.generations);
  public static final Gauge DOUBLING_TIME =
      PROBE.gauge(
          "steps per doubling of the lasting individuals", all -> all.lineage.doublingTime());

  private final Lineage lineage;
  private final Grid grid;

  private Individuals(Subject run) {
    lineage = run.lineage();
    grid = run.grid();
  }

  private Stream<Line> individuals() {
    return lineage.alive().filter(Line::individual);
  }

  private IntStream ages() {
    return individuals().mapToInt(line -> lineage.step - line.born());
  }

  private static double mean(IntStream values) {
    return values.average().orElse(Double.NaN);
  }
}
