package org.hexmorph.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;

/** Runs trials somewhere. Which evaluator does so never changes an outcome. */
public interface Evaluator extends AutoCloseable {
  /** Receives outcomes as they come, on any thread. */
  interface Sink {
    void accept(int index, Outcome outcome);
  }

  /** Starts the trials. The future ends after the last outcome, and cancelling it stops them. */
  Future<?> submit(List<Trial> trials, Sink sink);

  /**
   * Checks that trials as large as this can be run.
   *
   * @throws InputException if they cannot
   */
  default void requireRoomFor(Parameters parameters) {}

  /** A sentence on what it is waiting for, while it has nowhere to make a run. */
  default Optional<String> hindrance() {
    return Optional.empty();
  }

  @Override
  void close();
}
