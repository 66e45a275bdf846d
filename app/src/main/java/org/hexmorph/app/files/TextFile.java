package org.hexmorph.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.hexmorph.engine.InputException;
import org.mozilla.universalchardet.ReaderFactory;

/** A user's text file, decoded from whatever their editor or spreadsheet saved. */
public record TextFile(Path path, String text) {

  private static final int MEGABYTE = 1 << 20;
  private static final CharMatcher INVISIBLE = CharMatcher.anyOf("\ufeff\u200b\u200e\u200f\u001a");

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
    try (Reader reader = ReaderFactory.createBufferedReader(bytes, UTF_8)) {
      String text = requireText(path, CharStreams.toString(reader)).replaceAll("\r*\n|\r", "\n");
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

  /**
   * What a file begins with, without its invisible characters, unless that is nothing or no text.
   */
  public static String requireText(Path path, String decoded) {
    String text = visible(decoded);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          path
              + " is not a text file; save it as "
              + (text.startsWith("PK") ? "CSV." : "plain text."));
    }
    if (text.isBlank()) {
      throw new InputException(path + " is empty.");
    }
    return text;
  }

  public InputException mistake(long line, String sentence) {
    return FileErrors.atLine(path, line, sentence);
  }

  /** Adds the file and the line to any complaint of the action. */
  public void atLine(long line, Runnable action) {
    try {
      action.run();
    } catch (InputException e) {
      throw mistake(line, String.valueOf(e.getMessage()));
    }
  }
}
