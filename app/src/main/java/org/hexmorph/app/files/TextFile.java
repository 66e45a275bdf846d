package org.hexmorph.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.io.CharStreams;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.hexmorph.engine.InputException;

/** A user's text file, decoded from whatever their editor or spreadsheet saved. */
public record TextFile(Path path, String text) {
  /** What a file is taken for if it is no Unicode. */
  public static final Charset GUESSED = Charset.forName("windows-1252");

  private static final int MEGABYTE = 1 << 20;
  private static final CharMatcher INVISIBLE = CharMatcher.anyOf("\ufeff\u200b\u200e\u200f\u001a");

  /** A file that can be read from its start again and again. */
  public interface Bytes {
    InputStream open() throws IOException;
  }

  public static TextFile read(Path path, int maxMegabytes) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(maxMegabytes * MEGABYTE + 1);
    } catch (IOException e) {
      throw FileErrors.unreadable(path, e);
    }
    if (bytes.length > maxMegabytes * MEGABYTE) {
      throw new InputException(path + " is larger than the limit of " + maxMegabytes + " MB.");
    }
    return of(path, bytes);
  }

  public static TextFile of(Path path, byte[] bytes) {
    try (Reader reader = decode(path, () -> new ByteArrayInputStream(bytes))) {
      String text = visible(CharStreams.toString(reader)).replaceAll("\r*\n|\r", "\n");
      if (text.isBlank()) {
        throw new InputException(path + " is empty.");
      }
      return new TextFile(path, text);
    } catch (IOException e) {
      throw FileErrors.unreadable(path, e);
    }
  }

  /** Undoes what word processors do to keys and numbers. It is not for paths or labels. */
  public static String tidy(String text) {
    return CharMatcher.ascii().matchesAllOf(text)
        ? text
        : Normalizer.normalize(visible(text), Normalizer.Form.NFKC)
            .replaceAll("[\u201c\u201d\u201e]", "\"")
            .replaceAll("[\u2018\u2019]", "'")
            .replaceAll("[\u2010-\u2015\u2212]", "-");
  }

  public static String visible(String text) {
    return INVISIBLE.removeFrom(text);
  }

  /** Keys and numbers are ASCII, so a wrong guess at a code page changes no value. */
  public static BufferedReader decode(Path path, Bytes bytes) throws IOException {
    Charset charset = charset(path, bytes);
    return new BufferedReader(new InputStreamReader(bytes.open(), charset));
  }

  public static Charset charset(Path path, Bytes bytes) throws IOException {
    byte[] start;
    try (InputStream in = bytes.open()) {
      start = in.readNBytes(4096);
    }
    int head = start.length < 4 ? 0x20202020 : ByteBuffer.wrap(start).getInt();
    Charset charset =
        head == 0xFFFE0000 || head == 0xFEFF
            ? Charset.forName("UTF-32")
            : head >>> 16 == 0xFFFE || (head & 0x00FF00FF) == 0
                ? StandardCharsets.UTF_16LE
                : head >>> 16 == 0xFEFF || (head & 0xFF00FF00) == 0
                    ? StandardCharsets.UTF_16BE
                    : isUtf8(bytes) ? UTF_8 : GUESSED;
    if (new String(start, charset).indexOf('\0') >= 0) {
      throw new InputException(
          path
              + " is not a text file; save it as "
              + (head >>> 16 == 0x504B ? "CSV." : "plain text."));
    }
    return charset;
  }

  private static boolean isUtf8(Bytes bytes) throws IOException {
    try (Reader strict = new InputStreamReader(bytes.open(), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  InputException mistake(long line, String sentence) {
    return FileErrors.atLine(path, line, sentence);
  }

  /** Adds the file and the line to any complaint of the action. */
  void atLine(long line, Runnable action) {
    try {
      action.run();
    } catch (InputException e) {
      throw mistake(line, String.valueOf(e.getMessage()));
    }
  }
}
