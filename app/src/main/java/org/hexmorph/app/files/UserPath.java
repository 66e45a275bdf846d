package org.hexmorph.app.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.hexmorph.engine.InputException;

/** The one reader of paths. They stay as typed, but for a leading tilde. */
public final class UserPath {
  private UserPath() {}

  public static Path of(String text) {
    try {
      return text.matches("~([/\\\\].*)?")
          ? Path.of(
              Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
              text.substring(1))
          : Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(InputException.quote(text) + " is not a file's name.", e);
    }
  }

  /** The folder of a study that may have been named by its database. */
  public static Path studyFolder(Path study) {
    return Files.isRegularFile(study)
        ? Objects.requireNonNullElse(study.getParent(), Path.of("."))
        : study;
  }

  /** A study's database, behind any links. */
  public static Path database(Path study) {
    Path file = Files.isRegularFile(study) ? study : study.resolve("study.db");
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }
}
