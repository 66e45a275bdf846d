package org.hexmorph.app.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.engine.Body;

/** Paints bodies as true hexagons, into pictures of one size and view. */
final class HexPainter {
  private final int size;
  private final int pixels;
  private final int[] cellOfPixel;

  HexPainter(Viewport view, int pixels) {
    this.pixels = pixels;
    size = view.size();
    cellOfPixel = view.cellsOfPixels(pixels);
  }

  BufferedImage paint(Frame frame) {
    return paint(frame.body(), frame.families(), Palette.BODY);
  }

  /** The n-th live cell gets the palette's colour {@code base + colours[n]}. */
  BufferedImage paint(Body body, int[] colours, int base) {
    byte[] colourOfCell = new byte[size * size];
    int[] cells = body.cells().toArray();
    for (int i = 0; i < cells.length; i++) {
      int inset = (size - body.size()) / 4 * 2;
      colourOfCell[(cells[i] / body.size() + inset) * size + cells[i] % body.size() + inset] =
          (byte) (base + colours[i]);
    }
    BufferedImage image =
        new BufferedImage(pixels, pixels, BufferedImage.TYPE_BYTE_INDEXED, Palette.COLOURS);
    byte[] data = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < data.length; i++) {
      data[i] = cellOfPixel[i] < 0 ? Palette.GROUND : colourOfCell[cellOfPixel[i]];
    }
    return image;
  }
}
