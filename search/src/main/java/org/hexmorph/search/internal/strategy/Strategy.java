package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.plan.Blueprint;

/** Decides what to run next. Its choices depend on its saved state and the generator alone. */
public interface Strategy {
  static Strategy of(Blueprint plan) {
    return switch (plan.method()) {
      case GA, RANDOM -> new GeneticSearch(plan);
      case MAP -> new MapElites(plan);
      case SWEEP -> new Sweep(plan);
    };
  }

  /** Raise it whenever the saved bytes, or the path that follows from them, change. */
  int revision();

  /** The next batch, with at most one job for each id. It is empty when nothing is left to do. */
  List<Job> propose(RandomGenerator random, BatchSize size);

  /** Takes in the whole of the last batch, in its order. */
  void accept(List<Result> results);

  /** Lets a strategy revise a result's niche before it is stored. */
  default Result file(Result result) {
    return result;
  }

  /** The confirmed score of the first in rank, or NaN before there is one. */
  double best();

  /** How far the study is, given the results so far of the batch in progress. */
  default Progress progress(long runs, List<Result> soFar) {
    return new Progress(runs, 0, Double.isNaN(best()) ? 0 : best(), false);
  }

  /** Tells it, on resuming, of a stored set's varied values. */
  default void remember(long id, double[] coordinates) {}

  /** Starts from the best stored sets, in place of a state that another revision saved. */
  default void carryOn(List<Result> best, long lastId) {}

  /** Called between batches. */
  void save(DataOutput out) throws IOException;

  void restore(DataInput in) throws IOException;
}
