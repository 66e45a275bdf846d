package org.hexmorph.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** Reads the measurements of the original program. */
final class ReferenceData {
  private ReferenceData() {}

  /** The rows below the header. */
  static List<String[]> rows(String name) {
    try (InputStream in = ReferenceData.class.getResourceAsStream("/reference/" + name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double[] numbers(String[] row, int from) {
    return Arrays.stream(row).skip(from).mapToDouble(Double::parseDouble).toArray();
  }
}
