package org.hexmorph.search.internal.strategy;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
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

  /** Whether a result deserves a row. */
  default boolean keeps(Result result) {
    return true;
  }

  /** The points that it has skipped, given the results so far of the oldest batch. */
  default long skipped(List<Result> soFar) {
    return 0;
  }

  /** The highest score with those, unless only the store can know. */
  default double best(List<Result> soFar) {
    return 0;
  }

  /** What to say once nothing is left to do. */
  default Optional<String> farewell() {
    return Optional.empty();
  }

  /** Lets it go through the stored sets' ids and varied values, on resuming. */
  default void remember(Consumer<BiConsumer<Long, double[]>> stored) {}

  /**
   * Starts from the best stored sets, in place of a state that is of no use, and says whether it
   * can.
   */
  default boolean carryOn(Supplier<List<Result>> best, long lastId) {
    return false;
  }

  byte[] save() throws IOException;

  void restore(byte[] state) throws IOException;
}
