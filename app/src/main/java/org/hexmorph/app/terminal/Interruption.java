package org.hexmorph.app.terminal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** While open, Ctrl-C and SIGTERM give the command a moment to save before the process ends. */
public final class Interruption implements AutoCloseable {
  private static final long GRACE_MILLIS = 2500;

  private final CompletableFuture<Boolean> saved = new CompletableFuture<>();
  private final Thread hook = new Thread(this::holdExit);
  private volatile boolean signalled;

  public Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public boolean happened() {
    return signalled;
  }

  private void holdExit() {
    signalled = true;
    saved.completeOnTimeout(false, GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
  }

  @Override
  public void close() {
    saved.complete(true);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The exit code must stay the signal's, so this thread may not reach System.exit first.
      Uninterruptibles.sleepUninterruptibly(Duration.ofMinutes(1));
    }
  }
}
