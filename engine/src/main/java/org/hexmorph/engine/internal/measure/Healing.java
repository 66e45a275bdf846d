package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Measure;
import org.hexmorph.engine.internal.intervention.Halving;
import org.hexmorph.engine.internal.intervention.Readings;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Overlay;
import org.jspecify.annotations.Nullable;

/** Times each healing, from its halving to the first row that overlaps the form enough. */
public final class Healing implements Probe {
  private final Grid grid;
  private final Halving halving;
  private @Nullable Overlay overlay;

  /** The step of the halving that is yet to heal, or 0. */
  private int woundedAt;

  private int healed;
  private int steps;
  private boolean failed;

  public Healing(Grid grid, Halving halving) {
    this.grid = grid;
    this.halving = halving;
  }

  @Override
  public void follow(int step, int changes, Readings readings) {
    Halving.Form form = halving.form;
    if (form == null || failed) {
      return;
    }
    if (halving.isDue(step)) {
      // This row shows the next stump, but the body before the cut has been judged.
      failed = woundedAt > 0 && !(readings.get(Measure.OVERLAP) >= Halving.HEALED);
      if (woundedAt > 0 && !failed) {
        heal(step);
      }
      woundedAt = step < halving.lastStep() ? step : 0;
    } else if (woundedAt > 0
        && grid.area >= Halving.HEALED * form.body().count()
        && Halving.HEALED * grid.area <= form.body().count()) {
      overlay = overlay != null ? overlay : new Overlay(grid, form.body());
      if (overlay.overlap() >= Halving.HEALED) {
        heal(step);
      }
    }
  }

  private void heal(int step) {
    steps += step - woundedAt;
    healed++;
    woundedAt = 0;
  }

  @Override
  public void finish(int step, Readings readings) {
    if (!failed && woundedAt == 0) {
      readings.put(Measure.HEALING_STEPS, (double) steps / healed);
    }
  }
}
