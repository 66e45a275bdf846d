package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.Result;

/** Decides what to run next. Its choices depend on its saved state and the generator alone. */
public interface Strategy {
  /** The next batch, with at most one job for each id. */
  List<Job> propose(RandomGenerator random, BatchSize scale);

  /** Takes in the whole of the last batch, in its order. */
  void accept(List<Result> results);

  /** Lets a strategy revise a result's niche and standing before it is stored. */
  default Result file(Result result) {
    return result;
  }

  /** The highest confirmed score. */
  double best();

  default boolean isFinished() {
    return false;
  }

  /** Points passed over because their values cannot go together. */
  default long skipped() {
    return 0;
  }

  /** Called between batches. The bytes are part of the study format. */
  void save(DataOutput out) throws IOException;

  void restore(DataInput in) throws IOException;
}
