package org.hexmorph.search.internal.draft;

import static org.hexmorph.engine.InputException.require;

import com.google.common.base.Functions;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hexmorph.engine.Assignment;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Aim;
import org.hexmorph.search.Axis;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Goal;
import org.hexmorph.search.ListedSet;
import org.hexmorph.search.Method;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.internal.objective.Targets;
import org.hexmorph.search.internal.space.DomainParser;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a study file into a draft. Options and stored plans have the same keys. */
public record KeyReader(Draft draft) {
  public static final List<String> TABLES =
      List.of("set", "vary", "target", "weight", "across", "start");

  public static final List<String> KEYS =
      Stream.of(
              List.of(
                  "method",
                  "objective",
                  "basis",
                  "preset",
                  "sample",
                  "axes",
                  "maximize",
                  "minimize",
                  "invent",
                  "term"),
              Arrays.stream(Drawn.values()).map(drawn -> drawn.key).toList(),
              TABLES,
              Arrays.stream(Quantity.values()).map(quantity -> quantity.key).toList())
          .flatMap(List::stream)
          .toList();

  private static final Splitter LIST = Splitter.on(',').trimResults().omitEmptyStrings();

  /** Reads one key, unless its value is null. A later value overrides an earlier one. */
  public KeyReader put(String key, @Nullable String value) {
    List<String> path = Splitter.on('.').limit(2).splitToList(key);
    return put(
        path.size() == 2 ? new StudyKey(path.get(0), path.get(1)) : new StudyKey(key), value);
  }

  public KeyReader put(StudyKey key, @Nullable String value) {
    boolean inTable = !key.table().isEmpty();
    String head =
        InputException.choose("key", inTable ? key.table() : key.name(), KEYS, name -> name);
    require(
        TABLES.contains(head) == inTable,
        head
            + (inTable
                ? " takes one value, not a table."
                : " must be a table of names and values."));
    if (value != null) {
      draft.keys.add(inTable ? key : new StudyKey(head));
      read(head, key.name().strip(), value);
    }
    return this;
  }

  /** Reads texts such as {@code w=0.5} into a table. */
  public KeyReader putAll(String table, List<String> assignments) {
    assignments.stream()
        .map(Assignment::parse)
        .forEach(one -> put(new StudyKey(table, one.name()), one.value()));
    return this;
  }

  /**
   * Reads a range, or a name alone, for which a sweep must find one. Unlike a key, it overrides
   * nothing.
   */
  public void vary(String range) {
    String name = range.replaceFirst("(?s)=.*", "");
    draft.stateLater(
        said -> {
          Parameter parameter = Parameter.named(name, said.own);
          require(
              !said.decides(parameter),
              parameter + " is given to --vary and again to --set or --vary; give it once.");
          if (name.equals(range)) {
            said.open.add(parameter);
          }
        });
    if (!name.equals(range)) {
      putAll("vary", List.of(range));
    }
  }

  private void read(String head, String name, String value) {
    switch (head) {
      case "method" ->
          draft.method =
              InputException.choose(head, value, List.of(Method.values()), Method::label);
      case "objective" -> readObjective(value);
      case "basis" ->
          draft.basis = InputException.choose(head, value, List.of(Goal.values()), Goal::label);
      case "preset" -> draft.preset = Preset.named(value).settings();
      case "sample" ->
          draft.sobol =
              InputException.choose(head, value, List.of("grid", "sobol"), word -> word)
                  .equals("sobol");
      case "axes" -> draft.axes = LIST.splitToStream(value).map(Axis::parse).toList();
      case "invent" ->
          draft.invent = InputException.choose(head, value, List.of(false, true), String::valueOf);
      case "term" ->
          draft.terms =
              value.isBlank()
                  ? List.of()
                  : DomainParser.expressions(value).stream().map(Formula::parseTerm).toList();
      case "maximize", "minimize" -> {
        boolean up = head.equals("maximize");
        draft.aims.put(up, LIST.splitToStream(value).map(aim -> Aim.of(aim, up)).toList());
      }
      case "set", "vary", "across" -> readParameter(head, name, value);
      case "target" -> draft.targets.put(Targets.named(name), Targets.parse(name, value));
      case "weight" -> draft.weights.put(Targets.named(name), weight(value));
      case "start" ->
          draft.sets.add(
              new ListedSet(
                  Settings.parse(value, draft.own(Stream.empty(), draft.lender())), Map.of()));
      default -> {
        Arrays.stream(Quantity.values())
            .filter(quantity -> quantity.key.equals(head))
            .forEach(quantity -> draft.quantities.put(quantity, quantity.parse(value)));
        Arrays.stream(Drawn.values())
            .filter(drawn -> drawn.key.equals(head))
            .forEach(
                drawn ->
                    draft.drawings.put(drawn, Functions.constant(BodyText.parse(value))::apply));
      }
    }
  }

  private void readObjective(String name) {
    if (name.startsWith(PlanKeys.JAVA)) {
      draft.judgeBy(
          null, new Draft.Scorer(name.substring(PlanKeys.JAVA.length()), outcome -> Double.NaN));
    } else {
      draft.judgeBy(Goal.named(name), null);
    }
  }

  /** Only a declared name in its own case means the same under every formula. */
  private void readParameter(String table, String name, String value) {
    if (Parameter.inFormula(name).group() != Parameter.Group.OWN
        || name.equalsIgnoreCase(Parameter.FORMULA.label())) {
      draft.state(statement(table, name, value, List.of()));
    } else {
      draft.stateLater(said -> statement(table, name, value, said.own).accept(said));
    }
  }

  private static Consumer<Statements> statement(
      String table, String name, String value, List<Parameter> own) {
    Parameter parameter = Parameter.named(name, own);
    Statements read = new Statements(own);
    try {
      switch (table) {
        case "set" -> read.fix(Settings.NONE.with(parameter, value));
        case "vary" ->
            read.varied.put(
                parameter, DomainParser.parse(table, parameter, value, read.notices::add));
        default ->
            read.conditions.put(parameter, Condition.parse(parameter, value, read.notices::add));
      }
    } catch (InputException e) {
      throw Parameter.find(name, own).isEmpty()
          ? Parameter.unknown(name, own)
          : e.key().isEmpty() ? e.about(new StudyKey(table, name)) : e;
    }
    return said -> said.add(read);
  }

  private static double weight(String text) {
    return Decimals.parse(text)
        .map(BigDecimal::doubleValue)
        .filter(weight -> weight > 0)
        .orElseThrow(
            () ->
                new InputException(
                    "A weight is "
                        + InputException.quote(text)
                        + ", but must be a number above 0."));
  }
}
