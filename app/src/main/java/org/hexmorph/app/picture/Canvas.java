package org.hexmorph.app.picture;

import org.hexmorph.app.replay.Frame;

/** What a figure is drawn on, in the figure's own units. */
interface Canvas {
  void rectangle(double x, double y, double width, double height, int rgb);

  /** One line, centred on x above the baseline y, and shrunk if it is wider than the room. */
  void text(String text, double x, double y, double height, double room);

  /** A body whose first cell's centre lies at (x, y), with cells of a width. */
  void body(Frame frame, double x, double y, double cellWidth);
}
