package org.hexmorph.app.picture;

import com.google.common.primitives.Ints;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hexmorph.app.replay.Frame;

/** The colours of pictures and pages, as the indices of one 256-colour table. */
public final class Palette {
  static final int GROUND = 0;

  /**
   * The colour of a plain body. Family n has the n-th after it, and then come the others of a
   * frame.
   */
  public static final int BODY = 1;

  public static final int FIRST_SHADE = 16;
  public static final int SHADES = 240;

  static final Color PAPER = Color.WHITE;
  static final Color INK = new Color(0x1c2430);

  private static final int[] FLAT = {
    0x10151c, 0x7fd6c2, 0x56b4e9, 0xe69f00, 0x2fbf8f, 0xf0e442, 0xcc79a7, 0xe8643c, 0x9a8cff,
    0xa6d854, 0x4f7fe8, 0xb08968, 0xfff2a8, 0x6b7280
  };

  /** Evenly spaced stops of viridis (van der Walt and Smith), which is perceptually uniform. */
  private static final int[] VIRIDIS = {
    0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
    0xfde725
  };

  static final IndexColorModel COLOURS =
      new IndexColorModel(
          8,
          256,
          IntStream.range(0, 256).map(Palette::rgb).toArray(),
          0,
          false,
          -1,
          DataBuffer.TYPE_BYTE);

  private Palette() {}

  static int rgb(int index) {
    if (index < FIRST_SHADE) {
      return FLAT[Math.min(index, FLAT.length - 1)];
    }
    double position = (index - FIRST_SHADE) * (VIRIDIS.length - 1.0) / (SHADES - 1);
    int stop = Math.min(VIRIDIS.length - 2, (int) position);
    return mix(VIRIDIS[stop], VIRIDIS[stop + 1], position - stop);
  }

  static int mix(int one, int other, double share) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (one >> shift) & 0xff;
      int to = (other >> shift) & 0xff;
      rgb |= (int) Math.round(from + share * (to - from)) << shift;
    }
    return rgb;
  }

  /** CSS colours from one index up to another. */
  public static List<String> css(int from, int end) {
    return IntStream.range(from, end).mapToObj(index -> css(rgb(index))).toList();
  }

  static String css(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
  }

  /** A figure in 32 colours: the flat ones, and the steps from ink to paper of its lettering. */
  static BufferedImage flattened(BufferedImage image, Background background) {
    int[] flat = FLAT.clone();
    flat[GROUND] = background.ground;
    flat[BODY] = background.body;
    flat[BODY + Frame.CORE] = background.core;
    int inks = 32 - FLAT.length;
    int[] table =
        IntStream.range(0, 32)
            .map(
                i ->
                    i < FLAT.length
                        ? flat[i]
                        : mix(INK.getRGB(), PAPER.getRGB(), (i - FLAT.length) / (inks - 1.0)))
            .toArray();
    BufferedImage indexed =
        new BufferedImage(
            image.getWidth(),
            image.getHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, table.length, table, 0, false, -1, DataBuffer.TYPE_BYTE));
    byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < pixels.length; i++) {
      int exact = Ints.indexOf(table, pixels[i] & 0xffffff);
      double lightness = Math.max(0, (pixels[i] & 0xff) - INK.getBlue()) / (255.0 - INK.getBlue());
      indices[i] = (byte) (exact >= 0 ? exact : FLAT.length + Math.round(lightness * (inks - 1)));
    }
    return indexed;
  }
}
