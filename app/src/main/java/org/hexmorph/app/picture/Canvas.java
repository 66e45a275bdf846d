package org.hexmorph.app.picture;

import org.hexmorph.app.replay.Frame;

/** What a figure is drawn on, in the figure's own units. */
interface Canvas {
  void rectangle(double x, double y, double width, double height, int rgb);

  /** One line, centred on x above the baseline y, and shrunk if it is wider than the room. */
  void text(String text, double x, double y, double height, double room);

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
