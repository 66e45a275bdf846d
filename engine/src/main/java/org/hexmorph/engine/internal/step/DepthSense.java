package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.internal.formula.Operator;

/** A cell's hops from the core. */
final class DepthSense implements Sense {
  private static final Operand ZERO = Operand.of(0);

  @Override
  public String word() {
    return "depth";
  }

  @Override
  public double atRest(int neighbours, int cellAge) {
    return 0;
  }

  @Override
  public boolean needsCore() {
    return true;
  }

  @Override
  public Plane open(Surroundings layer) {
    return (to, stepHasPassed) -> {
      // A fade of -1 adds the depths to a plane of zeros.
      layer.stencil.combine(layer.cover, Operator.MULTIPLY, ZERO, ZERO, to);
      layer.stencil.weaken(layer.cover, layer.core, layer.nearness, layer.nextNearness, -1, to);
    };
  }
}
