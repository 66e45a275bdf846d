package org.hexmorph.app.sources;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.hexmorph.app.files.FileErrors;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.InputException;

/** A body as a PNG or as rows of 0 and 1, with a pixel or a digit for each cell. */
final class Drawing {
  private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G'};
  private static final int HALF = 128;
  private static final Splitter FIELDS =
      Splitter.on(CharMatcher.anyOf(",;\t")).trimResults(CharMatcher.anyOf(" \"[]"));
  private static final Splitter WORDS = Splitter.onPattern("[\\s\\[\\]]+").omitEmptyStrings();

  /** As people, NumPy and R write them. */
  private static final Pattern BIT = Pattern.compile("(?i)[01](\\.0*)?(e[+-]?0+)?|true|false");

  /** A spreadsheet's blank, which is an empty cell. */
  private static final char BLANK = '.';

  private Drawing() {}

  /** Empty if the file is neither. A drawing that is smaller than the grid lies in its middle. */
  static Optional<Body> read(InputFile file, int size) {
    try (InputStream in = file.bytes()) {
      if (Arrays.equals(in.readNBytes(PNG.length), PNG)) {
        return Optional.of(picture(file, size));
      }
      String head = file.head();
      return !head.toLowerCase(Locale.ROOT).contains("column")
              && head.lines().anyMatch(line -> !bits(line).orElse("").isEmpty())
          ? Optional.of(grid(file, size))
          : Optional.empty();
    } catch (IOException e) {
      throw FileErrors.unreadable(file.path, e);
    }
  }

  private static Body picture(InputFile file, int size) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (InputStream in = file.bytes();
        ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      reader.setInput(stream);
      requireRoom(file.path.toString(), reader.getWidth(0), reader.getHeight(0), size);
      BufferedImage image = reader.read(0);
      int width = image.getWidth();
      int[] pixels =
          pixels(
              image,
              (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0"));
      return centred(file.path.toString(), width, image.getHeight(), figure(pixels, width), size);
    } catch (IOException e) {
      throw new InputException(file.path + " is a damaged PNG.", e);
    } finally {
      reader.dispose();
    }
  }

  /**
   * Java takes grey for linear light, where a PNG has it as RGB has, and misses a transparent grey
   * of fewer than eight bits. So grey is read from the samples.
   */
  private static int[] pixels(BufferedImage image, IIOMetadataNode chunks) {
    int width = image.getWidth();
    int height = image.getHeight();
    IIOMetadataNode header = (IIOMetadataNode) chunks.getElementsByTagName("IHDR").item(0);
    if (!header.getAttribute("colorType").startsWith("Gray")) {
      return image.getRGB(0, 0, width, height, null, 0, width);
    }
    Raster samples = image.getRaster();
    IIOMetadataNode clear = (IIOMetadataNode) chunks.getElementsByTagName("tRNS_Grayscale").item(0);
    IntBinaryOperator level =
        (at, band) ->
            (int)
                Math.round(
                    samples.getSample(at % width, at / width, band)
                        * 255.0
                        / ((1 << samples.getSampleModel().getSampleSize(band)) - 1));
    int depth = Integer.parseInt(header.getAttribute("bitDepth"));
    int clearGrey =
        clear == null || depth >= Byte.SIZE
            ? -1
            : Integer.parseInt(clear.getAttribute("gray")) * 255 / ((1 << depth) - 1);
    return IntStream.range(0, width * height)
        .map(
            at -> {
              int grey = level.applyAsInt(at, 0);
              int alpha =
                  clearGrey >= 0
                      ? (grey == clearGrey ? 0 : 255)
                      : samples.getNumBands() > 1 ? level.applyAsInt(at, 1) : 255;
              return alpha << 24 | grey * 0x010101;
            })
        .toArray();
  }

  /** What is not transparent; or else what is light on a dark rim, or dark on a light one. */
  private static IntPredicate figure(int[] pixels, int width) {
    if (Arrays.stream(pixels).anyMatch(pixel -> pixel >>> 24 < HALF)) {
      return at -> pixels[at] >>> 24 >= HALF;
    }
    int[] lightness =
        Arrays.stream(pixels)
            .map(pixel -> (pixel >> 16 & 0xff) + (pixel >> 8 & 0xff) + (pixel & 0xff))
            .toArray();
    double middle =
        (Arrays.stream(lightness).min().orElseThrow()
                + Arrays.stream(lightness).max().orElseThrow())
            / 2.0;
    int lightRim =
        IntStream.range(0, pixels.length)
            .filter(
                at ->
                    at < width
                        || at >= pixels.length - width
                        || at % width == 0
                        || at % width == width - 1)
            .map(at -> lightness[at] > middle ? 1 : -1)
            .sum();
    return at -> lightRim >= 0 ? lightness[at] < middle : lightness[at] > middle;
  }

  private static Body grid(InputFile file, int size) throws IOException {
    List<String> rows = new ArrayList<>();
    try (BufferedReader text = file.open()) {
      int number = 0;
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        String where = file.path + ", line " + ++number + ": ";
        String row =
            bits(TextFile.visible(line))
                .orElseThrow(() -> new InputException(where + "a grid may hold only 0 and 1."));
        if (!row.isEmpty()) {
          rows.add(row);
          if (row.length() != rows.get(0).length()) {
            throw new InputException(
                "%sthis row has %d cells, but the first has %d."
                    .formatted(where, row.length(), rows.get(0).length()));
          }
          requireRoom(file.path.toString(), row.length(), rows.size(), size);
        }
      }
    }
    return ofRows(file.path.toString(), rows, size);
  }

  static Body ofRows(String name, List<String> rows, int size) {
    if (rows.stream()
        .anyMatch(
            row ->
                row.length() != rows.get(0).length()
                    || !CharMatcher.anyOf("01.").matchesAllOf(row))) {
      throw new InputException(name + " must have rows of 0 and 1 that are equally long.");
    }
    // Blanks after the last column are only separators.
    int width =
        rows.stream()
            .mapToInt(row -> CharMatcher.is(BLANK).trimTrailingFrom(row).length())
            .max()
            .orElse(0);
    requireRoom(name, width, rows.size(), size);
    return centred(
        name, width, rows.size(), at -> rows.get(at / width).charAt(at % width) == '1', size);
  }

  /** A line as the digits 0 and 1, if it holds nothing else. */
  private static Optional<String> bits(String line) {
    StringBuilder bits = new StringBuilder();
    for (String value : line.matches(".*[,;\t].*") ? FIELDS.split(line) : WORDS.split(line)) {
      if (value.isEmpty()) {
        bits.append(BLANK);
      } else if (BIT.matcher(value).matches()) {
        bits.append("1tT".indexOf(value.charAt(0)) >= 0 ? '1' : '0');
      } else if (value.matches("[01]+") && line.strip().equals(value)) {
        bits.append(value);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(bits.toString());
  }

  private static void requireRoom(String name, int width, int height, int size) {
    if (Math.max(width, height) > size) {
      throw new InputException(
          "%s has more than %d cells across or down, which is the grid's size; shrink it, or raise size."
              .formatted(name, size));
    }
  }

  private static Body centred(String name, int width, int height, IntPredicate live, int size) {
    int left = (size - width) / 2;
    int top = (size - height) / 2 & ~1; // Odd rows lie half a cell to the right, and must stay odd.
    Body body =
        Body.of(
            size,
            IntStream.range(0, width * height)
                .filter(live)
                .map(at -> (top + at / width) * size + left + at % width));
    if (body.count() == 0) {
      throw new InputException(name + " shows no cells.");
    }
    return body;
  }
}
