package org.hexmorph.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.hexmorph.engine.InputException;

/** A user's text file, decoded from whatever their editor or spreadsheet saved. */
public record TextFile(Path path, String text) {
  private static final int MEGABYTE = 1 << 20;

  public static TextFile read(Path path, int maxMegabytes) {
    int limit =
        (int) Math.min((long) maxMegabytes * MEGABYTE, Runtime.getRuntime().maxMemory() / 12);
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw new InputException("Cannot read " + path + ": " + FileErrors.cause(e) + ".", e);
    }
    if (bytes.length > limit) {
      throw new InputException(path + " is larger than the limit of " + limit / MEGABYTE + " MB.");
    }
    return of(path, bytes);
  }

  public static TextFile of(Path path, byte[] bytes) {
    String text = decode(bytes).replace("\u2026", "...");
    text =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("[\ufeff\u200b\u200e\u200f\u001a]", "")
            .replaceAll("\r*\n|\r", "\n")
            .replaceAll("[\u201c\u201d\u201e]", "\"")
            .replaceAll("[\u2018\u2019]", "'")
            .replace('\u2212', '-');
    if (text.indexOf('\0') >= 0) {
      throw new InputException(path + " is not a text file; save it as plain text.");
    }
    if (text.isBlank()) {
      throw new InputException(path + " is empty.");
    }
    return new TextFile(path, text);
  }

  /** All that matters in our files is ASCII, so a wrong guess at a code page changes no value. */
  private static String decode(byte[] bytes) {
    int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || head == 0xFEFF) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (head >>> 16 == 0xFFFE || (head & 0x00FF00FF) == 0) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (head >>> 16 == 0xFEFF || (head & 0xFF00FF00) == 0) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    String text = new String(bytes, UTF_8);
    return text.indexOf('\ufffd') < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
  }

  InputException mistake(long line, String sentence) {
    return new InputException(path + ", line " + line + ": " + sentence);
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
