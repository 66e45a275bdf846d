package org.hexmorph.engine.internal.intervention;

import java.util.List;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.lattice.Grid;

/** The list of all that may be done to a body in mid-run, in the order in which it is done. */
public final class Interventions {
  public final Amputation amputation = new Amputation();
  public final Isolation isolation = new Isolation();
  public final Halving halving = new Halving();
  private final List<Intervention> all = List.of(amputation, isolation, halving);
  private long lastStep;

  public void restart(long seed) {
    all.forEach(one -> one.restart(seed));
  }

  public void tune(Parameters parameters) {
    lastStep = 0;
    for (Intervention one : all) {
      one.tune(parameters);
      lastStep = Math.max(lastStep, one.lastStep());
    }
  }

  public boolean arePendingAfter(int step) {
    return step < lastStep;
  }

  /** Does what is due at the start of a step, and says whether anything was. */
  public boolean apply(int step, Grid grid) {
    boolean any = false;
    for (int i = 0; step <= lastStep && i < all.size(); i++) {
      any |= all.get(i).apply(step, grid);
    }
    return any;
  }
}
