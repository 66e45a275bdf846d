package org.hexmorph.search.internal.strategy;

import java.io.IOException;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;

/**
 * Decides what to run next. Two batches are under way at a time, so that the workers run one while
 * the next is chosen. Its choices depend on its saved state and the generator alone.
 */
public interface Strategy {
  int LANES = 2;

  /** Raise it whenever the saved bytes, or the path that follows from them, change. */
  int revision();

  /** Chooses batches until every lane has one. */
  void fill(RandomGenerator random, BatchSize size);

  /**
   * The batches under way, the oldest first, with at most one job for each id among them. All are
   * empty when nothing is left to do.
   */
  List<List<Job>> batches();

  /** Takes in the whole of the oldest batch, in its order, which frees a lane. */
  void accept(List<Result> results);

  /** Lets a strategy revise a result's niche before it is stored. */
  default Result file(Result result) {
    return result;
  }

  /**
   * How far the study is, given the results so far of the oldest batch. The store knows a search's
   * best.
   */
  default Progress progress(long runs, List<Result> soFar) {
    return new Progress(runs, 0, 0, false);
  }

  /** Tells it, on resuming, of a stored set's varied values. */
  default void remember(long id, double[] coordinates) {}

  /** Starts from the best stored sets, in place of a state that another revision saved. */
  default void carryOn(List<Result> best, long lastId) {}

  byte[] save() throws IOException;

  void restore(byte[] state) throws IOException;
}
