package org.hexmorph.search;

import java.util.List;
import java.util.stream.Stream;
import org.hexmorph.engine.Outcome;

/** One thing that a run must show. An objective's test is a list of them. */
public interface Criterion {
  /** What it is about, such as a measure's label. */
  String name();

  /** The range or the word that it asks for. */
  String wanted();

  boolean isMet(Outcome outcome);

  /** An objective under which only what meets this too succeeds. The scores stay as they are. */
  default Objective narrow(Objective whole) {
    return new Objective() {
      @Override
      public double score(Outcome outcome) {
        return whole.score(outcome);
      }

      @Override
      public List<Criterion> criteria() {
        return Stream.concat(whole.criteria().stream(), Stream.of(Criterion.this)).toList();
      }

      @Override
      public boolean succeeds(Outcome outcome) {
        return whole.succeeds(outcome) && isMet(outcome);
      }
    };
  }
}
