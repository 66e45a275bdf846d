package org.hexmorph.app.terminal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * While open, Ctrl-C, SIGTERM and the warnings of batch systems give the command a moment to save
 * before the process ends.
 */
public final class Interruption implements AutoCloseable {
  private static final long GRACE_MILLIS = 2500;

  /** What Slurm, LSF and Grid Engine send before a time limit. */
  private static final List<String> WARNINGS = List.of("USR1", "USR2", "XCPU");

  private final CompletableFuture<Boolean> saved = new CompletableFuture<>();
  private final Thread hook = new Thread(this::holdExit);
  private volatile boolean signalled;

  public Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
    WARNINGS.forEach(Interruption::exitOn);
  }

  /**
   * By reflection, since the compiler warns of this class, although Java keeps it for the purpose.
   */
  private static void exitOn(String name) {
    // Java needs USR2 for itself, unless the start script has given it another signal.
    if (name.equals("USR2") && System.getenv("_JAVA_SR_SIGNUM") == null) {
      return;
    }
    try {
      Class<?> signals = Class.forName("sun.misc.Signal");
      Class<?> handlers = Class.forName("sun.misc.SignalHandler");
      Object signal = signals.getConstructor(String.class).newInstance(name);
      int code = 128 + (int) signals.getMethod("getNumber").invoke(signal);
      InvocationHandler exit =
          (proxy, method, arguments) -> {
            Runtime.getRuntime().exit(code);
            return null;
          };
      signals
          .getMethod("handle", signals, handlers)
          .invoke(
              null,
              signal,
              Proxy.newProxyInstance(
                  Interruption.class.getClassLoader(), new Class<?>[] {handlers}, exit));
    } catch (ReflectiveOperationException noSuchSignalHere) {
      // SIGTERM still works.
    }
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
