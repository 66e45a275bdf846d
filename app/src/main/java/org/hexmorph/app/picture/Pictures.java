package org.hexmorph.app.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.engine.Body;

/** Still pictures of bodies. */
public final class Pictures {
  private static final int PIXELS = 1000;
  private static final int LEGEND_HEIGHT = 80;

  private Pictures() {}

  public static BufferedImage state(Frame frame) {
    return painter(frame.body()).paint(frame);
  }

  public static BufferedImage potential(Body body, float[] potentials) {
    Shading shading = Shading.of(potentials);
    BufferedImage field = painter(body).paint(body, shading.shades(), Palette.FIRST_SHADE);
    int side = field.getWidth();
    BufferedImage image = new BufferedImage(side, side + LEGEND_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = blank(image);
    canvas.drawImage(field, 0, 0, null);
    int left = (side - 3 * Palette.SHADES) / 2;
    for (int shade = 0; shade < Palette.SHADES; shade++) {
      canvas.setColor(new Color(Palette.rgb(Palette.FIRST_SHADE + shade)));
      canvas.fillRect(left + 3 * shade, side + 18, 3, 20);
    }
    for (int tick = 0; tick <= 4; tick++) {
      double value = shading.low() + tick * (shading.high() - shading.low()) / 4;
      Lettering.draw(
          canvas,
          String.format(Locale.ROOT, "%.3g", value),
          left + tick * 0.75 * Palette.SHADES,
          side + 62,
          18,
          150);
    }
    Lettering.draw(canvas, "potential", left - 60, side + 35, 20, 110);
    return image;
  }

  private static HexPainter painter(Body body) {
    Viewport view = Viewport.around(List.of(body));
    return new HexPainter(view, Math.max(PIXELS, (int) view.side()));
  }

  static Graphics2D blank(BufferedImage image) {
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Palette.PAPER);
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    return canvas;
  }

  public static OutputFolder.Content png(BufferedImage image) {
    return png(image, "");
  }

  /** A note that is not empty is kept as the picture's comment. */
  static OutputFolder.Content png(BufferedImage image, String note) {
    return out -> {
      ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
      try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        if (!note.isEmpty()) {
          IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
          Map.of(
                  "keyword",
                  "Comment",
                  "compressionFlag",
                  "FALSE",
                  "compressionMethod",
                  "0",
                  "languageTag",
                  "",
                  "translatedKeyword",
                  "",
                  "text",
                  note)
              .forEach(entry::setAttribute);
          IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
          root.appendChild(new IIOMetadataNode("iTXt")).appendChild(entry);
          metadata.mergeTree(root.getNodeName(), root);
        }
        writer.setOutput(stream);
        writer.write(new IIOImage(image, null, metadata));
      } finally {
        writer.dispose();
      }
    };
  }
}
