package org.hexmorph.app.picture;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.hexmorph.app.files.Resources;

/**
 * Draws text from the outlines of a bundled font. Compute servers often have no fonts, and a
 * system's own would differ.
 */
final class Lettering {
  private static final double UNITS_PER_EM = 2048;
  private static final TrueTypeFont FONT = font();

  private record Glyph(int advance, Shape outline) {}

  private static final Map<Integer, Optional<Glyph>> GLYPHS = new HashMap<>();

  private Lettering() {}

  private static TrueTypeFont font() {
    try {
      TrueTypeFont font =
          new TTFParser()
              .parse(
                  new RandomAccessReadBuffer(Resources.bytes("font/LiberationSans-Regular.ttf")));
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Hebrew would come out from left to right. */
  static boolean canDraw(String text) {
    return text.codePoints()
        .allMatch(
            character ->
                find(character).isPresent()
                    && Character.getDirectionality(character)
                        != Character.DIRECTIONALITY_RIGHT_TO_LEFT);
  }

  /** The height at which a line fits its room. */
  static double fitted(String text, double height, double room) {
    return Math.min(
        height,
        room
            * UNITS_PER_EM
            / Math.max(1, text.codePoints().map(character -> glyph(character).advance).sum()));
  }

  /** Centres a line on x, above the baseline y, and shrinks it if it is wider than the room. */
  static void draw(Graphics2D canvas, String text, double x, double y, double height, double room) {
    Path2D outline = new Path2D.Double();
    double left = 0;
    for (int character : text.codePoints().toArray()) {
      Glyph glyph = glyph(character);
      outline.append(
          glyph.outline.getPathIterator(AffineTransform.getTranslateInstance(left, 0)), false);
      left += glyph.advance;
    }
    double scale = fitted(text, height, room) / UNITS_PER_EM;
    canvas.setColor(Palette.INK);
    canvas.fill(
        new AffineTransform(scale, 0, 0, -scale, x - left * scale / 2, y)
            .createTransformedShape(outline));
  }

  private static Glyph glyph(int character) {
    return find(character).or(() -> find('?')).orElseThrow();
  }

  private static synchronized Optional<Glyph> find(int character) {
    return GLYPHS.computeIfAbsent(
        character,
        unseen -> {
          try {
            int id = FONT.getUnicodeCmapLookup().getGlyphId(character);
            return id == 0
                ? Optional.empty()
                : Optional.of(
                    new Glyph(FONT.getAdvanceWidth(id), FONT.getGlyph().getGlyph(id).getPath()));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
