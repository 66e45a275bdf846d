package org.hexmorph.search.internal.strategy;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.plan.Blueprint;

/**
 * A study between two batches. The next batch follows from it, the plan and the stored sets alone.
 *
 * @param state the strategy's own bytes; none before the first batch
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Checkpoint(long generation, long runs, byte[] state) {
  public Checkpoint next(long moreRuns, Strategy strategy) {
    ByteArrayDataOutput bytes = ByteStreams.newDataOutput(state.length + 64);
    try {
      strategy.save(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Checkpoint(generation + 1, runs + moreRuns, bytes.toByteArray());
  }

  public Strategy strategy(Blueprint plan) {
    Strategy strategy = Strategy.of(plan);
    try {
      if (generation > 0) {
        strategy.restore(new DataInputStream(new ByteArrayInputStream(state)));
      }
    } catch (IOException e) {
      throw new InputException("The study's checkpoint is damaged, so it cannot be resumed.", e);
    }
    return strategy;
  }
}
