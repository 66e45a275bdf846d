package org.hexmorph.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Files that are packed with the program. */
public final class Resources {
  private Resources() {}

  public static byte[] bytes(String name) {
    try (InputStream in =
        Resources.class.getResourceAsStream(
            name.startsWith("/") ? name : "/org/hexmorph/app/" + name)) {
      return requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String name) {
    return new String(bytes(name), UTF_8);
  }
}
