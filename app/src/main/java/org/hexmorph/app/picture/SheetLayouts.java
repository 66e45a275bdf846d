package org.hexmorph.app.picture;

import static java.util.stream.Collectors.joining;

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
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.PhaseGrid;
import org.hexmorph.search.internal.space.Terms;

/** Arranges a study's results as sheets: its leaders, its phase diagram or its map. */
public final class SheetLayouts {
  private static final int LEADERS_ACROSS = 5;
  private static final int KINDS_ACROSS = 9;
  private static final Pattern CAPTION_LINE =
      Pattern.compile("\\S.{0,38}(?= |$|(?<=[\\w)])[+-])|\\S+");

  /** A sweep of so few values a side gets a body for each point, as in the paper. */
  private static final int MOST_TILES_ACROSS = 13;

  /** A diagram's labels and results, before any is drawn. */
  public static final class Layout {
    private final List<String> columns;
    private final List<String> rows;
    private final Map<PhaseGrid.Place, Result> results;

    Layout(List<String> columns, List<String> rows, Map<PhaseGrid.Place, Result> results) {
      this.columns = columns;
      this.rows = rows;
      this.results = results;
    }

    /** Empty if there is nothing to draw, or no time. */
    public Optional<ContactSheet> film(Replays replays) {
      return Optional.of(new ContactSheet(columns, rows, tiles(results, replays), true))
          .filter(sheet -> !sheet.tiles.isEmpty());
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
                          "%d. id %d, score %.3f%s",
                          i + 1,
                          leader.id(),
                          leader.summary().score(),
                          leader.confirmed() ? "" : ", not confirmed");
                  return new ContactSheet.Tile(
                      i % LEADERS_ACROSS,
                      i / LEADERS_ACROSS,
                      leader,
                      films.get(i),
                      Stream.concat(
                              Stream.of(title),
                              CAPTION_LINE
                                  .matcher(
                                      varied.stream()
                                          .filter(leader.parameters()::has)
                                          .map(p -> p.label() + "=" + leader.parameters().text(p))
                                          .collect(joining(" ")))
                                  .results()
                                  .map(MatchResult::group))
                          .toList());
                })
            .toList();
    return unlabelled(tiles, LEADERS_ACROSS, true);
  }

  /** A speck would be lost at the scale of a colony, so each kind has its own. */
  public static ContactSheet kinds(List<Result> kinds, List<Integer> terms, List<Film> loops) {
    return unlabelled(
        IntStream.range(0, loops.size())
            .mapToObj(
                i ->
                    new ContactSheet.Tile(
                        i % KINDS_ACROSS,
                        i / KINDS_ACROSS,
                        kinds.get(i),
                        loops.get(i),
                        List.of(
                            (i + 1)
                                + ". "
                                + kinds.get(i).summary().kind().orElse("")
                                + (terms.get(i) == 0 ? "" : ", " + Terms.inWords(terms.get(i))))))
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

  public static boolean isSmall(Plan plan) {
    return plan.space().varied().values().stream()
        .allMatch(
            domain ->
                domain instanceof Domain.Levels levels
                    && levels.values().size() <= MOST_TILES_ACROSS);
  }

  /** A body for each point of a small sweep. */
  public static Layout points(Study study, Replays replays) {
    PhaseGrid grid =
        PhaseGrid.of(
            study,
            Math.max(
                2,
                (int) Math.sqrt(replays.affordableTiles(MOST_TILES_ACROSS * MOST_TILES_ACROSS))));
    String sign = grid.isExact() ? " = " : " \u2248 ";
    BiFunction<Parameter, List<Double>, List<String>> labels =
        (parameter, levels) ->
            levels.stream().map(level -> parameter + sign + grid.text(parameter, level)).toList();
    return new Layout(
        labels.apply(grid.across, grid.columns),
        grid.across.equals(grid.up) ? List.of("") : labels.apply(grid.up, grid.rows),
        grid.results);
  }

  /** A body for each cell of a map. */
  public static Layout archive(Study study, Replays replays) {
    Axis across = study.plan().axes().get(0);
    Axis up = study.plan().axes().get(1);
    Map<PhaseGrid.Place, Result> elites = new LinkedHashMap<>();
    for (Result elite : study.top(Ranking.best(replays.affordableTiles(Axis.BINS * Axis.BINS)))) {
      if (elite.confirmed()) {
        elites.put(
            new PhaseGrid.Place(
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

  private static List<ContactSheet.Tile> tiles(
      Map<PhaseGrid.Place, Result> results, Replays replays) {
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
              List.of(summary.kind().orElse(summary.fate().label() + share)));
        });
  }
}
