package org.hexmorph.search.internal.strategy;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waiting for the work of other threads. */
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
      throw causeOf(e);
    }
  }

  /** Waits for work that must not be left half done, even if this thread is interrupted. */
  public static void finish(Future<?> running) {
    try {
      Uninterruptibles.getUninterruptibly(running);
    } catch (ExecutionException e) {
      throw causeOf(e);
    }
  }

  private static RuntimeException causeOf(ExecutionException e) {
    Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
    return new IllegalStateException(e.getCause());
  }
}
