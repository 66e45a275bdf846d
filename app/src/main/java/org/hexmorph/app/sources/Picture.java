package org.hexmorph.app.sources;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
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
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.InputException;

/** A start or walls as a PNG, with a pixel for each cell. */
final class Picture {
  private static final int HALF = 128;

  /** How Netpbm, JPEG, GIF, BMP, TIFF, WebP and SVG begin. */
  private static final Pattern OTHER_FORMATS =
      Pattern.compile(
          "(?s)P[1-7]\\s|\\xff\\xd8\\xff|GIF8|BM.{4}\\x00|II\\*\\x00|MM\\x00\\*|RIFF|<\\?xml|<svg");

  private Picture() {}

  /**
   * @throws InputException if the file is a picture of another format
   */
  static boolean isPng(InputFile file) {
    try (InputStream in = file.bytes()) {
      String signature = new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
      if (OTHER_FORMATS.matcher(signature).lookingAt()) {
        throw new InputException(file.path + " is a picture, but no PNG; save it as a PNG.");
      }
      return signature.startsWith("\u0089PNG");
    } catch (IOException e) {
      throw FileErrors.unreadable(file.path, e);
    }
  }

  static Body read(InputFile file, int size, Drawn what) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (InputStream in = file.bytes();
        ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      reader.setInput(stream);
      Drawing.requireRoom(file.path.toString(), reader.getWidth(0), reader.getHeight(0), size);
      BufferedImage image = reader.read(0);
      int width = image.getWidth();
      int[] pixels =
          pixels(
              image,
              (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0"));
      return Drawing.centred(
          file.path.toString(),
          width,
          image.getHeight(),
          what.alive ? figure(pixels, width) : walls(file.path.toString(), pixels, width),
          size);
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

  /** What is dark once the picture is laid on white. */
  private static IntPredicate walls(String name, int[] pixels, int width) {
    BitSet dark = new BitSet();
    for (int at = 0; at < pixels.length; at++) {
      int pixel = pixels[at];
      int luma =
          (299 * (pixel >> 16 & 0xff) + 587 * (pixel >> 8 & 0xff) + 114 * (pixel & 0xff)) / 1000;
      dark.set(at, 255 - (255 - luma) * (pixel >>> 24) / 255 < HALF);
    }
    if (dark.isEmpty()) {
      throw new InputException(name + " shows no walls, as none of its pixels is dark.");
    }
    return sealed(dark, width)::get;
  }

  /**
   * Of the two diagonals of four pixels, one joins neighbouring cells. Where walls lie on the other
   * alone, a body could pass between them, so one more cell is a wall.
   */
  private static BitSet sealed(BitSet dark, int width) {
    BitSet walls = (BitSet) dark.clone();
    dark.stream()
        .forEach(
            at -> {
              int side = at / width % 2 == 0 ? 1 : -1;
              int column = at % width + side;
              if (column >= 0
                  && column < width
                  && dark.get(at + width + side)
                  && !dark.get(at + width)) {
                walls.set(at + side);
              }
            });
    return walls;
  }
}
