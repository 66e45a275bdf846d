package org.hexmorph.search.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hexmorph.engine.InputException;

/** The right to write a study. It is the operating system's lock, so it cannot go stale. */
final class FolderLock implements AutoCloseable {
  /** Closing any channel to a file drops the process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static FolderLock acquire(Path folder) {
    InputException busy =
        new InputException(
            "Another hexmorph is writing to " + folder + "; stop it, or choose another folder.");
    FolderLock lock;
    try {
      Path file =
          (Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
              .toRealPath()
              .resolve("study.lock");
      if (!HELD.add(file)) {
        throw busy;
      }
      try {
        lock =
            new FolderLock(
                file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
      } catch (IOException e) {
        HELD.remove(file);
        throw e;
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot write to "
              + folder
              + ": it must be a folder that you may write to, on a disk with room.",
          e);
    }
    try {
      if (lock.channel.tryLock() != null) {
        return lock;
      }
    } catch (IOException e) {
      lock.close();
      throw new InputException(
          folder + " is on a file system without locks; choose a local folder.", e);
    }
    lock.close();
    throw busy;
  }

  @Override
  public void close() {
    try {
      if (channel.isOpen()) {
        channel.close();
        HELD.remove(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
