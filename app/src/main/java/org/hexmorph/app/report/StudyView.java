package org.hexmorph.app.report;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.picture.ContactSheet;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.replay.Tolerance;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Ranking;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.jspecify.annotations.Nullable;

/** All that the report and the viewer show of a study. */
public record StudyView(
    String title,
    Map<String, String> settings,
    Progress progress,
    List<Regime> regimes,
    PageData.@Nullable Diagram diagram,
    List<double[]> history,
    List<String> varied,
    List<double[]> points) {
  static final int REGIMES = 10;
  private static final int SEEDS_SHOWN = 4;
  private static final int POINTS = 1500;
  private static final int CONFIRMED_POINTS = 300;
  private static final int MAX_HISTORY = 1000;

  /** A ranked set. Its parts are means over the seeds that are shown. */
  record Regime(
      int rank,
      long id,
      PageData.Score score,
      String fate,
      double fateShare,
      Map<String, String> parameters,
      Map<String, Double> measures,
      Map<String, Double> parts,
      PageData.Movie movie,
      List<PageData.Still> seeds,
      List<Tolerance> tolerances) {}

  public static StudyView of(
      Study study, Path folder, Replays replays, Optional<ContactSheet> diagram) {
    List<Result> leaders = leaders(study, replays);
    List<Film> films = replays.films(leaders);
    List<Regime> regimes =
        IntStream.range(0, leaders.size())
            .mapToObj(i -> regime(i + 1, leaders.get(i), films.get(i), replays))
            .toList();
    List<Parameter> varied = List.copyOf(study.plan().space().varied().keySet());
    Map<Long, double[]> points = new TreeMap<>();
    Stream.of(study.sample(POINTS), study.top(Ranking.best(CONFIRMED_POINTS)))
        .flatMap(List::stream)
        .forEach(
            result ->
                points.put(
                    result.id(),
                    DoubleStream.concat(
                            DoubleStream.of((double) result.id(), result.summary().score()),
                            varied.stream().mapToDouble(result.parameters()::get))
                        .toArray()));
    Path name = folder.toAbsolutePath().normalize().getFileName();
    return new StudyView(
        String.valueOf(name),
        study.plan().settings(),
        study.progress(),
        regimes,
        diagram.map(PageData.Diagram::of).orElse(null),
        history(study),
        Lists.transform(varied, Parameter::label),
        List.copyOf(points.values()));
  }

  static List<Result> leaders(Study study, Replays replays) {
    return study.top(Ranking.best(replays.affordable(REGIMES)));
  }

  private static List<double[]> history(Study study) {
    List<double[]> all =
        study.history().entrySet().stream()
            .map(point -> new double[] {point.getKey().doubleValue(), point.getValue()})
            .toList();
    int every = 1 + all.size() / MAX_HISTORY;
    return IntStream.range(0, all.size())
        .filter(i -> (all.size() - 1 - i) % every == 0)
        .mapToObj(all::get)
        .toList();
  }

  private static Regime regime(int rank, Result result, Film film, Replays replays) {
    Plan plan = replays.plan;
    List<Film> stills =
        replays.each(
            IntStream.range(0, replays.affordable(SEEDS_SHOWN)).boxed().toList(),
            offset -> offset == 0 ? film : replays.still(result, offset));
    Map<String, String> parameters = new LinkedHashMap<>();
    Sets.union(plan.space().varied().keySet(), result.parameters().changes().keySet())
        .forEach(p -> parameters.put(p.label(), result.parameters().text(p)));
    Map<String, Double> measures = new LinkedHashMap<>();
    Arrays.stream(Measure.values())
        .forEach(measure -> measures.put(measure.label(), result.summary().mean(measure)));
    Map<String, Double> parts = new LinkedHashMap<>();
    stills.forEach(
        still ->
            plan.objective()
                .parts(still.outcome())
                .forEach((part, value) -> parts.merge(part, value / stills.size(), Double::sum)));
    // Probing one set takes a few hundred runs, so only the leader gets it, and only at ordinary
    // cost.
    boolean probed = rank == 1 && replays.affordable(REGIMES) > 1;
    Fate fate = result.summary().fate();
    return new Regime(
        rank,
        result.id(),
        PageData.Score.of(result),
        fate.label(),
        result.summary().share(fate),
        parameters,
        measures,
        parts,
        PageData.Movie.of(film),
        Lists.transform(stills, PageData.Still::of),
        probed ? Tolerance.of(result, replays) : List.of());
  }
}
