package org.hexmorph.engine.internal.measure;

import org.hexmorph.engine.Occasion;

/** What becomes of a piece that is left alone. */
public record Offspring(Subject run) implements Probe {
  private static final Maker<Offspring> PROBE =
      new Maker<>(Offspring.class, Occasion.ISOLATION, Offspring::new);

  public static final Gauge FOUNDER_AREA =
      PROBE.gauge(
          "cells of the piece that was isolated",
          it -> it.founder() > 0 ? it.founder() : Double.NaN);
  public static final Gauge OFFSPRING =
      PROBE.gauge(
          "individuals of half to twice the founder's area; 0 unless such pieces hold half of all cells",
          Offspring::count);

  private int founder() {
    return run.interventions().isolation.founderArea;
  }

  private int count() {
    return run.lineage().lines().offspring(founder(), run.lineage().step, run.grid().area);
  }
}
