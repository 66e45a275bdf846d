package org.hexmorph.search.internal.emitter;

import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;

/** Tries genes at random. */
public record Sampler(int count) implements Emitter {
  public Sampler() {
    this(64);
  }

  @Override
  public List<Candidate> ask(CandidateFactory factory, Archive archive, RandomGenerator random) {
    return factory.immigrants(count, random);
  }
}
