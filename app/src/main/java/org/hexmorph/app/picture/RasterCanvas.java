package org.hexmorph.app.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.engine.InputException;

/** A figure as pixels. */
final class RasterCanvas implements Canvas {
  final BufferedImage image;
  private final Graphics2D graphics;
  private final boolean smooth;

  private static final long MAX_PIXELS = 60_000_000;

  /** Bodies that are not smoothed keep to the palette's colours, and so pack well in a GIF. */
  RasterCanvas(int width, int height, double scale, boolean smooth) {
    if (width * scale * height * scale > MAX_PIXELS) {
      throw new InputException(
          "The picture would have more than 60 million pixels; use a smaller --width, or SVG.");
    }
    this.smooth = smooth;
    image =
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_INT_RGB);
    graphics = Pictures.blank(image);
    graphics.scale(scale, scale);
  }

  @Override
  public void rectangle(double x, double y, double width, double height, int rgb) {
    fill(new Rectangle2D.Double(x, y, width, height), rgb);
  }

  @Override
  public void text(String text, double x, double y, double height, double room) {
    smoothen(true);
    Lettering.draw(graphics, text, x, y, height, room);
  }

  @Override
  public void body(Frame frame, Background background, double x, double y, double cellWidth) {
    AffineTransform place =
        new AffineTransform(cellWidth / 2, 0, 0, cellWidth * Viewport.ROW_HEIGHT / 3, x, y);
    Outlines.of(frame)
        .forEach(
            (family, loops) -> {
              Path2D path = new Path2D.Float();
              for (Outlines.Loop loop : loops) {
                int across = loop.x();
                int down = loop.y();
                path.moveTo(across, down);
                for (int side : loop.sides()) {
                  across += Outlines.SIDES[side][0];
                  down += Outlines.SIDES[side][1];
                  path.lineTo(across, down);
                }
              }
              fill(place.createTransformedShape(path), background.rgb(family));
            });
  }

  @Override
  public void line(List<double[]> points, double width, int rgb) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0)[0], points.get(0)[1]);
    points.forEach(point -> path.lineTo(point[0], point[1]));
    fill(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
            .createStrokedShape(path),
        rgb);
  }

  @Override
  public void disc(double x, double y, double radius, int rgb) {
    fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), rgb);
  }

  private void fill(Shape shape, int rgb) {
    smoothen(smooth);
    graphics.setColor(new Color(rgb));
    graphics.fill(shape);
  }

  private void smoothen(boolean on) {
    graphics.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        on ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
  }
}
