package org.hexmorph.search.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Knows which files of a folder hexmorph wrote, by a list of their digests in that folder. */
public final class OwnFiles {
  private static final String HIDDEN_LIST = ".hexmorph-files";

  /** Studies are copied from place to place, and a hidden file is easily left behind. */
  private static final String STUDYS_LIST = "study.files";

  private final Path folder;

  public OwnFiles(Path folder) {
    this.folder = folder;
  }

  /** Whether a file is as hexmorph left it. */
  public boolean owns(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file) && lines().contains(line(file, name));
  }

  /** Moves a draft into place. Both are listed meanwhile, so that a crash disowns neither. */
  public Path replace(Path draft, String name) throws IOException {
    SortedSet<String> lines = new TreeSet<>(lines());
    String fresh = line(draft, name);
    lines.add(fresh);
    if (Files.exists(folder.resolve(name))) {
      lines.add(line(folder.resolve(name), name));
    }
    save(lines);
    Path file = Durably.move(draft, folder.resolve(name));
    if (lines.removeIf(line -> line.endsWith(" " + name) && !line.equals(fresh))) {
      save(lines);
    }
    return file;
  }

  private List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String list : List.of(HIDDEN_LIST, STUDYS_LIST)) {
      if (Files.exists(folder.resolve(list))) {
        new String(Files.readAllBytes(folder.resolve(list)), UTF_8).lines().forEach(lines::add);
      }
    }
    return lines;
  }

  private void save(SortedSet<String> lines) throws IOException {
    boolean study =
        Files.exists(folder.resolve("study.db")) || Files.exists(folder.resolve(STUDYS_LIST));
    Path draft =
        Files.write(folder.resolve(HIDDEN_LIST + "." + ProcessHandle.current().pid()), lines);
    Durably.move(draft, folder.resolve(study ? STUDYS_LIST : HIDDEN_LIST));
    if (study) {
      Files.deleteIfExists(folder.resolve(HIDDEN_LIST));
    }
  }

  private static String line(Path file, String name) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue() + " " + length + " " + name;
    }
  }
}
