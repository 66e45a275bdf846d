package org.hexmorph.app.files;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** When the sitting in progress will end, left in the study's folder for a live view to read. */
public record SittingFile(long maxRuns, long endsAtMillis) {
  private static final String NAME = ".hexmorph-sitting";

  /** It is a courtesy, so a failure to write it stops nothing. */
  public static void announce(Path folder, long maxRuns, double seconds) {
    try {
      Files.writeString(
          folder.resolve(NAME),
          maxRuns + " " + (long) (System.currentTimeMillis() + 1000 * seconds));
    } catch (IOException e) {
      withdraw(folder);
    }
  }

  public static void withdraw(Path folder) {
    folder.resolve(NAME).toFile().delete();
  }

  public static Optional<SittingFile> read(Path folder) {
    try {
      List<String> numbers = Splitter.on(' ').splitToList(Files.readString(folder.resolve(NAME)));
      return Optional.of(
          new SittingFile(
              Long.parseLong(numbers.get(0)), Long.parseLong(numbers.get(numbers.size() - 1))));
    } catch (IOException | NumberFormatException e) {
      return Optional.empty();
    }
  }
}
