package org.hexmorph.app.picture;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;

/** Arranges a study's results as sheets: its leaders, its phase diagram or its map. */
public final class SheetLayouts {
  private static final int LEADERS_ACROSS = 5;
  private static final int KINDS_ACROSS = 9;

  record Place(int column, int row) {}

  /** A diagram's labels and results, before any is drawn. */
  public static final class Layout {
    private final List<String> columns;
    private final List<String> rows;
    private final Map<Place, Result> results;

    Layout(List<String> columns, List<String> rows, Map<Place, Result> results) {
      this.columns = columns;
      this.rows = rows;
      this.results = results;
    }

    /** Empty if there is nothing to draw, or no time. */
    public Optional<ContactSheet> film(Replays replays) {
      return Optional.of(new ContactSheet(columns, rows, tiles(results, replays), true))
          .filter(sheet -> !sheet.tiles().isEmpty());
    }
  }

  private SheetLayouts() {}

  public static ContactSheet leaders(
      List<Result> leaders, List<Film> films, Set<Parameter> varied) {
    List<ContactSheet.Tile> tiles =
        IntStream.range(0, films.size())
            .mapToObj(
                i -> {
                  Result leader = leaders.get(i);
                  String title =
                      String.format(
                          Locale.ROOT,
                          "%d.  id %d,  score %.3f",
                          i + 1,
                          leader.id(),
                          leader.summary().score());
                  return new ContactSheet.Tile(
                      i % LEADERS_ACROSS,
                      i / LEADERS_ACROSS,
                      leader,
                      films.get(i),
                      Stream.concat(
                              Stream.of(title),
                              Lists.partition(
                                      varied.stream()
                                          .map(p -> p.label() + "=" + leader.parameters().text(p))
                                          .toList(),
                                      4)
                                  .stream()
                                  .map(line -> String.join(" ", line)))
                          .toList());
                })
            .toList();
    return unlabelled(tiles, LEADERS_ACROSS, true);
  }

  /** A speck would be lost at the scale of a colony, so each kind has its own. */
  public static ContactSheet kinds(List<Result> kinds, List<Film> loops) {
    return unlabelled(
        IntStream.range(0, loops.size())
            .mapToObj(
                i ->
                    new ContactSheet.Tile(
                        i % KINDS_ACROSS,
                        i / KINDS_ACROSS,
                        kinds.get(i),
                        loops.get(i),
                        List.of(kinds.get(i).summary().kind().orElse(""))))
            .toList(),
        KINDS_ACROSS,
        false);
  }

  private static ContactSheet unlabelled(
      List<ContactSheet.Tile> tiles, int across, boolean oneScale) {
    return new ContactSheet(
        Collections.nCopies(Math.min(across, tiles.size()), ""),
        Collections.nCopies((tiles.size() - 1) / across + 1, ""),
        tiles,
        oneScale);
  }

  /** The map's archive or the sweep's phase diagram, if the study has one. */
  public static Optional<Layout> diagram(Study study, Replays replays) {
    Plan plan = study.plan();
    boolean flat =
        plan.method() == Method.SWEEP
            && plan.givenSets().size() <= 1
            && List.of(1, 2).contains(plan.space().varied().size());
    return plan.method() == Method.MAP
        ? Optional.of(archive(study, replays))
        : flat ? Optional.of(PhaseDiagram.of(study, replays)) : Optional.empty();
  }

  private static Layout archive(Study study, Replays replays) {
    Axis across = study.plan().axes().get(0);
    Axis up = study.plan().axes().get(1);
    Map<Place, Result> elites = new LinkedHashMap<>();
    for (Result elite : study.top(Ranking.best(replays.affordableTiles(Axis.BINS * Axis.BINS)))) {
      if (elite.confirmed()) {
        elites.put(
            new Place(
                (int) (elite.niche() / Axis.BINS),
                Axis.BINS - 1 - (int) (elite.niche() % Axis.BINS)),
            elite);
      }
    }
    return new Layout(binLabels(across), Lists.reverse(binLabels(up)), elites);
  }

  private static List<String> binLabels(Axis axis) {
    IntFunction<String> edge =
        bin ->
            new BigDecimal(axis.edge(bin))
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    return IntStream.range(0, Axis.BINS)
        .mapToObj(
            bin ->
                axis.measure().label()
                    + (bin == 0 ? " < " + edge.apply(1) : " \u2265 " + edge.apply(bin)))
        .toList();
  }

  private static List<ContactSheet.Tile> tiles(Map<Place, Result> results, Replays replays) {
    return replays.each(
        List.copyOf(results.entrySet()),
        entry -> {
          Result result = entry.getValue();
          Summary summary = result.summary();
          String share =
              summary.seeds() < 2
                  ? ""
                  : " "
                      + Math.round(summary.seeds() * summary.share(summary.fate()))
                      + "/"
                      + summary.seeds();
          return new ContactSheet.Tile(
              entry.getKey().column(),
              entry.getKey().row(),
              result,
              replays.typicalStill(result),
              List.of(summary.fate().label() + share));
        });
  }
}
