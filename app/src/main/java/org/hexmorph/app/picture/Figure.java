package org.hexmorph.app.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.awt.image.BufferedImage;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.engine.InputException;

/**
 * Runs side by side at one scale, with labels and a scale bar.
 *
 * @param note the words that the file carries
 */
public record Figure(List<Row> rows, String note) {
  private static final int PANEL = 240;
  private static final int GAP = 8;
  private static final int LABEL_WIDTH = 130;
  private static final int HEAD = 32;
  private static final int FOOT = 30;
  private static final int MOST_ACROSS = 5;
  private static final long MAX_PIXELS = 60_000_000;

  /** One run. The second line of its label may be empty. */
  public record Row(String label, String detail, Film film) {}

  /** Runs down, and steps across. */
  public OutputFolder.Content svg(List<Integer> steps, OptionalInt pixels) {
    SvgCanvas canvas =
        new SvgCanvas(gridWidth(steps), gridHeight(), scale(pixels, gridWidth(steps)), note);
    drawGrid(canvas, steps);
    return out -> out.write(canvas.finish().getBytes(UTF_8));
  }

  public OutputFolder.Content png(List<Integer> steps, OptionalInt pixels) {
    int width = gridWidth(steps);
    RasterCanvas canvas =
        raster(width, gridHeight(), pixels.isPresent() ? scale(pixels, width) : 1.5, true);
    drawGrid(canvas, steps);
    return Pictures.png(canvas.image, note);
  }

  /** Runs across, all playing at once through these steps. */
  public OutputFolder.Content gif(List<Integer> steps, OptionalInt pixels) {
    int across =
        IntMath.divide(
            rows.size(),
            IntMath.divide(rows.size(), MOST_ACROSS, RoundingMode.UP),
            RoundingMode.UP);
    int width = GAP + across * (PANEL + GAP);
    int height = IntMath.divide(rows.size(), across, RoundingMode.UP) * (HEAD + PANEL) + FOOT;
    Viewport view = view();
    List<BufferedImage> images =
        Lists.transform(
            steps,
            step -> {
              RasterCanvas canvas = raster(width, height, scale(pixels, width), false);
              for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                int x = GAP + i % across * (PANEL + GAP);
                int y = HEAD + Math.floorDiv(i, across) * (HEAD + PANEL);
                canvas.text(
                    row.label + (row.detail.isEmpty() ? "" : ", " + row.detail),
                    x + PANEL / 2.0,
                    y - 10,
                    17,
                    PANEL);
                drawPanel(canvas, row.film.frameAt(step), view, x, y);
              }
              canvas.text("step " + step, GAP + 40, height - 10, 14, 90);
              drawScaleBar(canvas, view, width, height);
              return Palette.flattened(canvas.image);
            });
    return out -> Gif.write(images, note, out);
  }

  private void drawGrid(Canvas canvas, List<Integer> steps) {
    Viewport view = view();
    canvas.rectangle(0, 0, gridWidth(steps), gridHeight(), Palette.PAPER.getRGB());
    for (int column = 0; column < steps.size(); column++) {
      int x = LABEL_WIDTH + column * (PANEL + GAP);
      canvas.text("step " + steps.get(column), x + PANEL / 2.0, HEAD - 10, 17, PANEL);
      for (int i = 0; i < rows.size(); i++) {
        drawPanel(
            canvas, rows.get(i).film.frameAt(steps.get(column)), view, x, HEAD + i * (PANEL + GAP));
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      List<String> lines = new ArrayList<>(labelLines(rows.get(i).label));
      lines.add(rows.get(i).detail);
      lines.removeIf(String::isEmpty);
      for (int line = 0; line < lines.size(); line++) {
        canvas.text(
            lines.get(line),
            LABEL_WIDTH / 2.0,
            HEAD + i * (PANEL + GAP) + PANEL / 2.0 + 20 * (line - lines.size() / 2.0 + 0.8),
            16,
            LABEL_WIDTH - 2.0 * GAP);
      }
    }
    drawScaleBar(canvas, view, gridWidth(steps), gridHeight());
  }

  /** A label in up to ten short lines. */
  private static List<String> labelLines(String label) {
    return Pattern.compile("\\S.{0,14}(?=\\s|$)|\\S{1,24}")
        .matcher(label)
        .results()
        .map(MatchResult::group)
        .limit(10)
        .toList();
  }

  private static void drawPanel(Canvas canvas, Frame frame, Viewport view, int x, int y) {
    double cell = PANEL / view.side();
    double inset = (view.size() - frame.body().size()) / 2.0;
    canvas.rectangle(x, y, PANEL, PANEL, Palette.rgb(Palette.GROUND));
    canvas.body(
        frame,
        x + (inset - view.left()) * cell,
        y + (inset * Viewport.ROW_HEIGHT - view.top()) * cell,
        cell);
  }

  private static void drawScaleBar(Canvas canvas, Viewport view, int width, int height) {
    int cells =
        IntStream.of(500, 200, 100, 50, 20, 10)
            .filter(length -> length <= view.side() / 3)
            .findFirst()
            .orElse(5);
    double length = cells * PANEL / view.side();
    canvas.rectangle(width - GAP - length, height - 17, length, 4, Palette.INK.getRGB());
    canvas.text(cells + " cells", width - GAP - length - 34, height - 10, 14, 62);
  }

  private Viewport view() {
    return Viewport.around(
        rows.stream().flatMap(row -> row.film.frames().stream()).map(Frame::body).toList());
  }

  private static int gridWidth(List<Integer> steps) {
    return LABEL_WIDTH + steps.size() * (PANEL + GAP);
  }

  private int gridHeight() {
    return HEAD + rows.size() * (PANEL + GAP) - GAP + FOOT;
  }

  private static double scale(OptionalInt pixels, int width) {
    return (double) pixels.orElse(width) / width;
  }

  private static RasterCanvas raster(int width, int height, double scale, boolean smooth) {
    if (width * scale * height * scale > MAX_PIXELS) {
      throw new InputException(
          "The picture would have more than 60 million pixels; use a smaller --width, or SVG.");
    }
    return new RasterCanvas(width, height, scale, smooth);
  }
}
