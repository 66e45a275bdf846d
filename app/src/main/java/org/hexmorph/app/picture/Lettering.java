package org.hexmorph.app.picture;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.hexmorph.app.files.Resources;

/** Draws text from a bundled font, since compute servers often have none. */
final class Lettering {
  private static final TrueTypeFont FONT = load();

  private Lettering() {}

  private static TrueTypeFont load() {
    try {
      return new TTFParser()
          .parse(
              new RandomAccessReadBuffer(
                  Resources.bytes("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Centres a line on x, above the baseline y, and shrinks it if it is wider than the room. */
  static synchronized void draw(
      Graphics2D canvas, String text, double x, double y, double height, double room) {
    try {
      Path2D outline = new Path2D.Double();
      double width = 0;
      for (int i = 0; i < text.length(); i++) {
        int id = FONT.getUnicodeCmapLookup().getGlyphId(text.charAt(i));
        GlyphData glyph = FONT.getGlyph().getGlyph(id);
        if (glyph != null) {
          outline.append(
              glyph.getPath().getPathIterator(AffineTransform.getTranslateInstance(width, 0)),
              false);
        }
        width += FONT.getAdvanceWidth(id);
      }
      double scale = Math.min(height / FONT.getUnitsPerEm(), room / Math.max(1, width));
      canvas.setColor(Palette.INK);
      canvas.fill(
          new AffineTransform(scale, 0, 0, -scale, x - width * scale / 2, y)
              .createTransformedShape(outline));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
