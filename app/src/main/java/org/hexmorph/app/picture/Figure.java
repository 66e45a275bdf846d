package org.hexmorph.app.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.awt.image.BufferedImage;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.app.replay.Track;
import org.hexmorph.engine.Body;

/**
 * Runs side by side at one scale, with labels and a scale bar.
 *
 * @param note the words that the file carries
 */
public record Figure(List<Row> rows, Background background, String note) {
  private static final int PANEL = 240;
  private static final int GAP = 8;
  private static final int LABEL_WIDTH = 130;
  private static final int HEAD = 32;
  private static final int FOOT = 30;
  private static final int MOST_ACROSS = 5;
  private static final int TRACK_FAMILY = 2;

  /** One run. The second line of its label may be empty. */
  public record Row(String label, String detail, Film film, Track track) {}

  /** Runs down and steps across, or a grid of runs if there is one step. */
  public OutputFolder.Content svg(List<Integer> steps, OptionalInt pixels) {
    int width = width(steps);
    SvgCanvas canvas = new SvgCanvas(width, height(steps), scale(pixels, width), note);
    draw(canvas, steps, view());
    return out -> out.write(canvas.finish().getBytes(UTF_8));
  }

  public OutputFolder.Content png(List<Integer> steps, OptionalInt pixels) {
    int width = width(steps);
    RasterCanvas canvas =
        new RasterCanvas(
            width, height(steps), pixels.isPresent() ? scale(pixels, width) : 1.5, true);
    draw(canvas, steps, view());
    return Pictures.png(canvas.image, note);
  }

  /** A grid of runs, all playing at once through these steps, at so many frames a second. */
  public OutputFolder.Content gif(List<Integer> steps, int rate, OptionalInt pixels) {
    Viewport view = view();
    List<BufferedImage> images =
        Lists.transform(
            steps,
            step -> {
              List<Integer> moment = List.of(step);
              RasterCanvas canvas =
                  new RasterCanvas(
                      width(moment), height(moment), scale(pixels, width(moment)), false);
              draw(canvas, moment, view);
              return Palette.flattened(canvas.image, background);
            });
    return out -> Gif.write(images, rate, note, out);
  }

  /** The first label that a PNG or a GIF has no letters for. */
  public Optional<String> unletteredLabel() {
    return rows.stream().map(Row::label).filter(label -> !Lettering.canDraw(label)).findFirst();
  }

  private void draw(Canvas canvas, List<Integer> steps, Viewport view) {
    canvas.rectangle(0, 0, width(steps), height(steps), Palette.PAPER.getRGB());
    if (steps.size() == 1) {
      drawMoment(canvas, steps.get(0), view);
      canvas.text("step " + steps.get(0), GAP + 40, height(steps) - 10, 14, 90);
    } else {
      drawTable(canvas, steps, view);
    }
    drawScaleBar(canvas, view, width(steps), height(steps));
  }

  private void drawMoment(Canvas canvas, int step, Viewport view) {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int x = GAP + i % across() * (PANEL + GAP);
      int y = HEAD + Math.floorDiv(i, across()) * (HEAD + PANEL);
      canvas.text(
          row.label + (row.label.isEmpty() || row.detail.isEmpty() ? "" : ", ") + row.detail,
          x + PANEL / 2.0,
          y - 10,
          17,
          PANEL);
      drawPanel(canvas, row, step, view, x, y);
    }
  }

  private void drawPanel(Canvas canvas, Row row, int step, Viewport view, int x, int y) {
    Frame frame = row.film.frameAt(step);
    canvas.panel(frame, background, view, x, y, PANEL);
    double cell = PANEL / view.side();
    double inset = (view.size() - frame.body().size()) / 2.0;
    row.track
        .lines(step)
        .forEach(
            line ->
                canvas.line(
                    Lists.transform(
                        line,
                        at ->
                            new double[] {
                              x + (at[0] + inset - view.left()) * cell,
                              y + ((at[1] + inset) * Viewport.ROW_HEIGHT - view.top()) * cell
                            }),
                    1,
                    background.rgb(TRACK_FAMILY)));
  }

  private int across() {
    return IntMath.divide(
        rows.size(), IntMath.divide(rows.size(), MOST_ACROSS, RoundingMode.UP), RoundingMode.UP);
  }

  private void drawTable(Canvas canvas, List<Integer> steps, Viewport view) {
    for (int column = 0; column < steps.size(); column++) {
      int x = LABEL_WIDTH + column * (PANEL + GAP);
      canvas.text("step " + steps.get(column), x + PANEL / 2.0, HEAD - 10, 17, PANEL);
      for (int i = 0; i < rows.size(); i++) {
        drawPanel(canvas, rows.get(i), steps.get(column), view, x, HEAD + i * (PANEL + GAP));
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
  }

  /** A label in up to twelve short lines. A formula breaks before an operator. */
  private static List<String> labelLines(String label) {
    return Pattern.compile("\\S.{0,14}(?=\\s|$)|\\S{6,17}(?=[-+*/\\s]|$)|\\S{1,24}")
        .matcher(label)
        .results()
        .map(MatchResult::group)
        .limit(12)
        .toList();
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
    // A body in a corner makes the view the whole grid, over which a track may run.
    return Viewport.around(
        rows.stream()
            .flatMap(
                row ->
                    row.track.isEmpty()
                        ? row.film.frames().stream().map(Frame::body)
                        : Stream.of(Body.of(row.film.lastBody().size(), IntStream.of(0))))
            .toList());
  }

  private int width(List<Integer> steps) {
    return steps.size() == 1
        ? GAP + across() * (PANEL + GAP)
        : LABEL_WIDTH + steps.size() * (PANEL + GAP);
  }

  private int height(List<Integer> steps) {
    return steps.size() == 1
        ? IntMath.divide(rows.size(), across(), RoundingMode.UP) * (HEAD + PANEL) + FOOT
        : HEAD + rows.size() * (PANEL + GAP) - GAP + FOOT;
  }

  private static double scale(OptionalInt pixels, int width) {
    return (double) pixels.orElse(width) / width;
  }
}
