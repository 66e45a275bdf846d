package org.hexmorph.app.picture;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Result;

/**
 * A Pareto front: each aim against success, two aims against each other, and some of its bodies.
 */
public final class FrontChart extends Chart {
  private static final int LEFT = 78;
  private static final int TOP = 44;
  private static final int PLOT_HEIGHT = 340;
  private static final int WIDTH = 1160;
  private static final int TILE = 124;
  private static final int BODIES = 8;
  private static final int ACCENT = 0x44bb99;
  private static final int FAINT = 0x9aa3ad;

  /** A value's place along one side of a panel. */
  private record Scale(
      String name, ToDoubleFunction<Result> value, double low, double high, List<Double> ticks) {
    double share(double at) {
      return (at - low) / (high - low);
    }
  }

  private record Panel(Scale across, Scale up) {}

  private record Pictured(int rank, Result result, Film film) {}

  private static final Scale SUCCESS =
      new Scale("success", result -> result.summary().success(), 0, 1.04, ticks(0, 1));

  private final List<Result> front;
  private final List<Aim> aims;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Pictured> pictured;

  /** Takes the front in the order of its ranks. */
  public FrontChart(List<Result> front, List<Aim> aims, Replays replays) {
    this.front = front;
    this.aims = aims;
    List<Scale> scales = aims.stream().map(this::scale).toList();
    scales.forEach(scale -> panels.add(new Panel(scale, SUCCESS)));
    if (scales.size() == 2) {
      panels.add(new Panel(scales.get(0), scales.get(1)));
    }
    List<Result> along =
        front.stream().sorted(Comparator.comparingDouble(aims.get(0)::of)).toList();
    int count = Math.min(BODIES, along.size());
    pictured =
        replays.each(
            IntStream.range(0, count)
                .mapToObj(i -> along.get(i * (along.size() - 1) / Math.max(1, count - 1)))
                .toList(),
            result ->
                new Pictured(front.indexOf(result) + 1, result, replays.successfulStill(result)));
  }

  private Scale scale(Aim aim) {
    DoubleSummaryStatistics range =
        front.stream().mapToDouble(aim::of).filter(Double::isFinite).summaryStatistics();
    double margin =
        range.getMax() > range.getMin()
            ? 0.08 * (range.getMax() - range.getMin())
            : range.getMax() == 0 ? 1 : Math.abs(range.getMax()) / 2;
    double low = range.getCount() == 0 ? 0 : range.getMin() - margin;
    double high = range.getCount() == 0 ? 1 : range.getMax() + margin;
    boolean whole =
        aim.measure().isEmpty() && front.stream().allMatch(result -> aim.of(result) % 1 == 0);
    return new Scale(
        aim.name(),
        aim::of,
        low,
        high,
        ticks(low, high).stream().filter(tick -> !whole || tick % 1 == 0).toList());
  }

  @Override
  public List<String> key() {
    return List.of(
        (front.stream().allMatch(Result::confirmed)
            ? "Each point is a set of the front, on seeds that played no part in choosing it."
            : "No front is confirmed yet: these sets are shown on the seeds that chose them, and may be luck."),
        "Bars are 95% intervals of success, and numbers are ranks."
            + (aims.size() == 2 && pictured.size() < front.size()
                ? " Of the small points on the right, darker is more reliable."
                : ""));
  }

  @Override
  public List<Spot> spots() {
    return IntStream.range(0, panels.size())
        .boxed()
        .flatMap(
            panel ->
                shownIn(panel).stream()
                    .map(
                        result ->
                            new Spot(
                                x(panel, result) / width(),
                                y(panel, result) / height(),
                                "rank "
                                    + (front.indexOf(result) + 1)
                                    + ", "
                                    + caption(result).collect(joining(", ")),
                                result)))
        .toList();
  }

  private List<Result> shownIn(int panel) {
    return front.stream()
        .filter(result -> Double.isFinite(x(panel, result) + y(panel, result)))
        .toList();
  }

  private Stream<String> caption(Result result) {
    return aims.stream()
        .map(
            aim ->
                aim.name()
                    + " "
                    + (Double.isNaN(aim.of(result)) ? "undefined" : brief(aim.of(result))));
  }

  @Override
  int width() {
    return WIDTH;
  }

  @Override
  int height() {
    return TOP + PLOT_HEIGHT + 72 + TILE + 18 * (aims.size() + 1) + 62;
  }

  private double plotWidth() {
    return (WIDTH - 20.0) / panels.size() - LEFT;
  }

  private double left(int panel) {
    return LEFT + panel * (plotWidth() + LEFT);
  }

  private double x(int panel, Result result) {
    Scale scale = panels.get(panel).across;
    return left(panel) + plotWidth() * scale.share(scale.value.applyAsDouble(result));
  }

  private double y(int panel, Result result) {
    Scale scale = panels.get(panel).up;
    return y(scale, scale.value.applyAsDouble(result));
  }

  private static double y(Scale scale, double value) {
    return TOP + PLOT_HEIGHT * (1 - scale.share(value));
  }

  @Override
  void draw(Canvas canvas, Background background) {
    canvas.rectangle(0, 0, width(), height(), PAPER);
    IntStream.range(0, panels.size()).forEach(panel -> drawPanel(canvas, panel));
    Viewport view =
        pictured.isEmpty()
            ? null
            : Viewport.around(pictured.stream().map(one -> one.film.portrait().body()).toList());
    for (int i = 0; view != null && i < pictured.size(); i++) {
      Pictured one = pictured.get(i);
      int left = (WIDTH - pictured.size() * (TILE + 16)) / 2 + i * (TILE + 16) + 8;
      int top = TOP + PLOT_HEIGHT + 72;
      canvas.panel(one.film.portrait(), background, view, left, top, TILE);
      canvas.marker(left + 8, top + 8, 10, PAPER, Integer.toString(one.rank));
      List<String> lines =
          Stream.concat(
                  caption(one.result),
                  Stream.of("success " + Math.round(100 * one.result.summary().success()) + "%"))
              .toList();
      for (int line = 0; line < lines.size(); line++) {
        canvas.text(
            lines.get(line), left + TILE / 2.0, top + TILE + 18 * (line + 1), 14, TILE + 10);
      }
    }
    for (int line = 0; line < key().size(); line++) {
      canvas.text(key().get(line), WIDTH / 2.0, height() - 30 + 18 * line, 14, WIDTH - 20);
    }
  }

  private void drawPanel(Canvas canvas, int panel) {
    Scale across = panels.get(panel).across;
    Scale up = panels.get(panel).up;
    boolean ofSuccess = up.equals(SUCCESS);
    frame(canvas, left(panel), TOP, plotWidth(), PLOT_HEIGHT);
    across.ticks.forEach(
        tick ->
            tickBelow(
                canvas,
                left(panel) + plotWidth() * across.share(tick),
                TOP + PLOT_HEIGHT,
                Decimals.exact(tick)));
    up.ticks.forEach(
        tick ->
            tickLeft(
                canvas,
                left(panel),
                y(up, tick),
                ofSuccess ? Math.round(100 * tick) + "%" : Decimals.exact(tick)));
    canvas.text(
        across.name, left(panel) + plotWidth() / 2, TOP + PLOT_HEIGHT + 46, 17, plotWidth());
    canvas.text(up.name, left(panel) - 10, TOP - 14, 17, 130);
    shownIn(panel).stream()
        .filter(any -> ofSuccess)
        .forEach(
            result ->
                canvas.line(
                    x(panel, result),
                    y(up, result.summary().successLow()),
                    x(panel, result),
                    y(up, result.summary().successHigh()),
                    1.2,
                    FAINT));
    shownIn(panel)
        .forEach(
            result ->
                canvas.marker(
                    x(panel, result),
                    y(panel, result),
                    4,
                    ofSuccess ? ACCENT : Palette.mix(PAPER, 0x0b4f42, result.summary().success()),
                    ""));
    pictured.stream()
        .filter(one -> shownIn(panel).contains(one.result))
        .forEach(
            one ->
                canvas.marker(
                    x(panel, one.result),
                    y(panel, one.result),
                    9,
                    PAPER,
                    Integer.toString(one.rank)));
  }
}
