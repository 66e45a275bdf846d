package org.hexmorph.search.internal.emitter;

import java.io.Serializable;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;

/**
 * Chooses what to run. It is asked again only after it has been told of its last choice, unless a
 * method lists it twice.
 */
public interface Emitter extends Serializable {
  /** New sets, or known ones that should have their next block of seeds. It may have none. */
  List<Candidate> ask(CandidateFactory factory, Archive archive, RandomGenerator random);

  /** Learns from the sets that it asked for, which have now run, and names those worth keeping. */
  default List<Candidate> tell(List<Candidate> tried) {
    return tried;
  }

  /** Its claim on the search's work, beside an explorer's 1. */
  default double weight(Archive archive) {
    return 1;
  }
}
