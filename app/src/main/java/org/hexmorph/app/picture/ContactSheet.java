package org.hexmorph.app.picture;

import com.google.common.collect.Lists;
import java.util.List;
import org.hexmorph.app.replay.Film;
import org.hexmorph.search.Result;

/** Bodies in a labelled grid. A label may be empty. */
public final class ContactSheet extends Sheet {
  /** One body, its place and the result that it stands for. */
  public record Tile(int column, int row, Result result, Film film, List<String> caption) {}

  private static final int GAP = 8;
  private static final int LINE = 18;

  public final List<String> columns;
  public final List<String> rows;
  public final List<Tile> tiles;

  /** Whether all bodies share the scale of the largest. */
  private final boolean oneScale;

  ContactSheet(List<String> columns, List<String> rows, List<Tile> tiles, boolean oneScale) {
    this.columns = columns;
    this.rows = rows;
    this.tiles = tiles;
    this.oneScale = oneScale;
  }

  @Override
  void draw(Canvas canvas, Background background) {
    int side = side();
    canvas.rectangle(0, 0, width(), height(), Palette.PAPER.getRGB());
    for (int column = 0; column < columns.size(); column++) {
      canvas.text(columns.get(column), left() + column * (side + GAP) + side / 2.0, 22, 17, side);
    }
    for (int row = 0; row < rows.size(); row++) {
      canvas.text(
          rows.get(row),
          left() / 2.0,
          top() + row * rowHeight() + side / 2.0 + 6,
          17,
          left() - 2 * GAP);
    }
    Viewport shared = Viewport.around(Lists.transform(tiles, tile -> tile.film.lastFrame().body()));
    for (Tile tile : tiles) {
      int x = left() + tile.column * (side + GAP);
      int y = top() + tile.row * rowHeight();
      Viewport view = oneScale ? shared : Viewport.around(List.of(tile.film.lastFrame().body()));
      canvas.panel(tile.film.lastFrame(), background, view, x, y, side);
      for (int line = 0; line < tile.caption.size(); line++) {
        canvas.text(
            tile.caption.get(line), x + side / 2.0, y + side + LINE * (line + 1) - 2, 13, side);
      }
    }
  }

  private int side() {
    return Math.max(110, Math.min(260, 1500 / columns.size()));
  }

  private int left() {
    return rows.stream().allMatch(String::isEmpty) ? GAP : 130;
  }

  private int top() {
    return columns.stream().allMatch(String::isEmpty) ? GAP : 32;
  }

  private int rowHeight() {
    return side()
        + GAP
        + LINE * tiles.stream().mapToInt(tile -> tile.caption.size()).max().orElse(0);
  }

  @Override
  int width() {
    return left() + columns.size() * (side() + GAP);
  }

  @Override
  int height() {
    return top() + rows.size() * rowHeight();
  }
}
