package org.hexmorph.app.files;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.gson.Gson;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.space.ColumnOrder;
import org.hexmorph.search.internal.space.CsvText;

/**
 * The columns of what is printed about sets and runs, and their CSV and JSON forms. Released
 * columns keep their places, so later ones follow them all, and the user's own come last.
 */
public final class ResultColumns {
  private static final Gson GSON = new Gson();

  /** The columns of {@code compare} that no other table has. */
  private static final List<String> COMPARISON =
      List.of("source", "difference", "p", "verdict", "condition");

  private static final Set<String> KNOWN =
      Stream.of(ranked(0, blank(true)).keySet(), COMPARISON, List.of("steps", "revision"))
          .flatMap(Collection::stream)
          .collect(Collectors.toUnmodifiableSet());

  private static final Set<String> KEYS =
      KNOWN.stream()
          .map(name -> name.toLowerCase(Locale.ROOT))
          .collect(Collectors.toUnmodifiableSet());

  private ResultColumns() {}

  public static Map<String, String> of(Result result) {
    Map<String, String> columns = new LinkedHashMap<>();
    Summary summary = result.summary();
    Map<String, String> parameters = of(result.parameters());
    columns.put("id", Long.toString(result.id()));
    columns.put("score", "");
    columns.put("runs", Integer.toString(result.runs()));
    EnumSet.range(Parameter.X, Parameter.CUT_ROWS)
        .forEach(parameter -> columns.put(parameter.label(), ""));
    columns.put("fate", summary.fate().label());
    columns.put("confirmed", Boolean.toString(result.confirmed()));
    columns.put("seed", Long.toString(result.firstSeed()));
    summary.columns().forEach((name, value) -> columns.put(name, Decimals.rounded(value)));
    columns.putAll(parameters);
    columns.putAll(successInterval(summary));
    columns.put("kind", summary.kind().orElse(""));
    return columns;
  }

  public static Map<String, String> successInterval(Summary summary) {
    return ImmutableMap.of(
        "successLow",
        Decimals.rounded(summary.successLow()),
        "successHigh",
        Decimals.rounded(summary.successHigh()));
  }

  public static Map<String, String> of(Parameters set) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (Parameter parameter : Parameter.values()) {
      if (set.hasCore() || !parameter.needsCore()) {
        String text = set.text(parameter);
        columns.put(
            parameter.label(),
            isOptional(parameter) && Character.isLetter(text.charAt(0)) ? "" : text);
      }
    }
    return columns;
  }

  /** A run's fate and measures, and then how its objective judged it, if that is known. */
  public static Map<String, String> of(Outcome outcome, Objective objective) {
    Map<String, String> columns = of(outcome);
    double score = objective.score(outcome);
    columns.put("score", Decimals.rounded(score));
    columns.put("success", Double.isNaN(score) ? "" : objective.succeeds(outcome) ? "1" : "0");
    return columns;
  }

  public static Map<String, String> of(Outcome outcome) {
    Map<String, String> columns = new LinkedHashMap<>();
    columns.put("fate", outcome.fate().label());
    Arrays.stream(Measure.values())
        .forEach(measure -> columns.put(measure.label(), Decimals.rounded(outcome.get(measure))));
    columns.put("kind", Kind.of(outcome).map(Kind::name).orElse(""));
    return columns;
  }

  public static Map<String, String> ranked(int rank, Result result) {
    Map<String, String> columns = new LinkedHashMap<>();
    columns.put("rank", Integer.toString(rank));
    columns.put("id", "");
    columns.put("score", "");
    columns.put("scoreLow", Decimals.rounded(result.summary().scoreLow()));
    columns.put("scoreHigh", Decimals.rounded(result.summary().scoreHigh()));
    columns.putAll(of(result));
    return columns;
  }

  /** Adds how a study judged a set, and the user's own columns. */
  public static Map<String, String> ofStudy(
      Map<String, String> columns, Study study, Result result) {
    columns.put(
        "steps", Integer.toString(study.plan().trial(result, result.parameters(), 0).steps()));
    columns.put("revision", Integer.toString(study.revision(result)));
    return labelled(columns, study.plan(), result.id());
  }

  /** A label that was stored before a column of ours took its name gives way to it. */
  public static Map<String, String> labelled(Map<String, String> columns, Plan plan, long id) {
    plan.labels(id)
        .forEach((label, value) -> columns.put(freeLabel(label, columns.keySet()), value));
    return columns;
  }

  /** The name, or the nearest that is neither a column of ours nor taken. */
  public static String freeLabel(String name, Collection<String> taken) {
    return isOurs(name) || taken.contains(name) ? freeLabel("label_" + name, taken) : name;
  }

  public static boolean isOurs(String name) {
    return KEYS.contains(name.toLowerCase(Locale.ROOT));
  }

  /** The order in which columns are printed. */
  public static List<String> ordered(Collection<String> header) {
    return header.stream()
        .sorted(
            Comparator.comparingLong(
                name -> KNOWN.contains(name) ? ColumnOrder.arrival(name) : Long.MAX_VALUE))
        .toList();
  }

  /** A stand-in whose columns give the header, even of an empty study. */
  public static Result blank(Plan plan) {
    return blank(plan.space().hasCore());
  }

  private static Result blank(boolean layered) {
    return new Result(
        1,
        Parameters.parse(layered ? "layers=2" : ""),
        0,
        0,
        false,
        0,
        Summary.ofColumns(name -> 0));
  }

  /** A number whose default is a word, such as none, and which is then left empty. */
  public static boolean isOptional(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.WHOLE
        && Character.isLetter(Preset.REFERENCE.parameters().text(parameter).charAt(0));
  }

  public static String csv(Collection<String> values) {
    return CsvText.line(values);
  }

  public static String json(List<String> header, Map<String, String> columns) {
    return header.stream()
        .map(name -> jsonEntry(name, columns.getOrDefault(name, "")))
        .collect(joining(",", "{", "}"));
  }

  /** The user's own columns are text, whatever they look like. */
  public static String jsonEntry(String name, String value) {
    if (!KNOWN.contains(name) || name.equals("source")) {
      return GSON.toJson(name) + ":" + GSON.toJson(value);
    }
    boolean word =
        !value.isEmpty()
            && Character.isLetter(value.charAt(0))
            && !value.equals("true")
            && !value.equals("false");
    return '"' + name + "\":" + (value.isEmpty() ? "null" : word ? '"' + value + '"' : value);
  }
}
