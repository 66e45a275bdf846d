package org.hexmorph.app.picture;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hexmorph.app.files.Resources;

/** Draws text from bundled outlines, since compute servers often have no fonts. */
final class Lettering {
  private static final double UNITS_PER_EM = 2048;

  /** For each character: its advance, and then its path. */
  private static final Map<Integer, String> GLYPHS =
      Resources.text("font/glyphs.txt")
          .lines()
          .collect(
              Collectors.toUnmodifiableMap(
                  line -> Integer.valueOf(line.substring(0, line.indexOf(' '))),
                  line -> line.substring(line.indexOf(' ') + 1)));

  private Lettering() {}

  static boolean canDraw(String text) {
    return text.codePoints().allMatch(GLYPHS::containsKey);
  }

  /** The height at which a line fits its room. */
  static double fitted(String text, double height, double room) {
    return Math.min(height, room * UNITS_PER_EM / Math.max(1, advance(text)));
  }

  /** Centres a line on x, above the baseline y, and shrinks it if it is wider than the room. */
  static void draw(Graphics2D canvas, String text, double x, double y, double height, double room) {
    Path2D outline = new Path2D.Double();
    double left = 0;
    for (int character : text.codePoints().toArray()) {
      List<String> glyph = glyph(character);
      for (String segment : glyph.subList(1, glyph.size())) {
        trace(outline, segment, left);
      }
      left += Integer.parseInt(glyph.get(0));
    }
    double scale = fitted(text, height, room) / UNITS_PER_EM;
    canvas.setColor(Palette.INK);
    canvas.fill(
        new AffineTransform(scale, 0, 0, -scale, x - left * scale / 2, y)
            .createTransformedShape(outline));
  }

  private static int advance(String text) {
    return text.codePoints().map(character -> Integer.parseInt(glyph(character).get(0))).sum();
  }

  private static List<String> glyph(int character) {
    return Splitter.on(' ')
        .splitToList(requireNonNull(GLYPHS.get(GLYPHS.containsKey(character) ? character : '?')));
  }

  private static void trace(Path2D outline, String segment, double left) {
    double[] at =
        Splitter.on(',')
            .omitEmptyStrings()
            .splitToStream(segment.substring(1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    switch (segment.charAt(0)) {
      case 'M' -> outline.moveTo(left + at[0], at[1]);
      case 'L' -> outline.lineTo(left + at[0], at[1]);
      case 'Q' -> outline.quadTo(left + at[0], at[1], left + at[2], at[3]);
      default -> outline.closePath();
    }
  }
}
