package org.hexmorph.app.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteStreams;
import com.google.common.io.MoreFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hexmorph.app.files.FileErrors;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.InputException;
import org.mozilla.universalchardet.ReaderFactory;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A file of any length, which is streamed. A pipe is first copied, so that it can be read twice.
 */
final class InputFile implements AutoCloseable {
  private static final long MAX_BYTES = 512L << 20;

  final Path path;
  private final Path content;

  /** The path {@code -} is standard input. */
  InputFile(Path path) {
    this.path = path;
    boolean piped = path.toString().equals("-");
    try {
      if (!piped && Files.isRegularFile(path)) {
        content = path;
      } else {
        try (InputStream in = piped ? System.in : Files.newInputStream(path)) {
          content = Files.createTempFile("hexmorph-input", "");
          content.toFile().deleteOnExit();
          MoreFiles.asByteSink(content).writeFrom(ByteStreams.limit(in, MAX_BYTES + 1));
        }
      }
      if (Files.size(content) > MAX_BYTES) {
        throw new InputException(
            path + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
      }
    } catch (IOException e) {
      throw FileErrors.unreadable(path, e);
    }
  }

  InputStream bytes() throws IOException {
    return Files.newInputStream(content);
  }

  BufferedReader open() throws IOException {
    return ReaderFactory.createBufferedReader(content.toFile(), UTF_8);
  }

  /** The first 64,000 characters or so, by which its kind is known. */
  String head() {
    try (Reader reader = open()) {
      CharBuffer head = CharBuffer.allocate(1 << 16);
      int read = 0;
      while (head.hasRemaining() && read >= 0) {
        read = reader.read(head);
      }
      return TextFile.requireText(path, head.flip().toString());
    } catch (IOException e) {
      throw FileErrors.unreadable(path, e);
    }
  }

  /** The code page that it seems to be in, unless that is Unicode. */
  Optional<String> guessedEncoding() {
    try {
      return Optional.ofNullable(UniversalDetector.detectCharset(content))
          .filter(name -> !name.matches("UTF.*|US-ASCII"));
    } catch (IOException e) {
      throw FileErrors.unreadable(path, e);
    }
  }

  /** All of a small file. */
  TextFile whole() {
    return new TextFile(path, TextFile.read(content, 1).text());
  }

  @Override
  public void close() {
    if (!content.equals(path)) {
      content.toFile().delete();
    }
  }
}
