package org.hexmorph.search.internal.emitter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.space.Genes;

/** Where the latest runs of CMA-ES started, so that the next can try another basin. */
final class RestartPoints implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int REMEMBERED = 64;

  private final List<double[]> starts = new ArrayList<>();

  /**
   * The best set, unless a run has started there; then the find that is farthest from every start.
   */
  Candidate next(List<Candidate> elites) {
    Candidate best = elites.get(0);
    Candidate start =
        remoteness(best) > 0
            ? best
            : elites.stream()
                .filter(Candidate::hasPassed)
                .min(Candidate.best(this::remoteness))
                .orElse(best);
    starts.add(start.genes);
    if (starts.size() > REMEMBERED) {
      starts.remove(0);
    }
    return start;
  }

  private double remoteness(Candidate set) {
    return starts.stream()
        .mapToDouble(start -> Genes.squaredDistance(start, set.genes))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
