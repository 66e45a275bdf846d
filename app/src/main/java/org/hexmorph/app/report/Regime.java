package org.hexmorph.app.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.replay.Film;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.analysis.Tolerance;
import org.hexmorph.search.internal.sort.Cells;

/**
 * A ranked set, as its card shows it.
 *
 * @param parts of its score: means over the seeds that are shown
 * @param commands that lead on from it, by what they do
 */
record Regime(
    int rank,
    long id,
    PageData.Score score,
    String fate,
    double fateShare,
    Map<String, String> parameters,
    Map<String, String> labels,
    Map<String, Double> measures,
    Map<String, Double> parts,
    PageData.Movie movie,
    List<PageData.Still> seeds,
    List<Tolerance> tolerances,
    int toleranceSeeds,
    Map<String, String> commands) {

  static Regime of(int rank, Result result, List<Film> films, Report.Probe probe, Plan plan) {
    Map<String, String> parameters = new LinkedHashMap<>();
    Parameters shown = result.condition().shown(result.parameters());
    Sets.union(Cells.varied(plan), shown.changes().stated())
        .forEach(p -> parameters.put(p.label(), shown.text(p)));
    if (!result.condition().isEmpty()) {
      parameters.put("condition", result.condition().toString());
    }
    Map<String, Double> measures = new LinkedHashMap<>();
    Arrays.stream(Measure.values())
        .forEach(measure -> measures.put(measure.label(), result.summary().mean(measure)));
    Map<String, Double> parts = new LinkedHashMap<>();
    films.forEach(
        film ->
            plan.objective()
                .parts(film.outcome())
                .forEach((part, value) -> parts.merge(part, value / films.size(), Double::sum)));
    Fate fate = result.summary().fate();
    return new Regime(
        rank,
        result.id(),
        PageData.Score.of(result.summary(), result.confirmed()),
        fate.label(),
        result.summary().share(fate),
        parameters,
        plan.labels(result.id()),
        measures,
        parts,
        PageData.Movie.of(films.get(0)),
        films.stream().map(PageData.Still::of).toList(),
        probe.parameters(),
        probe.seeds(),
        commands(rank, result, films.get(0), plan));
  }

  /** All work in the study's folder, wherever that is moved to. */
  private static Map<String, String> commands(int rank, Result result, Film film, Plan plan) {
    String study = ".";
    String source = study + "@" + rank;
    Parameters papers = Baseline.papersSet(plan, result.parameters());
    String baseline =
        papers.equals(Baseline.presetFor(plan).parameters())
            ? Baseline.presetFor(plan).label()
            : papers.toString();
    return Maps.transformValues(
        ImmutableMap.of(
            "replay", film.replay(),
            "refine", List.of("search", "--from", source),
            "compare", List.of("compare", baseline, source),
            "draw", List.of("figure", source, "--seeds", "3", "--out", "rank-" + rank + ".svg"),
            "tolerance", List.of("show", study, "--rank", Integer.toString(rank))),
        ShellCommand::portable);
  }
}
