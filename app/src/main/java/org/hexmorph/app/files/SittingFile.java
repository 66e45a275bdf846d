package org.hexmorph.app.files;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * When the sitting in progress will end, left in the study's folder for a live view to read. It is
 * touched every second, so that one left by a killed process is soon known to be stale.
 */
public final class SittingFile implements AutoCloseable {
  private static final String NAME = ".hexmorph-sitting";
  private static final long STALE_MILLIS = 5000;

  public record End(long maxRuns, long atMillis) {}

  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).build());
  private final File file;

  /** It is a courtesy, so a failure to write it stops nothing. */
  public SittingFile(Path folder, long maxRuns, double seconds) {
    file = besideDatabase(folder).toFile();
    try {
      Files.writeString(
          file.toPath(), maxRuns + " " + (long) (System.currentTimeMillis() + 1000 * seconds));
    } catch (IOException e) {
      file.delete();
    }
    Future<?> unused =
        heart.scheduleWithFixedDelay(
            () -> file.setLastModified(System.currentTimeMillis()), 1, 1, TimeUnit.SECONDS);
  }

  public static Optional<End> read(Path study) {
    try {
      Path file = besideDatabase(study);
      List<String> numbers = Splitter.on(' ').splitToList(Files.readString(file));
      return Optional.of(
              new End(
                  Long.parseLong(numbers.get(0)), Long.parseLong(numbers.get(numbers.size() - 1))))
          .filter(end -> System.currentTimeMillis() - file.toFile().lastModified() < STALE_MILLIS);
    } catch (IOException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Path besideDatabase(Path study) {
    return UserPath.database(study).resolveSibling(NAME);
  }

  @Override
  public void close() {
    heart.shutdownNow();
    file.delete();
  }
}
