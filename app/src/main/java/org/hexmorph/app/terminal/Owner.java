package org.hexmorph.app.terminal;

import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Ends this process with the one that asks for that, as the Python package does. A process that is
 * killed can tell nobody.
 */
public final class Owner {
  private Owner() {}

  public static void follow() {
    Long owner = Longs.tryParse(Strings.nullToEmpty(System.getenv("HEXMORPH_OWNER")));
    if (owner != null && isAncestor(owner)) {
      Future<?> unused =
          Executors.newSingleThreadScheduledExecutor(
                  new ThreadFactoryBuilder().setDaemon(true).build())
              .scheduleWithFixedDelay(
                  () -> {
                    if (!isAncestor(owner)) {
                      System.exit(128 + 1); // As after a hangup, so a search saves first.
                    }
                  },
                  1,
                  1,
                  TimeUnit.SECONDS);
    }
  }

  /**
   * An orphan gets another parent at once, while a dead process may seem alive until it is reaped.
   */
  private static boolean isAncestor(long pid) {
    return Stream.iterate(
            ProcessHandle.current().parent(),
            Optional::isPresent,
            process -> process.flatMap(ProcessHandle::parent))
        .anyMatch(process -> process.orElseThrow().pid() == pid);
  }
}
