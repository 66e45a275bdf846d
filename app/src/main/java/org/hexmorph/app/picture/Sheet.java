package org.hexmorph.app.picture;

import org.hexmorph.app.files.OutputFolder;

/** A picture of a study, which is drawn alike as pixels and as vector art. */
public abstract class Sheet {
  abstract int width();

  abstract int height();

  abstract void draw(Canvas canvas, Background background);

  public final OutputFolder.Content png() {
    RasterCanvas canvas = new RasterCanvas(width(), height(), scale(), true);
    draw(canvas, Background.DARK);
    return Pictures.png(canvas.image);
  }

  /** For print, so on white. */
  public final String svg() {
    SvgCanvas canvas = new SvgCanvas(width(), height(), 1, "Made with: hexmorph report");
    draw(canvas, Background.WHITE);
    return canvas.finish();
  }

  double scale() {
    return 1;
  }
}
