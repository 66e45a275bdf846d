package org.hexmorph.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Knows which files of a folder hexmorph wrote, by a list of their digests in that folder. */
final class OwnFiles {
  static final String LIST = ".hexmorph-files";

  private final Path folder;

  OwnFiles(Path folder) {
    this.folder = folder;
  }

  /** Whether a file is as hexmorph left it. */
  boolean owns(String name) throws IOException {
    Path file = folder.resolve(name);
    List<String> lines = lines();
    return Files.isRegularFile(file)
        && (lines.stream().anyMatch(line -> line.endsWith(" " + name))
            ? lines.contains(line(file, name))
            : isFromFormatOne(name));
  }

  /** Moves a draft into place. Both are listed meanwhile, so that a crash disowns neither. */
  Path replace(Path draft, String name) throws IOException {
    SortedSet<String> lines = new TreeSet<>(lines());
    String fresh = line(draft, name);
    lines.add(fresh);
    if (Files.exists(folder.resolve(name))) {
      lines.add(line(folder.resolve(name), name));
    }
    save(lines);
    Path file = Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    if (lines.removeIf(line -> line.endsWith(" " + name) && !line.equals(fresh))) {
      save(lines);
    }
    return file;
  }

  /** Lists files that are known to be ours, before their companions change. */
  void adopt(List<String> names) throws IOException {
    SortedSet<String> lines = new TreeSet<>(lines());
    int before = lines.size();
    for (String name : names) {
      lines.add(line(folder.resolve(name), name));
    }
    if (lines.size() > before) {
      save(lines);
    }
  }

  /** The first release kept no list, so its files are known by their company and their words. */
  private boolean isFromFormatOne(String name) throws IOException {
    if (Files.exists(folder.resolve(LIST))) {
      return false;
    }
    if (name.equals("runs.csv")) {
      return begins(name, "seed,fate,timeStep,activeCellCount,");
    }
    if (name.equals("README.md")) {
      return begins(name, "# The paper, repeated\n\nWritten by `hexmorph paper`");
    }
    if (OutputFolder.RUN_FILES.contains(name)) {
      return begins("summary.txt", "Simulation Parameters Summary\n")
          && begins("individuals.csv", "id,parent,generation,born,lifetime,area\n")
          && Files.exists(folder.resolve("growth.gif"));
    }
    return begins("report.html", "<!doctype html>")
        && new String(Files.readAllBytes(folder.resolve("report.html")), UTF_8)
            .contains("<title>hexmorph</title>");
  }

  private boolean begins(String name, String text) throws IOException {
    if (!Files.isRegularFile(folder.resolve(name))) {
      return false;
    }
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      return new String(in.readNBytes(text.length()), UTF_8).equals(text);
    }
  }

  private List<String> lines() throws IOException {
    return Files.exists(folder.resolve(LIST))
        ? new String(Files.readAllBytes(folder.resolve(LIST)), UTF_8).lines().toList()
        : List.of();
  }

  private void save(SortedSet<String> lines) throws IOException {
    Path draft = Files.write(folder.resolve(LIST + "." + ProcessHandle.current().pid()), lines);
    Files.move(draft, folder.resolve(LIST), StandardCopyOption.ATOMIC_MOVE);
  }

  private static String line(Path file, String name) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue() + " " + length + " " + name;
    }
  }
}
