package org.hexmorph.engine.internal.intervention;

import java.util.stream.IntStream;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Shape;

/** Erases all but one piece, the founder, to see whether it divides again. */
public final class Isolation implements Intervention {
  /** 0 while there is no founder. */
  public int founderArea;

  private int isolateStep;

  @Override
  public void restart(long seed) {
    founderArea = 0;
  }

  @Override
  public void tune(Parameters parameters) {
    isolateStep = (int) parameters.get(Parameter.ISOLATE_STEP);
  }

  @Override
  public long lastStep() {
    return isolateStep;
  }

  @Override
  public boolean apply(int step, Grid grid) {
    if (step == isolateStep) {
      Shape.of(grid.layout.size, grid.body().cells())
          .founder()
          .ifPresent(
              founder -> {
                founderArea = founder.length;
                grid.place(Body.of(grid.layout.size, IntStream.of(founder)));
              });
    }
    return step == isolateStep;
  }
}
