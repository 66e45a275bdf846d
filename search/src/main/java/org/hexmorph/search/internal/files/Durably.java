package org.hexmorph.search.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * Puts finished files in place, so that a power cut leaves the old one or the new, and never an
 * empty one.
 */
public final class Durably {
  private Durably() {}

  public static Path move(Path draft, Path target) throws IOException {
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }
}
