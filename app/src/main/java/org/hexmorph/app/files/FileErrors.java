package org.hexmorph.app.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import org.hexmorph.engine.InputException;

/** Says in plain words why a file could not be used. */
public final class FileErrors {
  private FileErrors() {}

  public static InputException unreadable(Path path, IOException e) {
    return new InputException("Cannot read " + path + ": " + cause(e) + ".", e);
  }

  public static InputException unwritable(Path path, IOException e) {
    return new InputException("Cannot write " + path + ": " + cause(e) + ".", e);
  }

  public static InputException atLine(Path path, long line, String sentence) {
    return new InputException(path + ", line " + line + ": " + sentence);
  }

  static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    return String.valueOf(reason).toLowerCase(Locale.ROOT);
  }

  /** Without this, what lies in a folder that may not be entered would seem not to exist. */
  public static void requireAccess(Path path) {
    try {
      Files.readAttributes(path.resolve("."), BasicFileAttributes.class);
    } catch (AccessDeniedException e) {
      throw unreadable(path, e);
    } catch (IOException noFolder) {
      // Whoever reads it says what else is wrong.
    }
  }
}
