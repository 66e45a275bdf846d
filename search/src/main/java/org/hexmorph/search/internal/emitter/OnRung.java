package org.hexmorph.search.internal.emitter;

import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.race.Ladder;

/** Confines an emitter to one rung of a {@link Ladder}: the sets with so many terms. */
public record OnRung(int terms, Emitter emitter) implements Emitter {
  @Override
  public List<Candidate> ask(CandidateFactory factory, Archive archive, RandomGenerator random) {
    return emitter.ask(factory.withTerms(terms), ((Ladder) archive).rung(terms), random);
  }

  @Override
  public List<Candidate> tell(List<Candidate> tried) {
    return emitter.tell(tried);
  }

  /** It is the same on every rung, whichever has found something. */
  @Override
  public double weight(Archive archive) {
    return emitter.weight(archive);
  }
}
