package org.hexmorph.search.internal.sort;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;

/** Figures as the cells of a table for people. */
public final class Cells {
  private Cells() {}

  public static String interval(Summary summary) {
    return summary.seeds() < 2
        ? ""
        : decimal(summary.scoreLow()) + "-" + decimal(summary.scoreHigh());
  }

  /** The share of seeds that pass, with its 95% interval. */
  public static String success(Summary summary) {
    return Double.isNaN(summary.success())
        ? ""
        : "%s (%s-%s)"
            .formatted(
                percent(summary.success()),
                Math.round(100 * summary.successLow()),
                Math.round(100 * summary.successHigh()));
  }

  public static String decimal(double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.3f", value);
  }

  public static String percent(double share) {
    return Double.isNaN(share) ? "" : Math.round(100 * share) + "%";
  }

  /** The table that most sorts have: scores, and the parameters in which the sets differ. */
  static Sort.Table ofScores(Plan plan, List<Result> listed, String remark) {
    return new Sort.Table(
        result -> scores(result, plan),
        differing(
            listed.stream().map(one -> one.condition().shown(one.parameters())).toList(), plan),
        listed.isEmpty()
            ? "No parameter sets to list."
            : listed.stream().allMatch(Result::confirmed)
                ? remark
                : "A score with ? is not confirmed on fresh seeds, and may be luck.");
  }

  /**
   * The share of a listed set's seeds that show its kind. Before its success meant that, it was the
   * commonest kind's.
   */
  public static double shareOfKind(Summary listed) {
    return Double.isNaN(listed.kindShare()) ? 0 : Math.min(listed.success(), listed.kindShare());
  }

  private static Map<String, String> scores(Result result, Plan plan) {
    Map<String, String> row = new LinkedHashMap<>();
    Summary summary = result.summary();
    row.put("score", decimal(summary.score()) + (result.confirmed() ? "" : "?"));
    row.put("95% interval", interval(summary));
    row.put("seeds", Integer.toString(summary.seeds()));
    row.put("success", success(summary));
    if (!plan.conditions().isEmpty()) {
      row.put("condition", result.condition().toString());
    }
    if (plan.namesKinds()) {
      row.put("kind", summary.kind().orElse("none"));
    } else {
      row.put("fate", summary.fate().label() + " " + percent(summary.share(summary.fate())));
    }
    plan.aims().stream()
        .filter(aim -> aim.measure().isEmpty())
        .forEach(aim -> row.put(aim.name(), Decimals.exact(aim.of(result))));
    return row;
  }

  private static Set<Parameter> differing(List<Parameters> sets, Plan plan) {
    return Stream.concat(
            varied(plan).stream(),
            sets.stream()
                .flatMap(set -> set.all().stream())
                .distinct()
                .filter(
                    p ->
                        !p.equals(Parameter.Z)
                            && sets.stream()
                                .anyMatch(set -> !set.text(p).equals(sets.get(0).text(p)))))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** What a study's sets may differ in. Terms make the formula one of those. */
  public static Set<Parameter> varied(Plan plan) {
    Set<Parameter> varied = new TreeSet<>(plan.space().varied().keySet());
    if (!plan.space().terms().isEmpty()) {
      varied.add(Parameter.FORMULA);
    }
    return varied;
  }
}
