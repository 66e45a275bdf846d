package org.hexmorph.search;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder for a study that is not kept. */
final class ScratchFolder implements AutoCloseable {
  final Path path;

  ScratchFolder() throws IOException {
    path = Files.createTempDirectory("hexmorph-bench");
  }

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
