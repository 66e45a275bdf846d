package org.hexmorph.engine.internal.lattice;

/** What must return when a body regrows its arms, whichever way they then point. */
public record Physique(int area, int pieces, int holes, Arms arms) {
  private static final double AREA_TOLERANCE = 0.2;

  /**
   * 1 if it is whole, with the arms of a form and an area within 20% of the form's. Each miss
   * divides that, so that a search has a slope to climb.
   */
  public double likenessTo(Physique form) {
    double misses =
        (1.0 + Math.abs(pieces - 1))
            * (1 + holes)
            * (1 + Math.abs(arms.count() - form.arms.count()))
            * Math.max(1, Math.abs(area - form.area) / (AREA_TOLERANCE * form.area));
    return area > 0 && misses >= 1 ? 1 / misses : 0;
  }
}
