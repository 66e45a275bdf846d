package org.hexmorph.app.picture;

import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The colours of pictures and pages, as the indices of one 256-colour table. */
public final class Palette {
  static final int GROUND = 0;

  /** The colour of a plain body. Family n has the n-th after it. */
  public static final int BODY = 1;

  public static final int FIRST_SHADE = 16;
  public static final int SHADES = 240;

  static final Color PAPER = Color.WHITE;
  static final Color INK = new Color(0x1c2430);

  private static final int[] FLAT = {
    0x10151c, 0x7fd6c2, 0x56b4e9, 0xe69f00, 0x2fbf8f, 0xf0e442, 0xcc79a7, 0xe8643c, 0x9a8cff,
    0xa6d854, 0xf3f3f3, 0xb08968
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
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (VIRIDIS[stop] >> shift) & 0xff;
      int to = (VIRIDIS[stop + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
    }
    return rgb;
  }

  /** CSS colours from one index up to another. */
  public static List<String> css(int from, int end) {
    return IntStream.range(from, end)
        .mapToObj(index -> String.format(Locale.ROOT, "#%06x", rgb(index)))
        .toList();
  }
}
