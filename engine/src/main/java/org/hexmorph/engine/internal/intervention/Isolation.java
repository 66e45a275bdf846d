package org.hexmorph.engine.internal.intervention;

import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Shape;

/** Erases all but one piece, the founder, to see whether it divides again. */
final class Isolation implements Intervention {
  private int isolateStep;

  @Override
  public void tune(Parameters parameters) {
    isolateStep = (int) parameters.get(Parameter.ISOLATE_STEP);
  }

  @Override
  public long lastStep() {
    return isolateStep;
  }

  @Override
  public boolean apply(int step, Grid grid, Readings readings) {
    if (step == isolateStep) {
      Shape.of(grid.layout.size, grid.body().cells())
          .founder()
          .ifPresent(
              founder -> {
                readings.put(Measure.FOUNDER_AREA, founder.length);
                grid.place(Body.of(grid.layout.size, IntStream.of(founder)));
              });
    }
    return step == isolateStep;
  }
}
