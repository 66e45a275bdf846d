package org.hexmorph.app.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.files.TimeSeries;
import org.hexmorph.app.picture.Chart;
import org.hexmorph.app.picture.ContactSheet;
import org.hexmorph.app.picture.Shading;
import org.hexmorph.app.replay.FamilyTree;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;

/** What the pages are given, as records that become JSON. Undefined numbers become null. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public final class PageData {
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(
              Double.class, (JsonSerializer<Double>) (value, type, context) -> number(value))
          .registerTypeAdapter(
              double.class, (JsonSerializer<Double>) (value, type, context) -> number(value))
          .registerTypeAdapter(
              Parameter.class,
              (JsonSerializer<Parameter>)
                  (parameter, type, context) -> new JsonPrimitive(parameter.label()))
          .create();

  private PageData() {}

  public static String json(Object view) {
    return GSON.toJson(view);
  }

  /** Four decimals, or four digits of a small value. */
  private static JsonElement number(double value) {
    return Double.isFinite(value)
        ? new JsonPrimitive(
            new BigDecimal(
                Decimals.exact(
                    value == Decimals.clean(value) && Math.abs(value) < 0.1
                        ? value
                        : Decimals.significant(value))))
        : JsonNull.INSTANCE;
  }

  public record FrameView(int step, int size, int[] runs) {
    public static FrameView of(Frame frame) {
      return new FrameView(frame.step(), frame.body().size(), frame.runs());
    }
  }

  /** The end of one run, and the two ways to see it again. */
  record Still(FrameView frame, String fate, String seed, String settings, String command) {
    public static Still of(Film film) {
      return new Still(
          FrameView.of(film.lastFrame()),
          film.outcome().fate().label(),
          Long.toString(film.trial().seed()),
          film.trial().parameters().toString(),
          ShellCommand.portable(film.replay()));
    }
  }

  record Score(
      double mean,
      double low,
      double high,
      int seeds,
      double success,
      double successLow,
      double successHigh,
      boolean confirmed) {
    public static Score of(Summary summary, boolean confirmed) {
      return new Score(
          shown(summary.score(), 3),
          shown(summary.scoreLow(), 3),
          shown(summary.scoreHigh(), 3),
          summary.seeds(),
          summary.success(),
          shown(summary.successLow(), 2),
          shown(summary.successHigh(), 2),
          confirmed);
    }

    /**
     * Rounded here as the tables do it, since a page that rounds again may end on another digit.
     */
    private static double shown(double value, int decimals) {
      return Double.isFinite(value)
          ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue()
          : value;
    }
  }

  /** Every n-th item, counted from the last. */
  static <T> List<T> thinned(List<T> items, int every) {
    return IntStream.range(0, items.size())
        .filter(i -> (items.size() - 1 - i) % every == 0)
        .mapToObj(items::get)
        .toList();
  }

  public record Movie(
      List<FrameView> frames,
      List<String> columns,
      List<double[]> series,
      List<double[]> overlaps,
      List<FamilyTree.Branch> tree,
      Shading potential,
      Still end) {
    /** Keeps a report of noisy bodies small enough to mail. */
    private static final int MAX_NUMBERS = 250_000;

    public static Movie of(Film film) {
      List<FrameView> frames = film.frames().stream().map(FrameView::of).toList();
      int every = 1 + frames.stream().mapToInt(frame -> frame.runs().length).sum() / MAX_NUMBERS;
      return new Movie(
          thinned(frames, every),
          TimeSeries.COLUMNS,
          film.series(),
          film.overlaps(),
          film.tree(),
          Shading.of(film.potentials()),
          Still.of(film));
    }
  }

  record TileView(int column, int row, long id, String caption, Score score, Still still) {}

  /** A point of a chart, as its place, its words, and the run that stands for it. */
  record Spot(
      double x,
      double y,
      long id,
      String caption,
      Score score,
      String settings,
      String seed,
      int steps) {}

  /** A picture whose points can be picked. */
  record Plot(String name, String svg, List<String> key, List<Spot> spots) {
    static Plot of(String name, Chart chart, Plan plan) {
      return new Plot(
          name,
          chart.svg(),
          chart.key(),
          chart.spots().stream()
              .map(
                  spot -> {
                    Result result = spot.result();
                    return new Spot(
                        spot.x(),
                        spot.y(),
                        result.id(),
                        spot.caption(),
                        Score.of(result.summary(), result.confirmed()),
                        result.underCondition().toString(),
                        Long.toString(result.firstSeed()),
                        plan.steps());
                  })
              .toList());
    }
  }

  public record Diagram(List<String> columns, List<String> rows, List<TileView> tiles) {
    public static Diagram of(ContactSheet sheet) {
      return new Diagram(
          sheet.columns,
          sheet.rows,
          sheet.tiles.stream()
              .map(
                  tile ->
                      new TileView(
                          tile.column(),
                          tile.row(),
                          tile.result().id(),
                          String.join(" ", tile.caption()),
                          Score.of(tile.result().summary(), tile.result().confirmed()),
                          Still.of(tile.film())))
              .toList());
    }
  }
}
