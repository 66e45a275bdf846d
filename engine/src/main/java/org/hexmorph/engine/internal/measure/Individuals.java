package org.hexmorph.engine.internal.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.internal.intervention.Readings;
import org.hexmorph.engine.internal.lattice.Grid;

/** Counts the pieces and the individuals that a {@link Lineage} follows. */
public record Individuals(Lineage lineage, Grid grid, boolean isolates) implements Probe {
  @Override
  public void follow(int step, int changes, Readings readings) {
    readings.put(Measure.DIVISIONS, lineage.divisions);
    readings.put(Measure.FUSIONS, lineage.fusions);
  }

  @Override
  public void finish(int step, Readings readings) {
    Lines lines = lineage.lines();
    List<Line> individuals =
        IntStream.range(0, lines.count)
            .mapToObj(line -> lines.line(line, step))
            .filter(Line::individual)
            .toList();
    readings.put(Measure.COMPONENTS, lines.count);
    readings.put(Measure.CRUMBS, 1 - (double) lines.cells() / grid.area);
    readings.put(Measure.INDIVIDUALS, individuals.size());
    readings.put(
        Measure.LASTING,
        (double)
            individuals.stream().filter(line -> step - line.born() >= Line.LASTING_STEPS).count());
    readings.put(
        Measure.INDIVIDUAL_AREA,
        individuals.stream().mapToInt(Line::area).average().orElse(Double.NaN));
    readings.put(
        Measure.INDIVIDUAL_AGE,
        individuals.stream().mapToInt(line -> step - line.born()).average().orElse(Double.NaN));
    readings.put(Measure.GENERATIONS, lineage.generations);
    readings.put(Measure.DOUBLING_TIME, lineage.doublingTime());
    if (isolates) {
      double founder = readings.get(Measure.FOUNDER_AREA);
      readings.put(
          Measure.OFFSPRING,
          lines.offspring(Double.isNaN(founder) ? 0 : (int) founder, step, grid.area));
    }
  }
}
