package org.hexmorph.engine.internal.step;

/** A cell's live neighbours. */
final class NeighboursSense implements Sense {
  @Override
  public String word() {
    return "neighbours";
  }

  @Override
  public double atRest(int neighbours, int cellAge) {
    return neighbours;
  }

  @Override
  public Plane open(Surroundings layer) {
    return (to, stepHasPassed) -> layer.stencil.spread(layer.cover, layer.cover.mask, to, 1, 0);
  }
}
