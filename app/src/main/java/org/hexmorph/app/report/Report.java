package org.hexmorph.app.report;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.picture.ContactSheet;
import org.hexmorph.app.picture.SheetLayouts;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Importance;
import org.hexmorph.search.analysis.Tolerance;
import org.hexmorph.search.internal.objective.Definition;

/** Gathers what is shown of a study, the most important first, and writes it into its folder. */
public final class Report {
  public static final int REGIMES = 10;

  /** More than the vocabulary has. */
  public static final int KINDS = 1000;

  private static final int SEEDS_SHOWN = 4;
  private static final int POINTS = 1500;
  private static final int CONFIRMED_POINTS = 300;
  private static final int MAX_HISTORY = 1000;
  private static final int TOLERANCE_SEEDS = 16;
  private static final int MIN_TOLERANCE_SEEDS = 6;

  // In reference runs.
  private static final double FILM_BUDGET = 1500;
  private static final double TOLERANCE_BUDGET = 2000;

  /** The tolerances of one set, and the seeds behind each step of them. */
  record Probe(int seeds, List<PageData.Reach> parameters) {
    static final Probe NONE = new Probe(0, List.of());
  }

  /** All that is read from the study itself. */
  public record Facts(
      List<Result> ranked,
      List<Bestiary.Entry> kinds,
      Progress progress,
      List<String> warnings,
      Optional<SheetLayouts.Layout> layout,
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
  private final Cache<Parameters, List<PageData.Reach>> reaches =
      CacheBuilder.newBuilder().maximumSize(2L * REGIMES).build();

  private List<Leader> filmed = List.of();
  private Optional<ContactSheet> diagram = Optional.empty();
  private Optional<ContactSheet> kinds = Optional.empty();

  /** With no ranks to probe, the first gets its tolerances if that is cheap. */
  public Report(Path folder, Replays replays, int probedRanks) {
    this.folder = folder;
    this.replays = replays;
    this.probedRanks = probedRanks;
  }

  /** The sets that a report is about. */
  public static List<Result> leaders(Study study) {
    return study.top(Ranking.best(study.plan().method() == Method.CENSUS ? KINDS : REGIMES));
  }

  public List<Path> write(Study study, List<Result> ranked) {
    OutputFolder out = new OutputFolder(folder);
    StudyView view = view(read(study, ranked));
    List<Path> files = new ArrayList<>();
    if (!filmed.isEmpty()) {
      ContactSheet sheet =
          SheetLayouts.leaders(
              Lists.transform(filmed, Leader::result),
              films(),
              replays.plan.space().varied().keySet());
      files.add(out.write("leaders.png", sheet.png()));
    }
    String name = study.plan().method() == Method.MAP ? "map" : "phase";
    diagram.ifPresent(sheet -> files.add(out.write(name + ".png", sheet.png())));
    diagram.ifPresent(sheet -> files.add(out.write(name + ".svg", sheet.svg())));
    kinds.ifPresent(sheet -> files.add(out.write("kinds.png", sheet.png())));
    files.add(out.write("report.html", Page.STUDY.html(view, false)));
    return files;
  }

  /** The films of the leaders in the last view. */
  public List<Film> films() {
    return Lists.transform(filmed, Leader::film);
  }

  public Facts read(Study study, List<Result> ranked) {
    List<double[]> history =
        study.history().entrySet().stream()
            .map(point -> new double[] {point.getKey().doubleValue(), point.getValue()})
            .toList();
    boolean census = study.plan().method() == Method.CENSUS;
    return new Facts(
        census ? List.of() : ranked,
        census ? Bestiary.read(study, ranked) : List.of(),
        study.progress(),
        Diagnosis.of(study, ranked),
        SheetLayouts.diagram(study, replays),
        Importance.of(study),
        PageData.thinned(history, 1 + history.size() / MAX_HISTORY),
        census ? List.of() : points(study, List.copyOf(study.plan().space().varied().keySet())));
  }

  public StudyView view(Facts facts) {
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
    diagram = facts.layout.flatMap(layout -> layout.film(replays));
    List<List<Film>> seeds = filmed.stream().map(this::seedsShown).toList();
    boolean scorable =
        !filmed.isEmpty() && !Double.isNaN(plan.objective().score(filmed.get(0).film.outcome()));
    boolean naming = Definition.namesKinds(plan.settings().get("objective"));
    Optional<Baseline> baseline =
        !scorable || naming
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
                        scorable && leader.rank <= Math.max(naming ? 0 : 1, probedRanks)
                            ? probe(leader).orElse(Probe.NONE)
                            : Probe.NONE,
                        plan,
                        folder))
            .toList();
    Bestiary bestiary = new Bestiary(facts.kinds, replays);
    kinds = bestiary.sheet();
    List<String> warnings = new ArrayList<>(facts.warnings);
    if (replays.wasCutShort()) {
      warnings.add(
          "The time limit cut this report short. For all of it: "
              + ShellCommand.portable(List.of("report", ShellCommand.word(folder))));
    }
    Map<String, Double> importance = new LinkedHashMap<>();
    facts.importance.forEach(one -> importance.put(one.parameter().label(), one.share()));
    List<Parameter> varied = List.copyOf(plan.space().varied().keySet());
    Optional<Definition> objective = Definition.named(plan.settings().get("objective"));
    return new StudyView(
        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
        objective.map(Definition::meaning).orElse("an objective in your own code"),
        objective
            .flatMap(Definition::headline)
            .map(one -> List.of(one.measure().label(), one.words()))
            .orElse(List.of()),
        plan.settings(),
        facts.progress,
        warnings,
        regimes,
        baseline.orElse(null),
        importance,
        facts.importance,
        diagram.map(PageData.Diagram::of).orElse(null),
        facts.history,
        Lists.transform(varied, Parameter::label),
        facts.points,
        bestiary.specimens());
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
    int probes = Tolerance.PROBES * Math.max(3, replays.plan.space().varied().size());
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
                        set ->
                            Tolerance.of(replays.judge, set, 1, seeds).stream()
                                .map(PageData.Reach::of)
                                .toList())));
  }

  private static List<double[]> points(Study study, List<Parameter> varied) {
    Map<Long, double[]> points = new TreeMap<>();
    for (Result result :
        Iterables.concat(study.sample(POINTS), study.top(Ranking.best(CONFIRMED_POINTS)))) {
      points.put(
          result.id(),
          DoubleStream.concat(
                  DoubleStream.of((double) result.id(), result.summary().score()),
                  varied.stream().mapToDouble(result.parameters()::get))
              .toArray());
    }
    return List.copyOf(points.values());
  }
}
