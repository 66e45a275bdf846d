package org.hexmorph.app.files;

import com.google.common.collect.Lists;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.files.CsvText;
import org.hexmorph.search.internal.kind.Kind;

/**
 * The columns of what is printed about sets and runs, in the order that a reader wants: identity,
 * score, parameters, measures, and then the user's own. A value is a number, a truth, a text, or
 * undefined.
 */
public final class Columns {
  /** Those of {@code compare}, which no other table has. */
  private static final List<String> COMPARISON =
      List.of(
          "source",
          "difference",
          "p",
          "verdict",
          "successDifference",
          "pSuccess",
          "successVerdict",
          "condition");

  private static final Set<String> OURS =
      Stream.concat(
              new Columns()
                      .ranked(1)
                      .identity(blank(), Plan.builder().build(), 1)
                      .scores(blank().summary(), true)
                      .parameters(Parameter.declared(), blank().parameters())
                      .statistics(blank().summary())
                      .row
                      .keySet()
                      .stream(),
              Stream.concat(
                  COMPARISON.stream(), Arrays.stream(Drawn.values()).map(drawn -> drawn.word)))
          .map(name -> name.toLowerCase(Locale.ROOT))
          .collect(Collectors.toUnmodifiableSet());

  public final JsonObject row = new JsonObject();

  /** The names of the user's own parameters, to which any other column gives way. */
  private final Set<String> claimed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** A stand-in whose columns give the header, even of an empty study. */
  public static Result blank() {
    return new Result(
        1,
        Preset.REFERENCE.parameters(),
        0,
        0,
        false,
        0,
        0,
        Condition.Case.NONE,
        Summary.ofColumns(name -> 0));
  }

  /** All of a stored set's. The ends of the score's interval are dear, and only for short lists. */
  public Columns stored(
      Result result, Study study, List<Parameter> parameters, boolean withScoreInterval) {
    return identity(result, study.plan(), study.revision(result))
        .scores(result.summary(), withScoreInterval)
        .parameters(parameters, result.condition().shown(result.parameters()))
        .statistics(result.summary())
        .labels(study.plan().labels(result.id()));
  }

  /** A set that is not ranked has 0. */
  public Columns ranked(int rank) {
    return number("rank", rank > 0 ? rank : Double.NaN);
  }

  private Columns identity(Result result, Plan plan, int revision) {
    return whole("id", result.id())
        .experiment(plan, plan.trial(result, result.parameters(), 0))
        .whole("revision", revision)
        .whole("runs", result.runs())
        .truth("confirmed", result.confirmed())
        .whole("seed", result.firstSeed())
        .condition(result, plan)
        .terms(plan, result.parameters());
  }

  /** How many terms a set has added, if its study offers any. */
  public Columns terms(Plan plan, Parameters set) {
    return plan.space().terms().isEmpty() ? this : whole("terms", plan.space().termCount(set));
  }

  private Columns condition(Result result, Plan plan) {
    return plan.conditions().isEmpty() ? this : text("condition", result.condition().toString());
  }

  /** Those of {@link Study#verdicts}. */
  public Columns verdicts(Map<String, Object> verdicts) {
    verdicts.forEach(
        (name, value) -> {
          if (value instanceof Boolean holds) {
            truth(name, holds);
          } else if (value instanceof Double p) {
            decimal(name, pValue(p));
          } else {
            text(name, value.toString());
          }
        });
    return this;
  }

  /** What a row needs beside its parameters and its seed, in order to be run again. */
  public Columns experiment(Plan plan, Trial trial) {
    text("objective", plan.objectiveName()).whole("steps", trial.steps());
    trial.experiment().drawings().keySet().forEach(drawn -> truth(drawn.word, true));
    return this;
  }

  public Columns scores(Summary summary, boolean withScoreInterval) {
    whole("seeds", summary.seeds()).number("score", summary.score());
    if (withScoreInterval) {
      number("scoreLow", summary.scoreLow()).number("scoreHigh", summary.scoreHigh());
    }
    return number("scoreSd", summary.scoreDeviation())
        .number("success", summary.success())
        .number("successLow", summary.successLow())
        .number("successHigh", summary.successHigh())
        .text("fate", summary.seeds() == 0 ? "" : summary.fate().label())
        .text("kind", summary.kind().orElse(""))
        .number("kindShare", summary.kindShare());
  }

  /** The means and deviations of the measures, and the shares of the fates. */
  public Columns statistics(Summary summary) {
    summary
        .columns()
        .forEach(
            (name, value) -> {
              if (!row.has(name)) {
                number(name, value);
              }
            });
    return this;
  }

  /** Those that the set lacks, and defaults that are words such as none, are undefined. */
  public Columns parameters(List<Parameter> names, Parameters set) {
    List<String> own =
        names.stream()
            .filter(parameter -> parameter.group() == Parameter.Group.OWN)
            .map(Parameter::label)
            .toList();
    own.forEach(name -> row.keySet().removeIf(name::equalsIgnoreCase));
    for (Parameter parameter : names) {
      String value =
          !set.has(parameter)
                  || (parameter.isOptional() && set.get(parameter) == parameter.standard())
              ? ""
              : set.text(parameter);
      if (parameter.equals(Parameter.SKIN)) {
        truth(parameter.label(), set.get(parameter) != 0);
      } else if (parameter.kind() == Parameter.Kind.SWITCH && !value.matches("[12]")) {
        text(parameter.label(), value);
      } else {
        decimal(parameter.label(), value);
      }
    }
    claimed.addAll(own);
    return this;
  }

  /** How an objective judged one run, if that is known. */
  public Columns score(Outcome outcome, Objective objective) {
    double score = objective.score(outcome);
    return number("score", score)
        .number("success", Double.isNaN(score) ? score : objective.succeeds(outcome) ? 1 : 0);
  }

  /**
   * Those of a run of a set. None takes the name of one of its parameters, which a row that is read
   * back would set.
   */
  public Columns measures(Outcome outcome, Parameters set) {
    text("fate", outcome.fate().label()).text("kind", Kind.of(outcome).map(Kind::name).orElse(""));
    Arrays.stream(Measure.values())
        .filter(measure -> !set.claims(measure.label()))
        .forEach(measure -> number(measure.label(), outcome.get(measure)));
    return this;
  }

  /**
   * They are text, whatever they look like. A column that is not reserved gives way to one, and one
   * of an early version to a reserved column.
   */
  public Columns labels(Map<String, String> labels) {
    labels.forEach(
        (label, value) -> {
          if (isOurs(label) && !isReserved(label) && !claimed.contains(label)) {
            row.remove(label);
          }
          row.addProperty(freeLabel(label, row.keySet()), value);
        });
    return this;
  }

  public Columns whole(String name, long value) {
    return put(name, new JsonPrimitive(value));
  }

  /** At the four decimals that are stored. */
  public Columns number(String name, double value) {
    return decimal(name, Decimals.rounded(value));
  }

  public Columns decimal(String name, String digits) {
    return put(
        name, digits.isEmpty() ? JsonNull.INSTANCE : new JsonPrimitive(new BigDecimal(digits)));
  }

  public Columns truth(String name, boolean value) {
    return put(name, new JsonPrimitive(value));
  }

  public Columns text(String name, String value) {
    return put(name, value.isEmpty() ? JsonNull.INSTANCE : new JsonPrimitive(value));
  }

  private Columns put(String name, JsonElement value) {
    if (!claimed.contains(name)) {
      row.add(name, value);
    }
    return this;
  }

  /** A value as a table has it. */
  public String cell(String name) {
    return !(row.get(name) instanceof JsonPrimitive value)
        ? ""
        : value.isNumber()
                && value.getAsNumber() instanceof BigDecimal number
                && number.scale() < 20
            ? number.toPlainString()
            : value.getAsString();
  }

  public List<String> names() {
    return List.copyOf(row.keySet());
  }

  public String csv(List<String> header) {
    return CsvText.line(Lists.transform(header, this::cell));
  }

  /** The name, or the nearest that is neither reserved nor taken. */
  public static String freeLabel(String name, Collection<String> taken) {
    return isReserved(name) || taken.contains(name) ? freeLabel("label_" + name, taken) : name;
  }

  /**
   * Whether it is a column of ours that no label may displace. No new one is, so a label keeps its
   * name for good.
   */
  public static boolean isReserved(String name) {
    return isOurs(name)
        && (Parameter.isReserved(name) || name.matches("(?i)success(Difference|Verdict)"));
  }

  public static boolean isOurs(String name) {
    return OURS.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Whether a run was given up in place of a halving, by the cells of its row. */
  public static boolean endedUncut(
      Function<String, Optional<String>> cell, Collection<Parameter> own) {
    String name = Measure.SPARED_AFTER.label();
    return cell.apply(name).isPresent() && Parameter.find(name, own).isEmpty();
  }

  /** A p value. One that is too small to work out is given as a bound, since none is 0. */
  public static String pValue(double p) {
    return Double.isNaN(p)
        ? ""
        : String.format(Locale.ROOT, p < 1e-4 ? "%.0e" : "%.4f", Math.max(1e-99, p));
  }
}
