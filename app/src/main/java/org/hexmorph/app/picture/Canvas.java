package org.hexmorph.app.picture;

import java.util.List;
import org.hexmorph.app.replay.Frame;

/** What a figure is drawn on, in the figure's own units. */
interface Canvas {
  void rectangle(double x, double y, double width, double height, int rgb);

  /** One line, centred on x above the baseline y, and shrunk if it is wider than the room. */
  void text(String text, double x, double y, double height, double room);

  /** Straight lines through points, each as x and y. */
  void line(List<double[]> points, double width, int rgb);

  default void line(double x, double y, double toX, double toY, double width, int rgb) {
    line(List.of(new double[] {x, y}, new double[] {toX, toY}), width, rgb);
  }

  void disc(double x, double y, double radius, int rgb);

  /** A disc with a rim of ink, which shows on any ground, and perhaps a number in it. */
  default void marker(double x, double y, double radius, int rgb, String text) {
    disc(x, y, radius + 1.2, Palette.INK.getRGB());
    disc(x, y, radius, rgb);
    if (!text.isEmpty()) {
      text(text, x, y + 0.45 * radius, 1.3 * radius, 1.7 * radius);
    }
  }

  /** A body whose first cell's centre lies at (x, y), with cells of a width. */
  void body(Frame frame, Background background, double x, double y, double cellWidth);

  /** A square that shows a view of a body. */
  default void panel(Frame frame, Background background, Viewport view, int x, int y, int side) {
    double cell = side / view.side();
    double inset = (view.size() - frame.body().size()) / 2.0;
    if (background == Background.WHITE) {
      rectangle(x - 1, y - 1, side + 2, side + 2, 0xc7c9cc); // Or nothing would show where it ends.
    }
    rectangle(x, y, side, side, background.ground);
    body(
        frame,
        background,
        x + (inset - view.left()) * cell,
        y + (inset * Viewport.ROW_HEIGHT - view.top()) * cell,
        cell);
  }
}
