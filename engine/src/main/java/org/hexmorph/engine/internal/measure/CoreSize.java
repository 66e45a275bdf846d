package org.hexmorph.engine.internal.measure;

import java.util.Objects;
import org.hexmorph.engine.Occasion;

/** Counts the cells of the second layer. */
public record CoreSize(Subject run) implements Probe {
  private static final Maker<CoreSize> PROBE =
      new Maker<>(CoreSize.class, Occasion.TWO_LAYERS, CoreSize::new);

  public static final Gauge CORE_CELLS =
      PROBE.gauge(
          "cells of the core, with layers=2", size -> Objects.requireNonNull(size.run.core()).area);
}
