package org.hexmorph.app.report;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.files.CellsFile;
import org.hexmorph.app.files.FileErrors;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.picture.Chart;
import org.hexmorph.app.picture.ContactSheet;
import org.hexmorph.app.picture.Sheet;
import org.hexmorph.app.picture.SheetLayouts;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Frame;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.Importance;
import org.hexmorph.search.analysis.PhaseGrid;
import org.hexmorph.search.analysis.Tolerance;
import org.hexmorph.search.internal.draft.PlanKeys;
import org.hexmorph.search.internal.objective.BuiltInObjective;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.sort.Cells;
import org.hexmorph.search.internal.sort.Sort;
import org.hexmorph.search.internal.sort.Sorts;

/** Gathers what is shown of a study, the most important first, and writes it into its folder. */
public final class Report {
  public static final int REGIMES = 10;

  private static final int SEEDS_SHOWN = 4;
  private static final int POINTS = 1500;
  private static final int CONFIRMED_POINTS = 300;
  private static final int MAX_HISTORY = 1000;
  private static final int TOLERANCE_SEEDS = 16;
  private static final int MIN_TOLERANCE_SEEDS = 6;
  private static final int CENTRE_SEEDS = 30;
  private static final String OUTDATED =
      "<p id=\"outdated\" role=\"alert\" style=\"margin:0;padding:12px;background:#a8430f;color:#fff\">The study has gone on since this report was written. For its present results, run <code>hexmorph report .</code> in its folder.</p>";

  // In reference runs.
  private static final double FILM_BUDGET = 1500;
  private static final double TOLERANCE_BUDGET = 2000;

  /** The tolerances of one set, and the seeds behind each step of them. */
  record Probe(int seeds, List<Tolerance> parameters) {
    static final Probe NONE = new Probe(0, List.of());
  }

  /** All that is read from the study itself. */
  public record Facts(
      List<Result> ranked,
      List<Bestiary.Entry> kinds,
      Optional<String> finding,
      Progress progress,
      List<String> warnings,
      Supplier<Optional<Sheet>> diagram,
      Optional<PhaseGrid> grid,
      List<Importance> importance,
      List<double[]> history,
      List<double[]> points) {}

  private record Leader(int rank, Result result, Film film) {}

  private final Path folder;
  private final Replays replays;
  private final int probedRanks;

  // A live view asks again and again, and these are dear.
  private final Cache<Parameters, Optional<Baseline>> baselines =
      CacheBuilder.newBuilder().maximumSize(REGIMES).build();
  private final Cache<Parameters, List<Tolerance>> reaches =
      CacheBuilder.newBuilder().maximumSize(2L * REGIMES).build();

  private List<Leader> filmed = List.of();
  private Optional<Sheet> diagram = Optional.empty();
  private Optional<ContactSheet> kinds = Optional.empty();

  private Optional<String> finding = Optional.empty();

  /** With no ranks to probe, the first gets its tolerances if that is cheap. */
  public Report(Path folder, Replays replays, int probedRanks) {
    this.folder = folder;
    this.replays = replays;
    this.probedRanks = probedRanks;
  }

  /** Makes an earlier report say that it is one, and removes its pictures, which cannot. */
  public static void markOutdated(OutputFolder folder) {
    Path file = folder.path().resolve("report.html");
    folder.claim(List.of("report.html"), OutputFolder.REPORT_FILES, List.of());
    try {
      String page = Files.exists(file) ? Files.readString(file) : OUTDATED;
      if (!page.contains(OUTDATED)) {
        folder.write("report.html", page.replaceFirst("<body>", "<body>" + OUTDATED));
      }
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  /** What the last view found beyond the study's own results. */
  public Optional<String> finding() {
    return finding;
  }

  public List<Path> write(Study study, List<Result> ranked) {
    OutputFolder out = new OutputFolder(folder);
    StudyView view = view(read(study, ranked), /* thorough= */ true);
    CellsFile.writeDrawings(study.plan().experiment(), out);
    List<Path> files = new ArrayList<>();
    if (!filmed.isEmpty()) {
      ContactSheet sheet =
          SheetLayouts.leaders(
              Lists.transform(filmed, Leader::result), films(), Cells.varied(replays.plan));
      files.add(out.write("leaders.png", sheet.png()));
    }
    diagram.ifPresent(
        sheet -> {
          files.add(out.write(diagramName() + ".png", sheet.png()));
          files.add(out.write(diagramName() + ".svg", sheet.svg()));
        });
    kinds.ifPresent(sheet -> files.add(out.write("kinds.png", sheet.png())));
    files.add(out.write("report.html", Page.STUDY.html(view, false)));
    return files;
  }

  /** The films of the leaders in the last view. */
  public List<Film> films() {
    return Lists.transform(filmed, Leader::film);
  }

  public Facts read(Study study, List<Result> ranked) {
    Sort sort = Sorts.of(study.plan());
    Sort.Pictures pictures = sort.pictures(study.plan());
    List<double[]> history =
        sort.climb(study.history()).entrySet().stream()
            .map(point -> new double[] {point.getKey().doubleValue(), point.getValue()})
            .toList();
    boolean byScore = pictures.cards() == Sort.Cards.LEADERS;
    Optional<PhaseGrid> grid =
        pictures
            .diagram()
            .filter(Sort.Diagram.PHASE::equals)
            .map(any -> PhaseGrid.of(study))
            .filter(points -> !points.results.isEmpty());
    return new Facts(
        byScore ? ranked : List.of(),
        byScore ? List.of() : Bestiary.read(study, ranked),
        study.finding(),
        study.progress(),
        Diagnosis.of(study, ranked),
        Diagrams.read(study, ranked, grid, replays),
        grid,
        Importance.of(study),
        PageData.thinned(history, 1 + history.size() / MAX_HISTORY),
        byScore ? points(study) : List.of());
  }

  /**
   * What a page shows of the study.
   *
   * @param thorough whether to make the comparisons and probes that have not been made before
   */
  public StudyView view(Facts facts, boolean thorough) {
    Plan plan = replays.plan;
    List<Result> ranked = facts.ranked;
    int count =
        ranked.isEmpty()
            ? 0
            : Math.min(
                ranked.size(),
                Math.max(1, replays.affordable(REGIMES, FILM_BUDGET, ranked.get(0))));
    List<Leader> shot =
        replays.each(
            IntStream.range(0, count).boxed().toList(),
            i -> new Leader(i + 1, ranked.get(i), replays.film(ranked.get(i))));
    filmed = shot.stream().takeWhile(leader -> leader.rank == shot.indexOf(leader) + 1).toList();
    diagram = facts.diagram.get();
    finding =
        facts
            .grid
            .filter(any -> thorough && facts.progress.finished() && !plan.listed().isEmpty())
            .flatMap(grid -> replays.inTime(() -> describe(grid)));
    List<List<Film>> seeds = filmed.stream().map(this::seedsShown).toList();
    boolean scorable =
        !filmed.isEmpty() && !Double.isNaN(plan.objective().score(filmed.get(0).film.outcome()));
    boolean naming = plan.namesKinds();
    Optional<Baseline> baseline =
        !scorable
                || naming
                || (!thorough && !baselines.asMap().containsKey(ranked.get(0).parameters()))
            ? Optional.empty()
            : replays
                .inTime(
                    () ->
                        baselines
                            .asMap()
                            .computeIfAbsent(
                                ranked.get(0).parameters(),
                                set -> Baseline.of(ranked.get(0), replays)))
                .flatMap(found -> found);
    List<Regime> regimes =
        filmed.stream()
            .map(
                leader ->
                    Regime.of(
                        leader.rank,
                        leader.result,
                        seeds.get(leader.rank - 1),
                        scorable
                                && (thorough
                                    || reaches.asMap().containsKey(leader.result.parameters()))
                                && leader.rank <= Math.max(naming ? 0 : 1, probedRanks)
                            ? probe(leader).orElse(Probe.NONE)
                            : Probe.NONE,
                        plan))
            .toList();
    Bestiary bestiary = new Bestiary(facts.kinds, replays);
    kinds = bestiary.sheet();
    List<String> warnings = new ArrayList<>(facts.warnings);
    if (replays.wasCutShort()) {
      warnings.add(
          "The time limit cut this report short. For all of it: "
              + ShellCommand.portable(List.of("report", ".")));
    }

    Optional<BuiltInObjective> objective = Objectives.of(plan);
    Map<String, PageData.FrameView> drawn = new TreeMap<>();
    plan.experiment()
        .drawings()
        .forEach((one, cells) -> drawn.put(one.word, PageData.FrameView.of(Frame.plain(1, cells))));
    Sort.Pictures pictures = Sorts.of(plan).pictures(plan);
    return new StudyView(
        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
        pictures.cards(),
        pictures.diagram().map(one -> one.title).orElse(null),
        Sorts.of(plan).assurance(),
        objective.map(BuiltInObjective::meaning).orElse("an objective in your own code"),
        objective
            .flatMap(BuiltInObjective::headline)
            .map(one -> List.of(one.measure().label(), one.words()))
            .orElse(List.of()),
        Lists.transform(Objectives.shownMeasures(plan), Measure::label),
        PlanKeys.written(plan),
        drawn,
        facts.progress,
        warnings,
        finding.or(facts::finding).orElse(null),
        regimes,
        baseline.orElse(null),
        facts.importance,
        diagram.orElse(null) instanceof ContactSheet tiles ? PageData.Diagram.of(tiles) : null,
        diagram.orElse(null) instanceof Chart chart
            ? PageData.Plot.of(diagramName(), chart, plan)
            : null,
        facts.history,
        Stream.concat(
                plan.space().varied().keySet().stream().map(Parameter::label),
                plan.space().terms().stream().map(term -> "\u00d7 " + term))
            .toList(),
        facts.points,
        bestiary.specimens());
  }

  private String diagramName() {
    return Sorts.of(replays.plan).pictures(replays.plan).diagram().orElseThrow().label();
  }

  private String describe(PhaseGrid grid) {
    return grid.centre()
        .map(this::describe)
        .orElseGet(
            () ->
                "There is no regime to name a set from, as "
                    + (grid.given().isEmpty()
                        ? "the given set lies outside the window."
                        : "the points around the given set seldom or never pass the test."));
  }

  private String describe(PhaseGrid.Centre centre) {
    Summary fresh = replays.judge.summary(centre.set(), 1, CENTRE_SEEDS);
    return "Deepest inside the regime lies '%s', which succeeds on %d of %d fresh seeds.%s"
        .formatted(
            centre.set().toString().isEmpty() ? Preset.REFERENCE.label() : centre.set(),
            Math.round(fresh.success() * fresh.seeds()),
            fresh.seeds(),
            centre.edges().isEmpty()
                ? ""
                : " The regime reaches the window's edge at "
                    + String.join(" and ", centre.edges())
                    + ".");
  }

  private List<Film> seedsShown(Leader leader) {
    List<Film> films = new ArrayList<>(List.of(leader.film));
    int seeds = replays.affordable(SEEDS_SHOWN, FILM_BUDGET / REGIMES, leader.result);
    films.addAll(
        replays.each(
            IntStream.range(1, seeds).boxed().toList(),
            offset -> replays.still(leader.result, offset)));
    return films;
  }

  private Optional<Probe> probe(Leader leader) {
    int probes =
        Tolerance.PROBES
            * Math.max(
                3,
                replays.plan.space().varied().size()
                    + replays.plan.space().termCount(leader.result.parameters()));
    int seeds =
        probedRanks > 0
            ? TOLERANCE_SEEDS
            : replays.affordable(TOLERANCE_SEEDS, TOLERANCE_BUDGET / probes, leader.result);
    if (seeds < MIN_TOLERANCE_SEEDS) {
      return Optional.empty();
    }
    return replays.inTime(
        () ->
            new Probe(
                seeds,
                reaches
                    .asMap()
                    .computeIfAbsent(
                        leader.result.parameters(),
                        set -> Tolerance.of(replays.judge, set, 1, seeds))));
  }

  private static List<double[]> points(Study study) {
    Map<Long, double[]> points = new TreeMap<>();
    for (Result result :
        Iterables.concat(study.sample(POINTS), study.top(Ranking.best(CONFIRMED_POINTS)))) {
      points.put(
          result.id(),
          DoubleStream.concat(
                  DoubleStream.of((double) result.id(), result.summary().score()),
                  Arrays.stream(study.plan().space().coordinates(result.parameters())))
              .toArray());
    }
    return List.copyOf(points.values());
  }
}
