package org.hexmorph.search.internal.strategy;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Plan;

/**
 * A study between two batches. The next batch follows from it and the plan alone.
 *
 * @param state the strategy's own bytes; none before the first batch
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Checkpoint(long generation, long runs, byte[] state) {
  public Checkpoint next(long moreRuns, Strategy strategy) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes))) {
      strategy.save(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Checkpoint(generation + 1, runs + moreRuns, bytes.toByteArray());
  }

  public Strategy strategy(Plan plan) {
    Strategy strategy = plan.method().strategy(plan);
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
