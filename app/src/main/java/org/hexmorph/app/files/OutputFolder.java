package org.hexmorph.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.hexmorph.engine.InputException;
import org.jspecify.annotations.Nullable;

/** A folder whose files appear whole or not at all. */
public record OutputFolder(Path path) {
  /** Produces a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The folder asked for, or else a fresh one under {@code results/runs}. */
  public static OutputFolder create(@Nullable Path asked, String purpose) {
    Path runs = Path.of("results", "runs");
    try {
      if (asked != null) {
        return new OutputFolder(Files.isDirectory(asked) ? asked : Files.createDirectories(asked));
      }
      Files.createDirectories(runs);
      Files.writeString(runs.resolve(".gitignore"), "*\n");
      String name =
          purpose
              + DateTimeFormatter.ofPattern("-yyyyMMdd-HHmmss", Locale.ROOT)
                  .format(LocalDateTime.now(ZoneId.systemDefault()));
      for (int copy = 1; ; copy++) {
        Path fresh = runs.resolve(copy == 1 ? name : name + "-" + copy);
        if (fresh.toFile().mkdir()) {
          return new OutputFolder(fresh);
        } else if (!Files.exists(fresh)) {
          throw new AccessDeniedException(fresh.toString());
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot create the folder "
              + (asked != null ? asked : runs)
              + ": "
              + FileErrors.cause(e)
              + ".",
          e);
    }
  }

  public Path write(String name, String text) {
    return write(name, out -> out.write(text.getBytes(UTF_8)));
  }

  public Path write(String name, Content content) {
    Path file = path.resolve(name);
    Path draft = path.resolve("." + name + "." + ProcessHandle.current().pid());
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      } catch (UncheckedIOException e) {
        throw requireNonNull(e.getCause());
      }
      return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ": " + FileErrors.cause(e) + ".", e);
    }
  }

  public static void line(OutputStream out, String text) {
    try {
      out.write((text + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
