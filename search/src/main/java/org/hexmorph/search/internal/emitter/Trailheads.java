package org.hexmorph.search.internal.emitter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hexmorph.search.internal.race.Candidate;

/** Where the latest climbs started, so that the next can try another hill. */
final class Trailheads implements Serializable {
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
        .mapToDouble(start -> squaredDistance(start, set.genes))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int gene = 0; gene < one.length; gene++) {
      sum += (one[gene] - other[gene]) * (one[gene] - other[gene]);
    }
    return sum;
  }
}
