package org.hexmorph.search.internal.strategy;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waiting for an evaluator. */
public final class Evaluation {
  private Evaluation() {}

  /** Says whether the work has ended within a time, and throws whatever it threw. */
  public static boolean await(Future<?> running, long millis) throws InterruptedException {
    try {
      running.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e.getCause());
    }
  }
}
