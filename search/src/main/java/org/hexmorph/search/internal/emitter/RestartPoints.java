package org.hexmorph.search.internal.emitter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.space.Genes;

/** Where the latest runs of CMA-ES started, so that the next can try another basin. */
final class RestartPoints implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int REMEMBERED = 64;

  private final List<double[]> starts = new ArrayList<>();

  /** Of the sets that have passed the test, the one that is farthest from every start. */
  Optional<Candidate> farthest(List<Candidate> sets) {
    return sets.stream().filter(Candidate::hasPassed).min(Candidate.best(this::remoteness));
  }

  void add(Candidate start) {
    starts.add(start.genes);
    if (starts.size() > REMEMBERED) {
      starts.remove(0);
    }
  }

  private double remoteness(Candidate set) {
    return starts.stream()
        .mapToDouble(start -> Genes.squaredDistance(start, set.genes))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
