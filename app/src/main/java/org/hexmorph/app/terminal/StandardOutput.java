package org.hexmorph.app.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hexmorph.engine.InputException;

/** Standard output whose failures stop the command, where {@code System.out} would hide them. */
public final class StandardOutput extends OutputStream {
  /** The reader has gone away, as {@code head} does. */
  public static final class Closed extends RuntimeException {}

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private boolean failed;

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (!failed) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      failed = true;
      // The message is in the system's language, so a file on a full disk is known by its kind.
      if (Files.isRegularFile(Path.of("/dev/stdout"))
          || String.valueOf(e.getMessage()).contains("space")) {
        throw new InputException("Cannot write the output: " + e.getMessage() + ".", e);
      }
      throw new Closed();
    }
  }
}
