package org.hexmorph.app.picture;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.PhaseGrid;
import org.hexmorph.search.internal.kind.Kind;

/** Every point of a sweep of one or two parameters, as coloured regions with a body for each. */
public final class PhaseDiagram extends Chart {
  private static final int LEFT = 78;
  private static final int TOP = 40;
  private static final int SIDE = 660;
  private static final int STRIP = 120;
  private static final int TILE = 112;
  private static final int INSET = 72;
  private static final int LEGEND_COLUMNS = 3;
  private static final int LEGEND_ROW = 165;

  /**
   * Pale, so that ink shows on each. After Paul Tol's light scheme, which colour-blind readers can
   * tell apart.
   */
  private static final int[] COLOURS = {
    0xee8866, 0x77aadd, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff, 0xbbcc33, 0xb9a0e0, 0xaaaa00,
    0xd9b38c, 0x88ccaa
  };

  private static final int DEAD = 0xf0f0f0;
  private static final int OTHER = 0xb5b5b5;
  private static final String MIXED = "no one kind";

  /** The points of one name, and the body of the one that lies deepest among them. */
  private record Region(String name, int rgb, PhaseGrid.Depth deepest, Film film) {}

  private final PhaseGrid grid;
  private final Optional<PhaseGrid.Centre> centre;
  private final Set<PhaseGrid.Place> regime;
  private final Map<PhaseGrid.Place, String> names;
  private final List<Region> regions;

  public PhaseDiagram(PhaseGrid grid, Replays replays) {
    this.grid = grid;
    centre = grid.centre();
    regime = grid.regime();
    names = Maps.toMap(grid.results.keySet(), place -> name(summary(place)));
    Map<String, Set<PhaseGrid.Place>> places =
        names.keySet().stream().collect(Collectors.groupingBy(this::nameAt, TreeMap::new, toSet()));
    // The given set's regime comes first, however thin it is.
    List<String> shown =
        places.keySet().stream()
            .sorted(
                Comparator.comparingLong(
                    name ->
                        -requireNonNull(places.get(name)).stream()
                            .mapToLong(place -> regime.contains(place) ? 20 : 1)
                            .sum()))
            .limit(COLOURS.length)
            .toList();
    regions =
        replays.each(
            shown,
            name -> {
              PhaseGrid.Depth deepest = grid.deepest(requireNonNull(places.get(name)));
              return new Region(
                  name,
                  name.equals(Fate.EXTINCT.label()) ? DEAD : COLOURS[shown.indexOf(name)],
                  deepest,
                  replays.typicalStill(requireNonNull(grid.results.get(deepest.place()))));
            });
  }

  /** Its commonest fate, or its kind if the runs were long enough to have one. */
  private static String name(Summary point) {
    return point
        .kind()
        .orElse(
            point.kindShare() > 0 && point.share(Fate.EXTINCT) + point.share(Fate.OVERGROWN) < 0.5
                ? MIXED
                : point.fate().label());
  }

  private Summary summary(PhaseGrid.Place place) {
    return requireNonNull(grid.results.get(place)).summary();
  }

  private String nameAt(PhaseGrid.Place place) {
    return requireNonNull(names.get(place));
  }

  private boolean isDoubtful(PhaseGrid.Place place) {
    Summary point = summary(place);
    if (point.seeds() > 1) {
      return point.kind().isEmpty()
          && (nameAt(place).equals(MIXED) || point.share(point.fate()) < Kind.AGREEMENT);
    }
    List<PhaseGrid.Place> around = grid.around(place);
    return 3 * around.stream().filter(other -> nameAt(other).equals(nameAt(place))).count()
        <= around.size();
  }

  @Override
  public List<Spot> spots() {
    return grid.results.entrySet().stream()
        .map(
            point ->
                new Spot(
                    x(point.getKey().column()) / width(),
                    y(point.getKey().row()) / height(),
                    nameAt(point.getKey()) + (isDoubtful(point.getKey()) ? ", in doubt" : ""),
                    point.getValue()))
        .toList();
  }

  @Override
  public List<String> key() {
    int seeds =
        grid.results.values().stream().mapToInt(result -> result.summary().seeds()).max().orElse(1);
    List<String> key = new ArrayList<>();
    key.add(
        seeds > 1
            ? "Each point has %d seeds. A white stroke marks one on which fewer than eight seeds in ten agree."
                .formatted(seeds)
            : "Each point has one seed. A white stroke marks one that differs from most of its neighbours.");
    if (grid.given().isPresent()) {
      key.add(
          "The cross is the given set"
              + (centre.isPresent()
                  ? ", the outline its regime, and the black dot the set that lies deepest in that."
                  : "."));
    }
    return key;
  }

  @Override
  int width() {
    return LEFT + SIDE + 24 + LEGEND_COLUMNS * (TILE + 22);
  }

  @Override
  int height() {
    return TOP
        + Math.max(
            plotHeight() + 50, (regions.size() + LEGEND_COLUMNS) / LEGEND_COLUMNS * LEGEND_ROW)
        + 52;
  }

  private int plotHeight() {
    return grid.rows.size() == 1 ? STRIP : SIDE;
  }

  private double cellWidth() {
    return (double) SIDE / grid.columns.size();
  }

  private double cellHeight() {
    return (double) plotHeight() / grid.rows.size();
  }

  private double x(double column) {
    return LEFT + (column + 0.5) * cellWidth();
  }

  private double y(double row) {
    return TOP + plotHeight() - (row + 0.5) * cellHeight();
  }

  @Override
  void draw(Canvas canvas, Background background) {
    canvas.rectangle(0, 0, width(), height(), PAPER);
    drawPoints(canvas);
    drawOutline(canvas);
    drawAxes(canvas);
    for (int i = 0; i < regions.size(); i++) {
      drawRegion(canvas, background, i);
    }
    if (names.values().stream().anyMatch(name -> colour(name) == OTHER)) {
      canvas.rectangle(legendX(regions.size()), legendY(regions.size()), TILE, TILE, OTHER);
      canvas.text(
          "rarer ones",
          legendX(regions.size()) + TILE / 2.0,
          legendY(regions.size()) + TILE + 26,
          14,
          TILE);
    }
    centre.ifPresent(
        deepest -> {
          canvas.disc(x(deepest.column()), y(deepest.row()), 7, PAPER);
          canvas.disc(x(deepest.column()), y(deepest.row()), 5, INK);
        });
    grid.given()
        .ifPresent(
            set -> {
              double x = x(grid.column(set.get(grid.across)));
              double y = y(grid.row(set.get(grid.up)));
              for (int rgb : new int[] {PAPER, INK}) {
                canvas.line(x - 8, y, x + 8, y, rgb == INK ? 2.5 : 6, rgb);
                canvas.line(x, y - 8, x, y + 8, rgb == INK ? 2.5 : 6, rgb);
              }
            });
    for (int line = 0; line < key().size(); line++) {
      canvas.text(key().get(line), width() / 2.0, height() - 34 + 20 * line, 14, width() - 20);
    }
  }

  private int colour(String name) {
    return regions.stream()
        .filter(region -> region.name.equals(name))
        .mapToInt(Region::rgb)
        .findFirst()
        .orElse(OTHER);
  }

  /** Each overlaps the next a little, or seams would show between them. */
  private void drawPoints(Canvas canvas) {
    double width = cellWidth();
    double height = cellHeight();
    names.keySet().stream()
        .sorted(
            Comparator.comparingInt(PhaseGrid.Place::column)
                .thenComparingInt(place -> -place.row()))
        .forEach(
            place ->
                canvas.rectangle(
                    x(place.column()) - width / 2,
                    y(place.row()) - height / 2,
                    width + 0.6,
                    height + 0.6,
                    colour(nameAt(place))));
    double reach = Math.min(width, height) * 0.3;
    names.keySet().stream()
        .filter(this::isDoubtful)
        .forEach(
            place ->
                canvas.line(
                    x(place.column()) - reach,
                    y(place.row()) + reach,
                    x(place.column()) + reach,
                    y(place.row()) - reach,
                    Math.max(0.8, reach / 3),
                    colour(nameAt(place)) == DEAD ? OTHER : PAPER));
  }

  private void drawOutline(Canvas canvas) {
    for (PhaseGrid.Place place : Sets.intersection(names.keySet(), regime)) {
      for (int side = -1; side <= 1; side += 2) {
        double column = place.column();
        double row = place.row();
        if (!regime.contains(new PhaseGrid.Place(place.column() + side, place.row()))) {
          canvas.line(
              x(column + side / 2.0), y(row - 0.5), x(column + side / 2.0), y(row + 0.5), 1.6, INK);
        }
        if (!regime.contains(new PhaseGrid.Place(place.column(), place.row() + side))) {
          canvas.line(
              x(column - 0.5), y(row + side / 2.0), x(column + 0.5), y(row + side / 2.0), 1.6, INK);
        }
      }
    }
  }

  private void drawAxes(Canvas canvas) {
    frame(canvas, LEFT, TOP, SIDE, plotHeight());
    ticks(grid.across, grid.columns)
        .forEach(
            value ->
                tickBelow(
                    canvas,
                    x(grid.column(value)),
                    TOP + plotHeight(),
                    grid.text(grid.across, value)));
    canvas.text(grid.across.label(), LEFT + SIDE / 2.0, TOP + plotHeight() + 46, 18, SIDE);
    if (!grid.up.equals(grid.across)) {
      ticks(grid.up, grid.rows)
          .forEach(value -> tickLeft(canvas, LEFT, y(grid.row(value)), grid.text(grid.up, value)));
      canvas.text(grid.up.label(), LEFT - 30, TOP - 14, 18, 90);
    }
  }

  /**
   * Round values where the levels are evenly spaced numbers, and else some of the levels
   * themselves.
   */
  private static List<Double> ticks(Parameter parameter, List<Double> levels) {
    double low = levels.get(0);
    double high = levels.get(levels.size() - 1);
    boolean even =
        levels.size() > 8
            && parameter.kind() == Parameter.Kind.REAL
            && Math.abs(levels.get(levels.size() / 2) - (low + high) / 2) < (high - low) / 8;
    return even
        ? ticks(low, high)
        : IntStream.range(0, levels.size())
            .filter(i -> i % (1 + levels.size() / 9) == 0)
            .mapToObj(levels::get)
            .toList();
  }

  private int legendX(int nth) {
    return LEFT + SIDE + 30 + nth % LEGEND_COLUMNS * (TILE + 22);
  }

  private int legendY(int nth) {
    return TOP + 4 + nth / LEGEND_COLUMNS * LEGEND_ROW;
  }

  /** A region with room has its body and its name within it. Any other has its number. */
  private void drawRegion(Canvas canvas, Background background, int nth) {
    Region region = regions.get(nth);
    String number = Integer.toString(nth + 1);
    int left = legendX(nth);
    int top = legendY(nth);
    canvas.rectangle(left - 5, top - 5, TILE + 10, TILE + 10, region.rgb);
    body(canvas, region.film, background, left, top, TILE);
    canvas.marker(left + 6, top + 6, 10, PAPER, number);
    canvas.text(region.name, left + TILE / 2.0, top + TILE + 26, 14, TILE + 16);
    double x = x(region.deepest.place().column());
    double y = y(region.deepest.place().row());
    if (regime.contains(region.deepest.place())) {
      return;
    }
    if (region.deepest.cells() * Math.min(cellWidth(), cellHeight()) < INSET) {
      canvas.marker(x, y, 8, PAPER, number);
      return;
    }
    if (region.rgb != DEAD) {
      body(canvas, region.film, background, (int) x - INSET / 2, (int) y - INSET / 2 - 8, INSET);
    }
    canvas.text(
        region.name, x, y + (region.rgb == DEAD ? 5 : INSET / 2.0 + 10), 15, 2 * INSET - 20);
  }
}
