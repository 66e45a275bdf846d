package org.hexmorph.search.internal.store;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.table.Database;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;

/**
 * A study as it stood at one moment. Reading changes nothing in its folder, leaves nothing behind,
 * and never holds a writer up for long.
 */
public final class Snapshot implements AutoCloseable {
  /** A snapshot keeps the writer's log from being reused. Beyond this, it moves to a copy. */
  private static final long MAX_LOG_BYTES = 64L << 20;

  private static final String UNSHARED =
      "mode=ro&vfs=" + (File.separatorChar == '/' ? "unix-none" : "win32-none");

  private static final ScheduledExecutorService WATCHER =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("study-log-watcher").build());

  private final Path file;
  private final Path target;
  private final Path log;
  private final Future<?> watching;
  private Database database;
  private @Nullable Path privateFolder;

  /** When the file is read without locks: how it looked, which must not change. */
  private @Nullable String unlockedState;

  private @Nullable InputException lost;

  public Snapshot(Path file) {
    this.file = file;
    target = Schema.target(file);
    log = Path.of(target + "-wal");
    try {
      database = connect();
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + "; check its permissions.", e);
    }
    long limit = log.toFile().length() + Long.getLong("hexmorph.maxLogBytes", MAX_LOG_BYTES);
    watching =
        WATCHER.scheduleWithFixedDelay(
            () -> leaveIfLogExceeds(limit), 200, 200, TimeUnit.MILLISECONDS);
  }

  private Database connect() throws IOException {
    if (Files.exists(log) && Files.exists(Path.of(target + "-shm"))) {
      return begin(file, "mode=ro");
    }
    if (log.toFile().length()
        > 0) { // A connection that takes itself for the only one keeps the log's index in memory.
      unlockedState = state();
      return begin(file, UNSHARED);
    }
    // The side files that locking needs would shut the owner out if another user made them.
    if (Files.isWritable(file)
        && Files.getOwner(file).getName().equals(System.getProperty("user.name"))) {
      try {
        return begin(file, "mode=rw");
      } catch (InputException noRoomForSideFiles) {
        return withoutLocks();
      }
    }
    return withoutLocks();
  }

  private Database withoutLocks() {
    unlockedState = state();
    return begin(file, "mode=ro&immutable=1");
  }

  private Database begin(Path source, String options) {
    Database opened = new Database(source, options, file);
    try {
      if (options.equals(UNSHARED)) {
        opened.execute("PRAGMA locking_mode = EXCLUSIVE");
      }
      opened.execute("PRAGMA query_only = ON");
      opened.execute("BEGIN");
      opened.number("SELECT count(*) FROM sqlite_schema");
      return opened;
    } catch (InputException e) {
      opened.close();
      throw e;
    }
  }

  /** Runs a query whose answer is certain to be from the snapshot. */
  public synchronized <T> T read(Function<Database, T> query) {
    if (lost != null) {
      throw lost;
    }
    try {
      T answer = query.apply(database);
      requireUnchanged();
      return answer;
    } catch (InputException e) {
      requireUnchanged();
      throw e;
    }
  }

  private void requireUnchanged() {
    if (unlockedState != null && !unlockedState.equals(state())) {
      throw new InputException(file + " was written to while it was being read; try again.");
    }
  }

  private String state() {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file) + " " + log.toFile().length();
    } catch (IOException e) {
      return "gone";
    }
  }

  private synchronized void leaveIfLogExceeds(long limit) {
    if (lost != null
        || unlockedState != null
        || privateFolder != null
        || log.toFile().length() <= limit) {
      return;
    }
    try (Database shared = database) {
      Path copy = privateFile();
      if (shared.call(
              open ->
                  open.unwrap(SQLiteConnection.class)
                      .getDatabase()
                      .backup("main", copy.toString(), null))
          != 0) {
        throw new IOException("The copy failed.");
      }
      database = begin(copy, "mode=rw");
    } catch (IOException | InputException e) {
      lost =
          new InputException(
              file
                  + " has moved on since it was opened, and there is no room for a copy; open it again.",
              e);
    }
  }

  private Path privateFile() throws IOException {
    privateFolder = Files.createTempDirectory("hexmorph-study");
    // In case a signal ends the process first. Files go in the reverse order.
    privateFolder.toFile().deleteOnExit();
    Path copy = privateFolder.resolve(Schema.FILE);
    Stream.of("", "-journal", "-wal", "-shm").forEach(side -> new File(copy + side).deleteOnExit());
    return copy;
  }

  private void discardCopy() {
    try {
      if (privateFolder != null && Files.exists(privateFolder)) {
        MoreFiles.deleteRecursively(privateFolder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized void close() {
    watching.cancel(false);
    lost = new InputException(file + " has been closed.");
    database.close();
    discardCopy();
  }
}
