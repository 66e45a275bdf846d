package org.hexmorph.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.files.Durably;
import org.hexmorph.search.internal.files.OwnFiles;
import org.hexmorph.search.internal.sort.Sort;
import org.jspecify.annotations.Nullable;

/**
 * The one owner of an output folder. Files appear whole or not at all, and replace only what
 * hexmorph itself wrote and nobody has changed since.
 */
public record OutputFolder(Path path) {
  /** What one run or one ensemble may write. A folder holds those of one at a time. */
  public static final List<String> RUN_FILES =
      Stream.concat(
              Stream.of(
                  "timeseries.csv",
                  "cells.csv",
                  "individuals.csv",
                  "summary.txt",
                  "state.png",
                  "potential.png",
                  "growth.gif",
                  "runs.csv"),
              Arrays.stream(Drawn.values()).map(drawn -> drawn.file))
          .toList();

  public static final List<String> REPORT_FILES =
      Stream.concat(
              Stream.of("report.html", "leaders.png", "kinds.png"),
              Arrays.stream(Sort.Diagram.values())
                  .map(Sort.Diagram::label)
                  .flatMap(name -> Stream.of(name + ".png", name + ".svg")))
          .toList();

  /** Produces a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;

    default byte[] bytes() {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        writeTo(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return bytes.toByteArray();
    }
  }

  /** The folder asked for, or else a fresh one under {@code results/runs}. */
  public static OutputFolder create(@Nullable Path asked, String purpose) {
    Path runs = Path.of("results", "runs");
    try {
      if (asked != null) {
        return new OutputFolder(Files.isDirectory(asked) ? asked : Files.createDirectories(asked));
      }
      Files.createDirectories(runs);
      if (!Files.exists(runs.resolve(".gitignore"))) {
        Files.writeString(runs.resolve(".gitignore"), "*\n");
      }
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

  /**
   * Makes sure, before any work, that these files may be written, and removes our own earlier files
   * of the same family that they would leave stale.
   *
   * @throws InputException if that would replace an input, or a file that is not ours
   */
  public void claim(List<String> names, List<String> family, List<Path> inputs) {
    OwnFiles own = new OwnFiles(path);
    try {
      List<String> ours = new ArrayList<>();
      for (String name : family) {
        Path file = path.resolve(name);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          continue;
        }
        boolean owned = own.owns(name);
        for (Path input : inputs) {
          if ((owned || names.contains(name))
              && Files.exists(input)
              && Files.isSameFile(input, file)) {
            throw new InputException(
                file
                    + " is an input of this command, and would be replaced; choose another --out.");
          }
        }
        if (owned) {
          ours.add(name);
        } else if (names.contains(name)) {
          throw notOurs(file);
        }
      }

      for (String stale : ours) {
        if (!names.contains(stale)) {
          Files.delete(path.resolve(stale));
        }
      }
    } catch (IOException e) {
      throw FileErrors.unwritable(path, e);
    }
  }

  /** Whether a file is there, and is just what would be written. */
  public boolean holds(String name, Content content) {
    Path file = path.resolve(name);
    try {
      byte[] bytes = content.bytes();
      return Files.isRegularFile(file)
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes);
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  public Path write(String name, String text) {
    return write(name, out -> out.write(text.getBytes(UTF_8)));
  }

  public Path write(String name, Content content) {
    Path file = path.resolve(name);
    OwnFiles own = new OwnFiles(path);
    try {
      Path draft = draft(file, content);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !own.owns(name)) {
        Files.delete(draft);
        throw notOurs(file);
      }
      return own.replace(draft, name);
    } catch (IOException e) {
      throw FileErrors.unwritable(file, e);
    }
  }

  /** Refuses to go on if a lone file would replace one that lacks the mark of its kind. */
  public static void claimMarked(Path file, String mark) {
    try {
      if (Files.exists(file)
          && (!Files.isRegularFile(file)
              || Files.size(file) > 1 << 28
              || !new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
                  .contains(mark))) {
        throw notOurs(file);
      }
    } catch (IOException e) {
      throw FileErrors.unwritable(file, e);
    }
  }

  /** Writes a lone file, which leaves no list of files beside it. */
  public static void writeMarked(Path file, Content content) {
    try {
      create(file.toAbsolutePath().getParent(), "");
      Durably.move(draft(file, content), file);
    } catch (IOException e) {
      throw FileErrors.unwritable(file, e);
    }
  }

  private static Path draft(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    draft.toFile().deleteOnExit();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
      content.writeTo(out);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    return draft;
  }

  private static InputException notOurs(Path file) {
    return new InputException(
        file
            + " was not written by hexmorph, or has been changed since; move it, or choose another --out.");
  }

  public static void line(OutputStream out, String text) {
    try {
      out.write((text + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
