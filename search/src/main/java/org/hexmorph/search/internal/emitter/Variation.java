package org.hexmorph.search.internal.emitter;

import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;

/** Breeds from all the elites of the archive alike, as MAP-Elites does. */
public record Variation() implements Emitter {
  private static final Breeding IMPARTIAL = new Breeding(1, 0.1);

  @Override
  public List<Candidate> ask(Nursery nursery, Archive archive, RandomGenerator random) {
    return nursery.candidates(IMPARTIAL.children(archive.elites(), random), nursery.nextId());
  }
}
