package org.hexmorph.search.internal.race;

import java.util.List;
import org.hexmorph.search.Result;

/** Niches by parameters, which all race for the first ranks. */
public final class Regimes extends Archive {
  private static final long serialVersionUID = 1;
  private static final int SEEDS = 12;

  private final boolean steady;

  /** Under a steady objective, one run says nearly all about a set, and few need more. */
  public Regimes(boolean steady) {
    this.steady = steady;
  }

  @Override
  public long niche(Result result) {
    return result.niche();
  }

  @Override
  public boolean admits(Result result) {
    return true;
  }

  @Override
  public List<Candidate> due(int breadth) {
    return Race.due(kept(), Integer.MAX_VALUE, SEEDS * breadth);
  }

  /** Until something has been found, there is little worth confirming. */
  @Override
  public double shareOfWork() {
    return !hasFind() ? 0.05 : steady ? 0.12 : 0.3;
  }
}
