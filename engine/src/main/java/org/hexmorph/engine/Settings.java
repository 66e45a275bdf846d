package org.hexmorph.engine;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The values that somebody has stated, apart from those left to a default. A stated value wins over
 * whatever lies beneath it, even if it is the default. They are checked together only by {@link
 * #complete}. Immutable.
 */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 2;
  public static final Settings NONE = new Settings(new TreeMap<>(), Formula.PAPERS.get(0));

  // Arrays, as a sweep may hold some 100,000 sets.
  private final Parameter[] stated;
  private final double[] values;
  private final Formula formula;

  private Settings(NavigableMap<Parameter, Double> values, Formula formula) {
    stated = values.keySet().toArray(new Parameter[0]);
    this.values = values.values().stream().mapToDouble(value -> value).toArray();
    this.formula = values.containsKey(Parameter.FORMULA) ? formula : Formula.PAPERS.get(0);
  }

  private NavigableMap<Parameter, Double> toMap() {
    TreeMap<Parameter, Double> map = new TreeMap<>();
    for (int i = 0; i < stated.length; i++) {
      map.put(stated[i], values[i]);
    }
    return map;
  }

  public static Settings of(Map<Parameter, Double> values) {
    return NONE.with(values);
  }

  /**
   * Reads space-separated settings such as {@code "X=9 w=0.5"}. A formula may have spaces of its
   * own.
   */
  public static Settings parse(String text) {
    return parse(text, List.of());
  }

  /**
   * The same, under a formula that comes from elsewhere.
   *
   * @param own the parameters of that formula, which count unless the text has a formula itself
   */
  public static Settings parse(String text, Collection<Parameter> own) {
    return read(pairs(text), own);
  }

  /**
   * Reads what {@link #toString} wrote, in which every name has its own case, and the formula
   * stands before its parameters.
   *
   * @param own those of a formula that comes from elsewhere
   */
  public static Settings restore(String text, Collection<Parameter> own) {
    Settings settings = NONE;
    for (Assignment pair : pairs(text)) {
      settings =
          settings.with(
              Parameter.exactly(pair.name(), settings.own().isEmpty() ? own : settings.own()),
              pair.value());
    }
    return settings;
  }

  private static List<Assignment> pairs(String text) {
    List<String> pairs = new ArrayList<>();
    for (String word : text.strip().split("\\s+", -1)) {
      int last = pairs.size() - 1;
      if (last >= 0
          && word.indexOf('=') < 0
          && pairs.get(last).toLowerCase(Locale.ROOT).startsWith("formula=")) {
        pairs.set(last, pairs.get(last) + " " + word);
      } else if (!word.isEmpty()) {
        pairs.add(word);
      }
    }
    return pairs.stream().map(Assignment::parse).toList();
  }

  /** Reads names and values, of which a later one wins, under their formula or else another. */
  public static Settings read(List<Assignment> pairs, Collection<Parameter> own) {
    Settings settings = formulaAmong(pairs);
    Collection<Parameter> inForce = settings.has(Parameter.FORMULA) ? settings.own() : own;
    for (Assignment pair : pairs) {
      if (!isFormula(pair)) {
        settings = settings.with(Parameter.named(pair.name(), inForce), pair.value());
      }
    }
    return settings;
  }

  /** The formula alone, if any is stated. It must be known before other names can be read. */
  public static Settings formulaAmong(List<Assignment> pairs) {
    Settings formula = NONE;
    for (Assignment pair : pairs) {
      formula = isFormula(pair) ? NONE.with(Parameter.FORMULA, pair.value()) : formula;
    }
    return formula;
  }

  private static boolean isFormula(Assignment pair) {
    return pair.name().equalsIgnoreCase(Parameter.FORMULA.label());
  }

  /** With one more value, as a user types it. */
  public Settings with(Parameter parameter, String text) {
    return parameter.equals(Parameter.FORMULA)
        ? with(Formula.parse(text))
        : with(parameter, parameter.parse(text));
  }

  public Settings with(Formula other) {
    return new Settings(
        with(Parameter.FORMULA, Math.max(0, Formula.PAPERS.indexOf(other))).toMap(), other);
  }

  public Settings with(Parameter parameter, double value) {
    return with(Map.of(parameter, value));
  }

  public Settings with(Map<Parameter, Double> more) {
    NavigableMap<Parameter, Double> all = toMap();
    more.forEach(
        (parameter, value) -> {
          parameter.check(value);
          all.put(parameter, value + 0.0); // No negative zero.
        });
    Double number = more.get(Parameter.FORMULA);
    return new Settings(all, number == null ? formula : Formula.PAPERS.get(number.intValue()));
  }

  /**
   * These values, and those beneath wherever these are silent. A formula that is replaced takes its
   * own parameters with it.
   */
  public Settings over(Settings beneath) {
    NavigableMap<Parameter, Double> all = beneath.toMap();
    if (has(Parameter.FORMULA)) {
      beneath.own().stream().filter(parameter -> !own().contains(parameter)).forEach(all::remove);
    }
    all.putAll(toMap());
    return new Settings(all, has(Parameter.FORMULA) ? formula : beneath.formula);
  }

  public Settings only(Predicate<Parameter> kept) {
    NavigableMap<Parameter, Double> some = toMap();
    some.keySet().removeIf(parameter -> !kept.test(parameter));
    return new Settings(some, formula);
  }

  /** The parameters that are stated, in their order. */
  public Set<Parameter> stated() {
    return toMap().keySet();
  }

  public boolean has(Parameter parameter) {
    return Arrays.binarySearch(stated, parameter) >= 0;
  }

  /** The stated value, or else the default. */
  public double get(Parameter parameter) {
    int place = Arrays.binarySearch(stated, parameter);
    return place >= 0 ? values[place] : standard(parameter);
  }

  /** The same, as users read it. */
  public String text(Parameter parameter) {
    return parameter.equals(Parameter.FORMULA)
        ? formula.toString()
        : parameter.format(get(parameter));
  }

  /** The stated one, or else 1. */
  public Formula formula() {
    return formula;
  }

  /** The parameters that its formula brings. */
  public List<Parameter> own() {
    return formula.own();
  }

  /**
   * Fills in the defaults.
   *
   * @throws InputException if the values cannot go together
   */
  public Parameters complete() {
    return new Parameters(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that
        && Arrays.equals(stated, that.stated)
        && Arrays.equals(values, that.values)
        && formula.equals(that.formula);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** In the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return Arrays.stream(stated).map(p -> p.label() + "=" + text(p)).collect(joining(" "));
  }

  /** Whether a parameter has the value that it would have if it were not stated. */
  public boolean isDefault(Parameter parameter) {
    return get(parameter) == standard(parameter)
        && !(parameter.equals(Parameter.FORMULA) && formula.isExpression());
  }

  private double standard(Parameter parameter) {
    return parameter.equals(Parameter.Z)
        ? Math.max(parameter.standard(), get(Parameter.Y) + 1)
        : parameter.standard();
  }

  /** Without the values of other formulas' parameters. */
  public Settings withoutForeign() {
    return only(parameter -> !isForeign(parameter));
  }

  /** Whether a parameter is one that only another formula has. */
  public boolean isForeign(Parameter parameter) {
    return parameter.group() == Parameter.Group.OWN && !own().contains(parameter);
  }
}
