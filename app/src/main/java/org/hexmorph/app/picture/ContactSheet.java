package org.hexmorph.app.picture;

import com.google.common.collect.Lists;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.hexmorph.app.replay.Film;
import org.hexmorph.search.Result;

/** Bodies in a labelled grid, all at one scale. A label may be empty. */
public record ContactSheet(List<String> columns, List<String> rows, List<Tile> tiles) {
  /** One body, its place and the result that it stands for. */
  public record Tile(int column, int row, Result result, Film film, List<String> caption) {}

  private static final int GAP = 8;
  private static final int LINE = 18;

  public BufferedImage draw() {
    int side = Math.max(110, Math.min(260, 1500 / columns.size()));
    int left = rows.stream().allMatch(String::isEmpty) ? GAP : 130;
    int top = columns.stream().allMatch(String::isEmpty) ? GAP : 32;
    int height =
        side + GAP + LINE * tiles.stream().mapToInt(tile -> tile.caption().size()).max().orElse(0);
    BufferedImage image =
        new BufferedImage(
            left + columns.size() * (side + GAP),
            top + rows.size() * height,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = Pictures.blank(image);
    for (int column = 0; column < columns.size(); column++) {
      Lettering.draw(
          canvas, columns.get(column), left + column * (side + GAP) + side / 2.0, 22, 17, side);
    }
    for (int row = 0; row < rows.size(); row++) {
      Lettering.draw(
          canvas,
          rows.get(row),
          left / 2.0,
          top + row * height + side / 2.0 + 6,
          17,
          left - 2 * GAP);
    }
    // Painted at twice the size, so that shrinking smooths the edges.
    HexPainter painter =
        new HexPainter(
            Viewport.around(Lists.transform(tiles, tile -> tile.film().lastBody())), 2 * side);
    for (Tile tile : tiles) {
      int x = left + tile.column() * (side + GAP);
      int y = top + tile.row() * height;
      canvas.drawImage(painter.paint(tile.film().lastFrame()), x, y, side, side, null);
      for (int line = 0; line < tile.caption().size(); line++) {
        Lettering.draw(
            canvas,
            tile.caption().get(line),
            x + side / 2.0,
            y + side + LINE * (line + 1) - 2,
            13,
            side);
      }
    }
    return image;
  }
}
